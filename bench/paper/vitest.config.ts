import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['bench/paper/*.shares.ts'], testTimeout: 1_800_000, disableConsoleIntercept: true },
});
