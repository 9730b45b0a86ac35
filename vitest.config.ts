import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // The command line remembers what it wrote, and should not do so in the developer's own cache.
    env: { XDG_CACHE_HOME: join(tmpdir(), 'datamaster-test-cache') },
    // Modules keep no state that a test changes, and loading them once is much quicker.
    isolate: false,
    // Only to stop a hang. Speed is measured by the benchmarks.
    testTimeout: 180_000,
  },
});
