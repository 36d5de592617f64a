// The built app in Chromium, with virtual signs behind the browser's real Web Serial, Web Bluetooth, WebHID and WebSocket.
//
//   describeWithRig('sending', () => {
//     test('over serial', async () => {
//       const panel = protocol.virtualSign(sign, 'serial');
//       const { page, serial } = await openBench({ serial: { sign: panel, baudRate: 38_400 }, hash: '#text=Hi' });
//       await page.getByRole('button', { name: 'Connect by serial' }).click();
//       …
//
// `BenchOptions` and `Bench` in bench.ts list the rest. A chooser picks the sign if there is one, and is otherwise closed
// empty. Nothing in the page is patched but the choosers of Web Serial and WebHID, which nothing can answer headless.
// These tests serve dist/app as it is: `npm test` builds it first, `npx vitest` does not.
import { describe, expect, onTestFinished, test } from 'vitest';
import { whyNoRig } from '../../scripts/rig-tools.js';
import { newChromium, startBench, type Bench, type BenchOptions } from './bench.ts';
import { closeKept, keptChromium } from './kept.ts';

export type { Bench, BenchOptions };

/**
 * Closes with the test, and fails it if `bench.faults` is not empty by then. Outside a test, use `startBench`.
 * The browser has served other tests. One that changes it in a way that `reset` does not undo asks for `ownBrowser`.
 */
export async function openBench({
  ownBrowser,
  ...options
}: BenchOptions & { readonly ownBrowser?: boolean } = {}): Promise<Bench> {
  let hasFailed = true;
  const bench = await startBench(options, ownBrowser ? newChromium : keptChromium(() => hasFailed));
  onTestFinished(async ({ task }) => {
    hasFailed = task.result?.state === 'fail';
    await bench.close();
    const found = Object.entries(bench.faults).map(([kind, list]) => [kind, list.splice(0)]);
    expect(Object.fromEntries(found)).toEqual({ pageErrors: [], cspViolations: [], foreignRequests: [] });
  });
  return bench;
}

/** A fixture of the worker is the one thing that Vitest cleans up after a process's last file. */
// eslint-disable-next-line no-empty-pattern -- Vitest reads what a fixture needs from this pattern.
const inWorker = test.extend('kept', { scope: 'worker' }, ({}, { onCleanup }) => onCleanup(closeKept));

/** Also for tests that need only the rig's pty or BlueZ. Where the rig cannot run, skips and says why. Under CI that is a failure. */
export function describeWithRig(name: string, body: () => void): void {
  const reason = whyNoRig();
  if (!reason)
    describe(name, () => {
      inWorker.beforeAll(({ kept }) => kept);
      body();
    });
  else if (process.env.CI) test(name, () => expect.fail(`Browser tests may not be skipped under CI: ${reason}.`));
  else describe.skip(`${name} (browser tests skipped: ${reason})`, body);
}
