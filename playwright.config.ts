import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/browser.ts';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 40_000 },
  use: {
    launchOptions: launchOptions(),
    // A service worker would answer the requests that tests intercept. The tests of hosting allow it.
    serviceWorkers: 'block',
    locale: 'en-US',
    colorScheme: 'dark',
    viewport: { width: 1100, height: 620 },
    actionTimeout: 40_000,
  },
});
