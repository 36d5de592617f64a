import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeWithRig, openBench } from '../rig/index.ts';
import { goTo, press, send, simulated, textBox } from './app.ts';

const BUILT = 'dist/app';

const isReady = async (page) => (await page.getByText('Ready to work offline').count()) > 0;
const expectReady = (page, expected) => expect.poll(() => isReady(page), { timeout: 60_000 }).toBe(expected);
const signal = (page, event) => page.evaluate((name) => void dispatchEvent(new Event(name)), event);
const releaseCaches = (page) => page.evaluate(async () => (await caches.keys()).filter((name) => !/pins/.test(name)));
const hasNextShaper = (where) =>
  where.evaluate(async () => (await (await fetch(`${location.origin}/harfbuzz/index.js`)).text()).endsWith('// next'));

describeWithRig('offline', () => {
  let scratch;
  beforeAll(() => void (scratch = mkdtempSync(join(tmpdir(), 'dotsign-updates-'))));
  afterAll(() => rmSync(scratch, { recursive: true }));

  function copyOfBuild(name) {
    cpSync(BUILT, join(scratch, name), { recursive: true });
    return join(scratch, name);
  }

  let building;
  async function nextRelease() {
    const folder = join(scratch, 'next');
    const vite = ['node_modules/vite/bin/vite.js', 'build', '--config', 'tests/browser/next-release.config.ts'];
    const env = { ...process.env, NODE_ENV: 'production' };
    await (building ??= promisify(execFile)(process.execPath, [...vite, '--outDir', folder], { env }));
    const names = readdirSync(join(folder, 'assets'));
    expect(readdirSync(join(BUILT, 'assets')).filter((name) => names.includes(name))).toEqual([]);
    return folder;
  }

  /** With the service worker of release 5e6aa56. */
  async function withWorkbox() {
    const folder = copyOfBuild('workbox');
    const { generateSW } = await import('workbox-build');
    rmSync(join(folder, 'sw.js'));
    await generateSW({
      ...{ globDirectory: folder, swDest: join(folder, 'sw.js'), globPatterns: ['**/*'], mode: 'development' },
      ...{ clientsClaim: true, inlineWorkboxRuntime: true, dontCacheBustURLsMatching: /^assets\//, sourcemap: false },
      disableDevLogs: true,
    });
    return folder;
  }

  test.each([
    ['this build', () => BUILT],
    ['a build with Workbox', withWorkbox],
  ])(
    'a tab of %s still sends after another tab has updated, and its cache goes when it closes',
    async (_, oldRelease) => {
      const [folder, next] = await Promise.all([oldRelease(), nextRelease()]);
      // So large a sign is composed in the worker.
      const { virtual } = await simulated('cpower', 'tcp', { width: 512, height: 200, colors: 'mono' });
      const bench = await openBench({ folder, serviceWorkers: 'allow', network: { sign: virtual, medium: 'tcp' } });
      const { page: old, context, origin, network } = bench;
      await expect.poll(() => old.evaluate(() => !!navigator.serviceWorker.controller), { timeout: 60_000 }).toBe(true);
      const [oldCache] = await releaseCaches(old);

      await bench.restartServer(next);
      const updated = await context.newPage();
      await updated.goto(origin);
      await updated.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await updated.getByText('A new version is ready.').waitFor({ timeout: 60_000 });
      await updated.waitForLoadState('networkidle');
      await Promise.all([updated.waitForEvent('load'), press(updated, 'Update now')]);
      // The worker says this only after it has deleted what it takes to be unused.
      await expectReady(updated, true);
      expect(await hasNextShaper(updated)).toBe(true);

      await old.bringToFront();
      await goTo(old, `#protocol=cpower&size=512x200&colors=mono&target=${network.target}&text=प्रवेश`);
      await expect.poll(() => textBox(old).inputValue()).toBe('प्रवेश');
      await send(old);
      expect(virtual.display().scene.pages).toHaveLength(1);
      const worker = old.workers().find((each) => each.url().includes('compose'));
      expect([await hasNextShaper(old), await hasNextShaper(worker)]).toEqual([false, false]);
      await old.getByText('A new version is ready.').waitFor();

      await old.close();
      const cachesAfterCheck = () => signal(updated, 'visibilitychange').then(() => releaseCaches(updated));
      await expect.poll(cachesAfterCheck, { interval: 500 }).toEqual([expect.not.stringContaining(oldCache)]);
    },
    240_000,
  );

  test('is promised only while every file is cached, what is missing is fetched, and the app can be installed', async () => {
    const folder = copyOfBuild('damaged');
    const font = 'fonts/dots-16-han.bin';
    writeFileSync(join(folder, font), '<h1>Please log in to the Wi-Fi</h1>');
    const { page, context, stopServer, restartServer } = await openBench({ folder, serviceWorkers: 'allow' });
    const hasFailed = () =>
      page.evaluate(async () => (await caches.keys()).length > 0 && !(await navigator.serviceWorker.getRegistration()));
    await expect.poll(hasFailed, { timeout: 60_000 }).toBe(true);
    expect(await isReady(page)).toBe(false);

    cpSync(join(BUILT, font), join(folder, font));
    await signal(page, 'online');
    await expectReady(page, true);
    const devTools = await context.newCDPSession(page);
    expect((await devTools.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);

    await stopServer();
    const [name] = await releaseCaches(page);
    await page.evaluate(async ([cache, path]) => (await caches.open(cache)).delete(path), [name, font]);
    await signal(page, 'visibilitychange');
    await expectReady(page, false);

    await restartServer();
    await signal(page, 'online');
    await expectReady(page, true);
    await stopServer();
    const size = await page.evaluate(async (path) => (await (await fetch(path)).blob()).size, font);
    expect(size).toBe(readFileSync(join(BUILT, font)).length);
  });
});
