import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startBench } from '../rig/bench.ts';
import { describeWithRig, openBench } from '../rig/index.ts';
import { keptChromium } from '../rig/kept.ts';
import {
  expectRoundTrip,
  inverted,
  invertingSign,
  OTHER_GATT,
  pattern,
  recorder,
  SETTINGS,
  transportContract,
  WRITE_ONLY_GATT,
} from './contract.ts';
import { chooseInPage } from './remote.ts';

describeWithRig('in Chromium', () => {
  let folder;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'dotsign-page-'));
    const root = fileURLToPath(new URL('page', import.meta.url));
    await build({ root, configFile: false, logLevel: 'error', build: { outDir: folder, emptyOutDir: true } });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  async function connect(api, options, settings = SETTINGS) {
    const bench = await openBench({ folder, ...options });
    const [transport, listener] = [await chooseInPage(bench.page, api), recorder()];
    await transport.open(listener, settings);
    return { ...bench, transport, listener };
  }

  transportContract('Web Serial', async (sign) => {
    const { page, serial } = await openBench({ folder, serial: { sign, baudRate: SETTINGS.baudRate } });
    const portCount = () => page.evaluate(async () => (await navigator.serial.getPorts()).length);
    return {
      transport: await chooseInPage(page, 'serial'),
      vanish: () => serial.unplug().then(() => expect.poll(portCount).toBe(0)),
      reappear: () => serial.plug().then(() => expect.poll(portCount).toBe(1)),
    };
  });

  transportContract('Web Bluetooth', async (sign) => {
    const { page, bluetooth } = await openBench({ folder, bluetooth: { sign } });
    return { transport: await chooseInPage(page, 'bluetooth'), vanish: bluetooth.drop };
  });

  transportContract('TCP through the bridge', async (sign) => {
    const { page, network } = await openBench({ folder, network: { sign, medium: 'tcp' } });
    return { transport: await chooseInPage(page, 'network', network.target), vanish: network.drop };
  });

  test('UDP goes through the bridge in whole datagrams', async () => {
    const { page, network } = await openBench({ folder, network: { sign: invertingSign(), medium: 'udp' } });
    const [transport, listener] = [await chooseInPage(page, 'network', network.target), recorder()];
    await transport.open(listener, SETTINGS);
    await expectRoundTrip(transport, listener, pattern(3000));
    expect(network.heard).toEqual([pattern(3000)]);
  });

  test('an unlisted target and a stopped bridge each give the command to run', async () => {
    const bench = await openBench({ folder, network: { sign: invertingSign(), medium: 'tcp', unlisted: true } });
    const transport = await chooseInPage(bench.page, 'network', bench.network.target);
    const command = `: dotsign --allow ${bench.network.target} --port ${new URL(bench.origin).port}`;
    const failure = () => transport.open(recorder(), SETTINGS).catch(({ message }) => message);
    expect(await failure()).toMatch(new RegExp(`^The bridge is running, but may not reach .*${command}$`));
    await bench.stopServer();
    expect(await failure()).toMatch(new RegExp(`^A browser needs the bridge .*${command}$`));
  });

  test.each([
    ['serial', /dialout/],
    ['bluetooth', /vendor’s app/],
  ])('a %s chooser that is closed empty gives the checklist', async (api, checklist) => {
    const { page } = await openBench({ folder });
    const advice = { en: expect.stringMatching(checklist) };
    await expect(chooseInPage(page, api)).rejects.toMatchObject({ kind: 'cancelled', advice });
  });

  test('each sign on a bus hears only its own line settings, and a two-wire adapter echoes', async () => {
    const slow = { baudRate: 9600, parity: 'even' };
    const constant = { ...invertingSign(), receive: () => [Uint8Array.of(42)] };
    const serial = [
      { sign: invertingSign(), ...slow },
      { sign: constant, baudRate: 9600 },
    ];
    const { transport, listener } = await connect('serial', { serial, echo: true }, { ...SETTINGS, ...slow });
    await transport.write(Uint8Array.of(1));
    await expect.poll(() => listener.received).toEqual([1, 0xfe]);
    await transport.open(listener, { ...SETTINGS, baudRate: 9600 });
    await transport.write(Uint8Array.of(2));
    await expect.poll(() => listener.received).toEqual([1, 0xfe, 2, 42]);
  });

  test('a sign that takes only writes with response gets those', async () => {
    const bluetooth = { sign: invertingSign(), writeWithResponse: true };
    const { transport, listener } = await connect('bluetooth', { bluetooth });
    await expectRoundTrip(transport, listener, pattern(50));
  });

  test.each([
    ['has 128-bit UUIDs and a characteristic for each direction', OTHER_GATT, inverted(pattern(32))],
    ['cannot notify, and takes one size of write', WRITE_ONLY_GATT, []],
  ])('a sign is chosen by its name and reached, if it %s', async (_, gatt, replies) => {
    const peripheral = { sign: invertingSign(), name: 'Acme 1', gatt, hidesService: true, maxWrite: 16 };
    const { page, bluetooth } = await openBench({ folder, bluetooth: peripheral });
    const transport = await chooseInPage(page, 'bluetooth', { service: gatt.service, namePrefixes: ['Acme'] });
    const listener = recorder();
    await transport.open(listener, { ...SETTINGS, gatt, writeSize: 16 });
    await transport.write(pattern(32));
    expect(bluetooth.heard).toEqual([pattern(16), pattern(16, 16)]);
    await expect.poll(() => listener.received).toEqual(replies);
  });

  describe('large Bluetooth writes', () => {
    const FAST = { ...SETTINGS, writeSize: 180 };
    const connectFast = (sign) => connect('bluetooth', { bluetooth: { sign: invertingSign(), ...sign } }, FAST);

    test.each([
      [180, [180, 20]],
      [20, Array(10).fill(20)],
    ])('reach a sign that takes %i bytes', async (maxWrite, sizes) => {
      const { transport, listener, bluetooth } = await connectFast({ maxWrite });
      await expectRoundTrip(transport, listener, pattern(200));
      expect(bluetooth.heard.map(({ length }) => length)).toEqual(sizes);
    });

    test('end once they have made the sign hang up', async () => {
      const { transport, listener } = await connectFast({ oversized: 'hang up' });
      await Promise.allSettled([transport.write(pattern(100))]);
      await expect.poll(() => listener.losses).toHaveLength(1);
      await transport.open(listener, FAST);
      await transport.write(pattern(100));
      await expect.poll(() => listener.received).toEqual(inverted(pattern(100)));
    });
  });

  test('the worker timer fires, and can be cancelled, while the page’s own timers never do', async () => {
    const { page } = await openBench({ folder });
    const fired = await page.evaluate(async () => {
      window.setTimeout = () => 0;
      const order = [];
      window.timer(1, () => order.push('cancelled'))();
      await new Promise((resolve) => window.timer(20, () => resolve(order.push('kept'))));
      return order;
    });
    expect(fired).toEqual(['kept']);
  });

  test('the rig leaves nothing of one test to the next in a browser that it keeps', async () => {
    const initScript = () => (window.isPatched = true);
    const serial = { sign: invertingSign(), baudRate: 9600 };
    const first = await startBench(
      { folder, serial, initScript },
      keptChromium(() => false),
    );
    await first.page.evaluate(async () => {
      localStorage.left = sessionStorage.left = 'over';
      await new Promise((resolve) => (indexedDB.open('left').onsuccess = resolve));
      for (const step of ['#1', '#2', '#3']) history.pushState(null, '', step);
    });
    await first.close();

    const { page } = await openBench({ folder });
    expect(page).toBe(first.page);
    const found = await page.evaluate(async () => ({
      stored: localStorage.length + sessionStorage.length + (await indexedDB.databases()).length,
      ports: (await navigator.serial.getPorts()).length,
      isPatched: 'isPatched' in window,
      // The empty page, and this one.
      history: history.length,
    }));
    expect(found).toEqual({ stored: 0, ports: 0, isPatched: false, history: 2 });
  });

  test('the rig notices a page’s errors and what its policy blocks', async () => {
    const { page, faults } = await openBench({ folder });
    await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement('style'), { textContent: 'a{}' }));
      window.timer(0, () => window.timer.missing());
    });
    await expect.poll(() => [faults.pageErrors.length, faults.cspViolations]).toEqual([1, ['style-src-elem inline']]);
    faults.pageErrors.length = faults.cspViolations.length = 0;
  });
});
