import { defineConfig } from 'vitest/config';

const BROWSER_TESTS = ['tests/browser/**/*.test.ts', 'tests/**/*.browser.test.ts'];
/** These replace a module with `vi.mock`. All others share their modules, and so load the drivers once a process. */
const ISOLATED_TESTS = ['tests/text/no-shaper.test.ts'];

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 60 } },
    // One more than two cores, since many tests wait for a simulated wire.
    maxWorkers: 3,
    isolate: false,
    // Encoding and decoding make much short-lived garbage.
    execArgv: ['--max-semi-space-size=64'],
    setupFiles: ['tests/support/setup.ts'],
    // Projects run in the order of their names, so the short tests fill the time at the end.
    projects: [
      { extends: true, test: { name: 'browser', include: BROWSER_TESTS, testTimeout: 120_000 } },
      { extends: true, test: { name: 'isolated', include: ISOLATED_TESTS, isolate: true } },
      {
        extends: true,
        test: { name: 'unit', include: ['tests/**/*.test.ts'], exclude: [...BROWSER_TESTS, ...ISOLATED_TESTS] },
      },
    ],
  },
});
