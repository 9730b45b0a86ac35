import { defineConfig } from '@playwright/test';
import { browserChoice } from './test/browser/chromium.ts';

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: 2,
  reporter: 'dot',
  // These only stop a hang. Speed is measured by the benchmarks.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    launchOptions: {
      ...(await browserChoice()),
      args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
    },
  },
});
