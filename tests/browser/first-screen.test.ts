import { readdirSync, readFileSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { describeWithRig, openBench } from '../rig/index.ts';
import {
  button,
  expectAccessible,
  expectAlert,
  expectNotice,
  expectStatus,
  LAPTOP,
  PHONE,
  press,
  send,
  textBox,
} from './app.ts';

const APP = new URL('../../dist/app/', import.meta.url);

const litDots = (page) =>
  page
    .locator('canvas.glow')
    .first()
    .evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return Array.from({ length: data.length / 4 }, (_, at) => Number(data[at * 4] > 0)).join('');
    });

describeWithRig('the first screen', () => {
  test.each([
    ['a phone', 'light', 'English', PHONE],
    ['a phone', 'dark', 'Chinese', { ...PHONE, locale: 'zh-CN' }],
    ['a laptop', 'dark', 'English', LAPTOP],
    ['a laptop', 'light', 'Chinese', { ...LAPTOP, locale: 'zh-CN' }],
  ])('on %s, %s, in %s is lit and accessible, and so is each view and page', async (_, colorScheme, __, device) => {
    const { page } = await openBench({ ...device, colorScheme });
    await expect.poll(() => litDots(page)).toContain('1');
    const main = page.getByRole('main');
    const openers = ['button[aria-expanded]', 'button.line', 'button.line', 'button.line'];
    for (const [index, view] of (await page.getByRole('navigation').getByRole('button').all()).entries()) {
      await view.click();
      const pages = main.locator(openers[index]).filter({ visible: true, hasNotText: /Language|语言|Check this|检查/ });
      await pages.first().waitFor();
      await expectAccessible(page);
      for (let at = 0; at < (await pages.count()); at++) {
        await pages.nth(at).click();
        const opened = main.locator('section.card').filter({ visible: true }).first();
        await opened.locator(':scope > :nth-child(2)').waitFor();
        await expectAccessible(page, opened);
        await page.keyboard.press('Escape');
        await pages.first().waitFor();
      }
    }
  });

  test('needs at most 120 kB of script and style, and the whole app at most 8 MB', async () => {
    const { page } = await openBench({ ownBrowser: true });
    await expect.poll(() => litDots(page)).toContain('1');
    // Saving the draft is the last thing that the first screen loads code for.
    await expect.poll(async () => (await page.evaluate(() => indexedDB.databases())).length).toBe(1);
    await page.waitForLoadState('networkidle');
    const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    const code = urls.map((url) => new URL(url).pathname).filter((path) => /\.(js|css)$/.test(path));
    expect(code.length).toBeGreaterThan(1);
    expect(
      code.reduce((sum, path) => sum + gzipSync(readFileSync(new URL(`.${path}`, APP))).length, 0),
    ).toBeLessThanOrEqual(120_000);

    const files = readdirSync(APP, { recursive: true }).filter((name) => statSync(new URL(name, APP)).isFile());
    expect(files.reduce((sum, name) => sum + statSync(new URL(name, APP)).size, 0)).toBeLessThanOrEqual(8_000_000);
    const worker = readFileSync(new URL('sw.js', APP), 'utf8');
    expect(files.filter((name) => name !== 'sw.js' && !worker.includes(name))).toEqual([]);
  });

  test('plays the effect, and can be paused', async () => {
    const { page } = await openBench({ hash: '#text=A+long+message+that+scrolls', reducedMotion: 'no-preference' });
    await expect.poll(() => litDots(page)).toContain('1');
    const first = await litDots(page);
    await expect.poll(() => litDots(page)).not.toBe(first);
    await press(page, 'Pause');
    await button(page, 'Play').waitFor();
  });

  test('works without a sign, by keyboard', async () => {
    const { page } = await openBench();
    await button(page, 'Try without a sign').press('Enter');
    await expectStatus(page, /^Connected to a simulated sign/);
    await textBox(page).press('Control+Enter');
    await expectStatus(page, /^Confirmed by the sign \(a simulated one\)/);
    await send(page);
  });

  test('names a character that no font has, and each bad value of a link', async () => {
    const { page } = await openBench({ hash: '#text=a%F4%8F%BF%BD&size=huge&color=red' });
    await expectNotice(page, /U\+10FFFD/);
    await expectAlert(page, /size “huge”.*color “red”/);
  });

  test('keeps its text box still as notices come, and its Connect buttons in sight on a phone', async () => {
    const { page } = await openBench(PHONE);
    const [connect, status] = await Promise.all(
      [button(page, 'Connect by serial'), page.getByRole('status')].map((part) => part.boundingBox()),
    );
    expect(connect.y + connect.height).toBeLessThan(status.y);
    const { y } = await textBox(page).boundingBox();
    await textBox(page).fill('A long message. '.repeat(20));
    await press(page, 'Try faster sending');
    await textBox(page).fill('A long message. '.repeat(40));
    await expectNotice(page, /Takes \d+ s\.\s+Use the narrow font/);
    expect((await textBox(page).boundingBox()).y).toBe(y);
  });

  test('gives a checklist when the chooser is closed empty', async () => {
    const { page } = await openBench();
    await press(page, 'Connect by serial');
    await expectAlert(page, /dialout/);
  });

  test.each([
    ['dejavu-fonts-ttf/ttf/DejaVuSans.ttf', /DejaVu/],
    ['@fontsource/roboto/files/roboto-latin-400-normal.woff', /Roboto/],
    ['@fontsource/inter/files/inter-latin-400-normal.woff2', /Inter/],
  ])('draws with the user’s own %s', async (path, family) => {
    const { page } = await openBench();
    await expect.poll(() => litDots(page)).toContain('1');
    const before = await litDots(page);
    await press(page, 'Style');
    await page.getByLabel('Add your own font').setInputFiles(`node_modules/${path}`);
    await expect.poll(() => page.getByLabel('Font', { exact: true }).locator(':checked').textContent()).toMatch(family);
    await expect.poll(() => litDots(page)).not.toBe(before);
    expect(await litDots(page)).toContain('1');
  });

  test.each([
    ['no Bluetooth', () => delete Navigator.prototype.bluetooth, /no Web Bluetooth/],
    [
      'no cable',
      () => ['serial', 'usb'].forEach((api) => Reflect.deleteProperty(Navigator.prototype, api)),
      /no Web Serial/,
    ],
    [
      'neither',
      () => ['serial', 'usb', 'bluetooth'].forEach((api) => Reflect.deleteProperty(Navigator.prototype, api)),
      /neither/,
    ],
    ['an insecure page', () => Object.defineProperty(window, 'isSecureContext', { value: false }), /not secure/],
  ])('explains a browser with %s, and still edits', async (_, initScript, explanation) => {
    const { page } = await openBench({ initScript });
    await page.getByText(explanation).waitFor();
    await textBox(page).fill('');
    await expect.poll(() => litDots(page)).not.toContain('1');
    await textBox(page).fill('Hi');
    await expect.poll(() => litDots(page)).toContain('1');
  });
});
