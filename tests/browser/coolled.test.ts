import { expect, test } from 'vitest';
import { concat, toHex } from '../../src/bytes/bytes.ts';
import { renderText } from '../../src/text/render.ts';
import { DEFAULT_STYLE } from '../../src/show/show.ts';
import { describeInBrowser, openBench } from '../rig/index.ts';
import { fonts } from '../support/fonts.ts';
import { rowsOf } from '../support/pictures.ts';
import { contentsOf } from '../support/scenes.ts';
import {
  button,
  expectAlert,
  expectNotice,
  expectStatus,
  goTo,
  PHONE,
  press,
  send,
  simulated,
  textBox,
  unfold,
} from './app.ts';

const MESSAGE = '欢迎 Zażółć 123';
const LONG = 'The quick brown fox jumps over the lazy dog. '.repeat(3);
const START = '0100020623020503';

const shownRows = (virtual) => rowsOf(contentsOf(virtual.display().scene)[0][0]);
const heardHex = (rig) => toHex(concat(rig.heard), '');

async function expectedRows(text) {
  const box = { width: 64, height: 16, flow: 'strip' };
  return rowsOf((await renderText(fonts, [{ text, color: 0xff0000 }], DEFAULT_STYLE, box)).bitmaps[0]);
}

async function panelOn(medium, { changes, ...options } = {}) {
  const { virtual } = await simulated('coolled', medium, changes);
  const bench = await openBench({ ...PHONE, [medium]: { sign: virtual, baudRate: 38_400 }, ...options });
  return { ...bench, virtual };
}

describeInBrowser('a CoolLEDX', () => {
  test.each([
    ['bluetooth', 'Connect by Bluetooth'],
    ['serial', 'Connect by serial'],
  ])('gets a typed message dot for dot over %s, also with the server stopped', async (medium, connect) => {
    const { page, virtual, stopServer } = await panelOn(medium);
    const deliver = async (text) => {
      await textBox(page).fill(text);
      await press(page, connect);
      await expectStatus(page, /^Connected/);
      await send(page);
      expect(shownRows(virtual)).toEqual(await expectedRows(text));
    };
    await deliver(`${MESSAGE}!`);
    await page.getByText('Ready to work offline').waitFor();
    await stopServer();
    await page.reload();
    await deliver(MESSAGE);
    await deliver('한국어 שלום مرحبا 😀 龘');
  });

  test('Send alone opens the chooser and sends, and after a drop needs no chooser', async () => {
    const { page, virtual, bluetooth } = await panelOn('bluetooth');
    await send(page);
    bluetooth.drop();
    await expectStatus(page, /link dropped/);
    await textBox(page).fill(MESSAGE);
    await send(page);
    expect(shownRows(virtual)).toEqual(await expectedRows(MESSAGE));
    expect(bluetooth.chooserCount).toBe(1);
    expect(heardHex(bluetooth)).not.toContain(START);
  });

  test('that has just got power is started over serial, and fills in its size', async () => {
    const { page, virtual, serial } = await panelOn('serial', { changes: { width: 96 } });
    virtual.restart();
    await press(page, 'Connect by serial');
    await expectStatus(page, /^Connected/);
    await page.locator('p', { hasText: '96 wide × 16 high' }).waitFor();
    await send(page);
    expect(heardHex(serial)).toContain(START);
    expect(shownRows(virtual)[0]).toHaveLength(96);
  });

  test('that never echoes is confirmed, but for its effect and speed', async () => {
    const { protocol, virtual } = await simulated('coolled', 'bluetooth');
    const { page, bluetooth } = await openBench({ bluetooth: { sign: virtual }, ...PHONE });
    await send(page, /^Confirmed by the sign\.$/);
    const isEcho = (frame) => [6, 7].includes(protocol.envelope().unwrap(frame, 'sign').code);
    bluetooth.mischief.reply = (bytes) => (isEcho(bytes) ? [] : [{ bytes }]);
    await page.reload();
    await send(page, /^Confirmed by the sign\.\s+It did not acknowledge the effect or speed/);
  });

  test('with a password asks for it, and then sends', async () => {
    const { page } = await panelOn('bluetooth', { changes: { settings: { password: '240613' } } });
    await press(page, 'Send');
    await page.getByRole('dialog').getByLabel('Password').fill('240613');
    await press(page, 'Go ahead');
    await expectStatus(page, /^Confirmed by the sign/);
  });

  test('takes brightness, power, mirroring and the test pattern', async () => {
    const { page, virtual } = await panelOn('bluetooth');
    await press(page, 'Connect by Bluetooth');
    await expectStatus(page, /^Connected/);
    const settled = (expected) =>
      expect
        .poll(async () => (await button(page, 'Cancel').count()) === 0 && virtual.display())
        .toMatchObject(expected);
    await page.getByLabel('Brightness').fill('40');
    await settled({ brightness: 40 });
    await press(page, 'Mirror');
    await settled({ mirrored: true });
    await press(page, 'Switch off');
    await settled({ on: false });
    await unfold(page, 'Kind, size and settings');
    await press(page, 'Show a test pattern');
    await expect.poll(() => virtual.display().scene.pages.length && shownRows(virtual)[15]).toBe('W'.repeat(64));
  });

  test('colours just the selected characters', async () => {
    const { page, virtual } = await panelOn('bluetooth');
    await textBox(page).fill('HHH');
    await textBox(page).evaluate((box) => box.setSelectionRange(1, 2));
    await press(page, 'Green');
    await send(page);
    expect(shownRows(virtual)[8]).toMatch(/^\.+R[R.]+G[G.]+R[R.]+$/);
  });

  test('is never sent a message over its limit, which is flagged while typing', async () => {
    const { page, bluetooth } = await panelOn('bluetooth');
    await textBox(page).fill('欢'.repeat(400));
    await expectNotice(page, /too long for this sign by 7787 bytes.*about 81 characters/);
    await press(page, 'Send');
    await expectAlert(page, /too long/);
    expect(concat(bluetooth.heard).length).toBeLessThan(20);
  });

  test('shows progress, ignores a second Send, and can be cancelled', async () => {
    const { page, virtual } = await panelOn('bluetooth', { hash: `#text=${encodeURIComponent(LONG)}` });
    await press(page, 'Send');
    await page.getByText(/About \d+ s left/).waitFor();
    await button(page, 'Send').click({ force: true });
    await press(page, 'Cancel');
    await expectAlert(page, /Cancelled/);
    expect(virtual.display().scene.pages).toEqual([]);
    await send(page);
    expect(shownRows(virtual)).toEqual(await expectedRows(LONG));
  });

  test('keeps its connection when a new link fills the editor, which sends nothing', async () => {
    const { page, virtual, bluetooth } = await panelOn('bluetooth');
    await send(page);
    const writes = bluetooth.heard.length;
    await goTo(page, '#protocol=coolled&text=%3Cb%3EHi&color=00ff00&effect=up');
    await expect.poll(() => textBox(page).inputValue()).toBe('<b>Hi');
    await expectStatus(page, /^Connected/);
    expect(bluetooth.heard).toHaveLength(writes);
    await send(page);
    expect(virtual.display().scene.pages[0].zones[0].effect).toBe('up');
    expect([shownRows(virtual).join('').includes('G'), bluetooth.chooserCount]).toEqual([true, 1]);
  });
});
