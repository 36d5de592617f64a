import { expect, test } from 'vitest';
import { describeWithRig, openBench } from '../rig/index.ts';
import { fixture, FONT_ID } from '../support/saved-work.ts';
import {
  expectAccessible,
  expectAlert,
  expectStatus,
  expectText,
  goTo,
  openPage,
  openView,
  PHONE,
  press,
  send,
  textBox,
} from './app.ts';
import {
  chooseFile,
  expectListed,
  expectMessage,
  expectNews,
  expectNote,
  giveName,
  saved,
  saveSignAs,
  stored,
} from './saving.ts';

async function expectSign(page, expected) {
  await openView(page, 'Sign');
  await expectText(page.getByRole('main').getByRole('button').first(), expected);
  await openView(page, 'Message');
}

async function newTab({ context, origin }, hash = '') {
  const page = await context.newPage();
  await page.goto(`${origin}/${hash}`);
  return page;
}

describeWithRig('the draft', () => {
  test('outlives a reload offline, a link in the address bar, and being replaced', async () => {
    const bench = await openBench({
      ...PHONE,
      serviceWorkers: 'allow',
      hash: '#protocol=fontcard&size=96x32&text=From+a+link',
    });
    const { page } = bench;
    await expectMessage(page, 'From a link');
    await page.evaluate(() => navigator.serviceWorker.ready);
    await bench.stopServer();
    await textBox(page).fill('Edited since');
    await page.reload();
    await expectMessage(page, 'Edited since');
    await expectSign(page, /Font card[^]*96.*32/);

    await goTo(page, '#protocol=coolled&text=Another');
    await expectMessage(page, 'Another');
    await expectNews(page, /earlier draft is under Saved/);
    await chooseFile(page, 'note.txt', 'From a file');
    await expectMessage(page, 'From a file');
    await page.reload();
    await expectMessage(page, 'From a file');
    await openPage(page, 'Saved', 'Backup and earlier drafts');
    await expectListed(page, 'Earlier drafts', ['Edited since']);
    await press(page, 'Open Edited since');
    await expectMessage(page, 'Edited since');
    await expectSign(page, /Font card[^]*96.*32/);
  });

  test('is each tab’s own, and tabs do not overwrite each other’s entries', async () => {
    const bench = await openBench();
    const one = bench.page;
    await textBox(one).fill('Menu');
    await press(one, 'Save');
    await expectNews(one, /Saved “Menu”/);
    const other = await newTab(bench);
    await expectMessage(other, 'Menu');
    await openView(other, 'Saved');
    await press(other, 'Open Menu');
    for (const [tab, text, news] of [
      [one, 'From one', /Saved “Menu”/],
      [other, 'From the other', /both versions are kept/],
    ]) {
      await textBox(tab).fill(text);
      await press(tab, 'Save');
      await press(tab, 'Replace “Menu” instead');
      await expectNews(tab, news);
    }
    await openView(one, 'Saved');
    await expectListed(one, 'Saved messages', ['Menu', 'Menu']);
    await openView(one, 'Message');

    await Promise.all([one.reload(), other.reload()]);
    await expectMessage(one, 'From one');
    await expectMessage(other, 'From the other');
    const shows = (await stored(one)).filter(({ kind }) => kind === 'show');
    expect(shows.map(({ show }) => show.pages[0].zones[0].content.text).sort()).toEqual(['From one', 'From the other']);
    await other.close();
    await expectMessage(await newTab(bench), 'From the other');
  });

  test('reports blocked storage, while editing, sending and saving a file go on', async () => {
    const initScript = () => {
      const get = () => {
        throw new DOMException('Denied', 'SecurityError');
      };
      for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
    };
    const { page } = await openBench({ initScript });
    await expectMessage(page, 'Hello!');
    await textBox(page).fill('Still here');
    await expectNote(page, /storage is blocked/);
    await page.getByText('Try without a sign').click();
    await expectStatus(page, /^Connected/);
    await send(page);
    await openPage(page, 'Tools', 'Share and export');
    expect(String(await saved(page, 'Show file'))).toContain('Still here');
  });

  test('reports full storage, and is saved once there is room', async () => {
    // A database remembers how much room it had, so the first visit must not open it.
    const initScript = () => location.search || Object.defineProperty(window, 'indexedDB', { value: undefined });
    const { page, context, origin } = await openBench({ initScript, ownBrowser: true });
    const browser = await context.newCDPSession(page);
    await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
    await page.goto(`${origin}/?second-visit`);
    await textBox(page).fill('No room');
    await expectNote(page, /storage is full/);
    await press(page, 'Save');
    await expectAlert(page, /storage is full/);
    await browser.send('Storage.overrideQuotaForOrigin', { origin });
    await textBox(page).fill('Room again');
    await expect.poll(async () => JSON.stringify(await stored(page))).toContain('Room again');
    await expectNote(page, /^(?![^]*storage)/);
  });

  test('of a newer version is left untouched', async () => {
    const { page } = await openBench();
    await textBox(page).fill('Old');
    await expect.poll(() => stored(page)).toHaveLength(1);
    const newer = { ...(await stored(page))[0], version: 99, hologram: true };
    await stored(page, [newer]);
    await page.reload();
    await expectNote(page, /newer version/);
    await textBox(page).fill('Typed later');
    await expect.poll(async () => JSON.stringify(await stored(page))).toContain('Typed later');
    expect(await stored(page)).toContainEqual(newer);
  });
});

