import { defineConfig } from '@playwright/test';

export default defineConfig<object, { host: 'desktop' | 'web' }>({
  testDir: 'test/e2e',
  globalSetup: './test/support/e2e-setup.ts',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Only there to end a hang: no test asserts on time.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  // A spec runs on both hosts, unless its name starts with that of one.
  projects: [
    { name: 'electron', use: { host: 'desktop' }, testIgnore: 'serve*.spec.ts' },
    { name: 'chromium', use: { host: 'web' }, testIgnore: ['desktop*.spec.ts', 'package*.spec.ts'] },
  ],
});
