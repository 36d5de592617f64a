// One Chromium with one tab, its own /sys and BlueZ, and a server at the one origin that may use its devices.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type BrowserContext, type BrowserContextOptions, type Page } from 'playwright-core';
import { findChromium, UMOCKDEV_LIBRARY } from '../../scripts/rig-tools.js';
import { startServer } from '../../src/cli/bridge/server.ts';
import type { NetworkTarget } from '../../src/transports/target.ts';
import { ADAPTER_RECORD } from './adapter.ts';
import { startRadio, type Radio } from './bluetooth.ts';
import { watchFaults, type Faults } from './faults.ts';
import { attachHid, pickGrantedDevice, type HidRig, type HidSign } from './hid.ts';
import { ARGS_AGAINST_THROTTLING } from './hide-tab.ts';
import { pickGrantedPort } from './serial.ts';
import { assembled } from './teardown.ts';

const BUILT_APP = fileURLToPath(new URL('../../dist/app', import.meta.url));
const ACTION_TIMEOUT_MS = 45_000;

/** The address bar's pop-ups are web pages, which cost more to start than ours. The rest restate Playwright's own. */
const DISABLED_FEATURES = [
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'AimEnabled', 'LensOverlay', 'MediaRouter', 'OptimizationHints'],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'PaintHolding', 'HttpsUpgrades'],
  ...['NetworkTimeServiceQuerying', 'PreconnectToSearch', 'SkipListAccountsWithoutGaiaCookies'],
];

const CHROMIUM_ARGS = [
  `--disable-features=${DISABLED_FEATURES.join()}`,
  // Under umockdev's preload library, the fork that starts the network service sometimes deadlocks.
  '--enable-features=NetworkServiceInProcess2',
  '--enable-blink-features=WebBluetooth',
  '--disable-gpu',
  '--no-proxy-server',
  // A request that tries to leave is recorded, and gets nowhere.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

export interface ChromiumOptions extends BrowserContextOptions {
  readonly hid?: HidSign;
}

export interface Chromium {
  readonly page: Page;
  readonly context: BrowserContext;
  readonly origin: string;
  /** Its UMOCKDEV_DIR. */
  readonly root: string;
  readonly radio: Radio;
  readonly hid: HidRig | undefined;
  readonly faults: Faults;
  /** In place of what was served, on the same port. The folder is dist/app by default. */
  serve(folder?: string, allowed?: readonly NetworkTarget[]): Promise<void>;
  stopServer(): Promise<void>;
  /** Leaves the page for an empty one of the same origin, which keeps the process and its compiled code. */
  leave(): Promise<void>;
  /** After `leave`, puts the browser back as it started, but for its caches. */
  reset(): Promise<void>;
  close(): Promise<void>;
}

export function startChromium({ hid, ...options }: ChromiumOptions = {}): Promise<Chromium> {
  return assembled(async (onClose) => {
    const scratch = await mkdtemp(join(tmpdir(), 'dotsign-rig-'));
    onClose(() => rm(scratch, { recursive: true, force: true, maxRetries: 5 }));
    const [profile, root] = [join(scratch, 'profile'), join(scratch, 'udev')];

    const serving = { folder: BUILT_APP, allowed: [], origins: [], log: () => undefined };
    let server = await startServer({ ...serving, port: 0 });
    const { origin, port } = server;
    let isServing = true;
    onClose(() => server.close());
    const serve: Chromium['serve'] = async (folder = BUILT_APP, allowed = []) => {
      await server.close();
      server = await startServer({ ...serving, folder, allowed, port });
      isServing = true;
    };

    for (const folder of ['class/tty', 'bus']) await mkdir(`${root}/sys/${folder}`, { recursive: true });
    const usb = hid && (await attachHid(hid, root));
    if (usb) onClose(usb.close);
    await grant(profile, origin, { serial: [ADAPTER_RECORD], hid: usb ? [usb.record] : [] });
    const radio = await startRadio(scratch);
    onClose(radio.close);

    const context = await chromium.launchPersistentContext(profile, {
      locale: 'en-GB',
      // Filling the offline cache doubles the cost of a test. Those that are about it ask for 'allow'.
      serviceWorkers: 'block',
      ...options,
      ignoreDefaultArgs: ARGS_AGAINST_THROTTLING,
      executablePath: findChromium(),
      env: { ...process.env, ...radio.env, LD_PRELOAD: UMOCKDEV_LIBRARY, UMOCKDEV_DIR: root },
      args: CHROMIUM_ARGS,
    });
    onClose(() => context.close());
    context.setDefaultTimeout(ACTION_TIMEOUT_MS);
    const faults = await watchFaults(context, origin);
    await context.addInitScript(pickGrantedPort);
    if (usb) await context.addInitScript(pickGrantedDevice);
    const page = context.pages()[0] ?? (await context.newPage());
    const devTools = await context.newCDPSession(page);
    async function leave(): Promise<void> {
      if (!isServing) await serve();
      await page.goto(`${origin}/no-such-page`);
    }
    await leave();

    return {
      ...{ page, context, origin, root, radio, faults, serve, leave },
      hid: usb,
      stopServer() {
        isServing = false;
        return server.close();
      },
      async reset() {
        await Promise.all(context.pages().flatMap((other) => (other === page ? [] : other.close())));
        await page.unrouteAll();
        await page.mouse.move(0, 0);
        await page.evaluate(() => [sessionStorage, localStorage].forEach((storage) => storage.clear()));
        await devTools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
        await devTools.send('Page.resetNavigationHistory');
      },
    };
  });
}

/** Makes a profile in which a person has already picked these devices, by API. */
async function grant(profile: string, origin: string, records: Record<string, readonly object[]>): Promise<void> {
  const exceptions = Object.fromEntries(
    Object.entries(records).map(([api, chosen]) => [
      `${api}_chooser_data`,
      { [`${origin},*`]: { setting: { 'chosen-objects': chosen } } },
    ]),
  );
  await mkdir(`${profile}/Default`, { recursive: true });
  await writeFile(`${profile}/Default/Preferences`, JSON.stringify({ profile: { content_settings: { exceptions } } }));
}
