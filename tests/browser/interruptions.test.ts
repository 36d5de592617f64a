import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { hideTab } from '../rig/hide-tab.ts';
import { describeWithRig, openBench } from '../rig/index.ts';
import { button, expectAlert, expectStatus, press, send, simulated, textBox } from './app.ts';

const LONG = 'The quick brown fox jumps over the lazy dog. '.repeat(3);

/** Resolves in the middle of an upload, whose acknowledgements are held back until `resume`. */
async function sendingHeldUp(medium, options) {
  const { virtual } = await simulated('coolled', medium);
  const bench = await openBench({ [medium]: { sign: virtual, baudRate: 38_400 }, ...options });
  const { page, [medium]: link } = bench;
  if (options?.serviceWorkers) await page.getByText('Ready to work offline').waitFor();
  await textBox(page).fill(LONG);
  await press(page, medium === 'serial' ? 'Connect by serial' : 'Connect by Bluetooth');
  await expectStatus(page, /^Connected/);
  let replies = 0;
  link.inject.reply = (bytes) => (++replies > 10 ? [] : [{ bytes }]);
  await press(page, 'Send');
  await expect.poll(() => replies).toBeGreaterThan(10);
  return {
    ...bench,
    resume: () => (link.inject.reply = undefined),
    pageCount: () => virtual.display().scene.pages.length,
  };
}

describeWithRig('during a send', () => {
  test('unplugging is a failure, and after replugging Send works', async () => {
    const { page, serial, resume, pageCount } = await sendingHeldUp('serial');
    await serial.unplug();
    await expectAlert(page, /unplugged|lost/);
    expect([pageCount(), await page.getByRole('status').innerText()]).toEqual([
      0,
      expect.stringContaining('link dropped'),
    ]);
    resume();
    await serial.plug();
    await expect.poll(() => page.evaluate(async () => (await navigator.serial.getPorts()).length)).toBe(1);
    await send(page);
    expect(pageCount()).toBe(1);
  });

  test('a Bluetooth drop is a failure, and Send works again without the chooser', async () => {
    const { page, bluetooth, resume, pageCount } = await sendingHeldUp('bluetooth');
    bluetooth.drop();
    await expectAlert(page, /lost/);
    expect(pageCount()).toBe(0);
    resume();
    await send(page);
    expect([pageCount(), bluetooth.chooserCount]).toEqual([1, 1]);
  });

  // At a hidden tab's one timer a second, the rest of this upload would take minutes.
  test('a hidden tab goes on pacing and retrying', async () => {
    const { page, resume, pageCount } = await sendingHeldUp('bluetooth', { ownBrowser: true });
    const visibility = () => page.evaluate(() => document.visibilityState);
    await hideTab(page);
    await expect.poll(visibility).toBe('hidden');
    resume();
    await expectStatus(page, /^Confirmed/);
    expect([pageCount(), await visibility()]).toEqual([1, 'hidden']);
  });

  test('an update waits for the send to end, and then for consent', async () => {
    const { page, resume, restartServer } = await sendingHeldUp('bluetooth', { serviceWorkers: 'allow' });
    const newer = mkdtempSync(join(tmpdir(), 'dotsign-update-'));
    onTestFinished(() => rmSync(newer, { recursive: true }));
    cpSync('dist/app', newer, { recursive: true });
    appendFileSync(join(newer, 'sw.js'), '\n// newer');
    await restartServer(newer);
    await page.evaluate(async () => {
      window.isFirstVisit = true;
      await (await navigator.serviceWorker.ready).update();
    });
    await page.getByText('A new version is ready.').waitFor();
    expect(await button(page, 'Update now').isDisabled()).toBe(true);
    resume();
    await expectStatus(page, /^Confirmed/);
    expect(await page.evaluate(() => window.isFirstVisit)).toBe(true);
    await Promise.all([page.waitForEvent('load'), press(page, 'Update now')]);
    expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
    expect(await textBox(page).inputValue()).toBe(LONG);
  });
});
