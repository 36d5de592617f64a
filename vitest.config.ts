import { defineConfig } from 'vitest/config';

/** These start Chromium, so they run after the rest, and few at a time. */
const BROWSER_TESTS = ['tests/browser/**/*.test.ts', 'tests/**/*.browser.test.ts'];

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
    projects: [
      { extends: true, test: { name: 'unit', include: ['tests/**/*.test.ts'], exclude: BROWSER_TESTS } },
      {
        extends: true,
        test: {
          name: 'browser',
          include: BROWSER_TESTS,
          testTimeout: 120_000,
          maxWorkers: 2,
          // They run in real time against real ports, where a stalled machine looks like a silent sign.
          retry: 1,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
