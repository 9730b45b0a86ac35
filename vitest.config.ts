import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // Modules keep no state that a test changes, and loading them once is much quicker.
    isolate: false,
    // Only to stop a hang. Speed is measured by the benchmarks.
    testTimeout: 180_000,
  },
});
