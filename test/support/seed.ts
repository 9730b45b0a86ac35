import fc from 'fast-check';

// SEED and RUNS are for a longer search by hand.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1981), numRuns: Number(process.env.RUNS ?? 40) });