describeWithRig('the library', () => {
  test('restores a backup, manages what it held, and backs it up again', async () => {
    const { page } = await openBench(PHONE);
    await openView(page, 'Saved');
    await press(page, 'Open Road works');
    await expectMessage(page, 'ROAD WORKS');
    await press(page, 'Save');
    await press(page, 'Rename');
    await giveName(page, 'Café <i>');
    await chooseFile(page, 'backup.bin', fixture('backup.dotsign'));
    await expectNote(page, /4 added/);
    await expectMessage(page, 'ROAD WORKS');
    await openView(page, 'Sign');
    await saveSignAs(page, 'Window');
    await expectListed(page, 'My signs', ['North gate 北门', 'Window']);

    await press(page, 'Edit');
    await expectAccessible(page);
    await press(page, 'Duplicate Window');
    await press(page, 'Rename Window (copy)');
    await giveName(page, 'Door');
    await expectListed(page, 'My signs', ['Door', 'North gate 北门', 'Window']);
    await press(page, 'Delete Door');
    await expectNews(page, /Deleted “Door”/);
    await press(page, 'Delete Window');
    await expectListed(page, 'My signs', ['North gate 北门']);
    await press(page, 'Bring it back');
    await expectNews(page, /Deleted “Door”/);
    await press(page, 'Bring it back');
    await expectListed(page, 'My signs', ['Door', 'North gate 北门', 'Window']);

    await openPage(page, 'Saved', 'Backup and earlier drafts');
    await expectListed(page, 'Fonts', ['Square']);
    await expectAccessible(page);
    expect(String(await saved(page, 'Save a backup'))).not.toContain('sesame');
    await page.getByLabel('passwords in the backup').check();
    const backup = await saved(page, 'Save a backup');
    expect(String(backup)).toContain('sesame');
    await page.getByLabel('Restore a backup').setInputFiles({ name: 'again.dotsign', mimeType: '', buffer: backup });
    await expectNote(page, /0 added.*, 7 already/);

    await press(page, 'Use Square');
    await openView(page, 'Sign');
    await press(page, 'Use North gate 北门');
    await expectSign(page, /Zhonghang/);
    await page.reload();
    await expectText(page.getByRole('banner'), /North gate 北门/);
    await press(page, 'Style');
    expect(await page.getByLabel('Font', { exact: true }).inputValue()).toBe(FONT_ID);
    await openPage(page, 'Tools', 'Share and export');
    expect(await page.getByLabel('Link', { exact: true }).inputValue()).toMatch(/protocol=zhonghang(?!.*sesame)/);
    expect(String(await saved(page, 'Show file'))).not.toContain('sesame');
  });
});
