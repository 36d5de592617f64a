// Puts simulated signs behind a Chromium, opens the app in it, and takes the signs away again.
import type { BrowserContext, Page } from 'playwright-core';
import type { VirtualSign } from '../../src/protocol/virtual-sign.ts';
import { parseTarget } from '../../src/transports/target.ts';
import type { BluetoothRig, BluetoothSign } from './bluetooth.ts';
import { startChromium, type Chromium, type ChromiumOptions } from './chromium.ts';
import type { Faults } from './faults.ts';
import type { HidRig } from './hid.ts';
import { startNetworkSign, type NetworkRig } from './network.ts';
import { attachSerial, type SerialRig, type SerialSign } from './serial.ts';
import { assembled } from './teardown.ts';

const DEFAULT_VIEWPORT = { width: 1280, height: 720 };

export interface BenchOptions extends ChromiumOptions {
  /** One sign on the cable, or several on one bus. */
  readonly serial?: SerialSign | readonly SerialSign[];
  /** The adapter returns what is sent, as two-wire RS-485 does. */
  readonly echo?: boolean;
  readonly bluetooth?: BluetoothSign;
  /** A sign on loopback, at `bench.network.target`. The bridge is allowed to reach it unless it is `unlisted`. */
  readonly network?: { readonly sign: VirtualSign; readonly medium: 'tcp' | 'udp'; readonly unlisted?: boolean };
  /** Such as `#protocol=coolled`. */
  readonly hash?: string;
  /** Runs in each page before its own scripts. */
  readonly initScript?: () => void;
  /** What to serve in place of dist/app. */
  readonly folder?: string;
}

export interface Bench {
  /** Already at the app. */
  readonly page: Page;
  readonly context: BrowserContext;
  readonly origin: string;
  readonly serial: SerialRig;
  readonly bluetooth: BluetoothRig;
  readonly hid: HidRig | undefined;
  readonly network: NetworkRig | undefined;
  readonly faults: Faults;
  stopServer(): Promise<void>;
  /** On the same port, and so for the same origin. */
  restartServer(folder?: string): Promise<void>;
  close(): Promise<void>;
}

/** Gives a Chromium, and what to do with it once the bench has closed. */
export type Lender = (options: ChromiumOptions) => Promise<readonly [Chromium, giveBack: () => Promise<void>]>;

export const newChromium: Lender = async (options) => {
  const chromium = await startChromium(options);
  return [chromium, () => chromium.close()];
};

export function startBench(options: BenchOptions = {}, lend = newChromium): Promise<Bench> {
  const { serial = [], echo, bluetooth, network, hash = '', initScript, folder, ...browser } = options;
  // A moving preview is costly, since it is drawn without a GPU here.
  const { viewport, colorScheme = 'light', reducedMotion = 'reduce', ...fixed } = browser;
  return assembled(async (onClose) => {
    const [chromium, giveBack] = await lend(fixed);
    onClose(giveBack);
    const { page, context, origin, root, hid, faults } = chromium;
    await page.setViewportSize(viewport ?? DEFAULT_VIEWPORT);
    await page.emulateMedia({ media: null, colorScheme, reducedMotion });

    const networkSign = network && (await startNetworkSign(network.sign, network.medium));
    if (networkSign) onClose(networkSign.close);
    const allowed = networkSign && !network.unlisted ? [parseTarget(networkSign.target)] : [];
    await chromium.serve(folder, allowed);

    const signs = [serial].flat();
    await untilPorts(page, 0);
    const cable = await attachSerial(signs, { root, echo });
    onClose(cable.close);
    if (signs.length > 0) await untilPorts(page, 1);

    const inRange = chromium.radio.attach(bluetooth);
    onClose(inRange.detach);
    const devTools = await context.newCDPSession(page);
    // A test may have closed the page.
    onClose(() => page.isClosed() || devTools.detach());
    await inRange.answerChooser(devTools);

    // This comes before the steps above, so that the app does not see its signs and its server go.
    onClose(() => page.isClosed() || chromium.leave());
    const script = initScript && (await context.addInitScript(initScript));
    if (script) onClose(() => script.dispose());
    await page.goto(`${origin}/${hash}`);

    return {
      ...{ page, context, origin, hid, faults },
      serial: cable.rig,
      bluetooth: inRange.rig,
      network: networkSign,
      stopServer: () => chromium.stopServer(),
      restartServer: (newFolder = folder) => chromium.serve(newFolder, allowed),
    };
  });
}

/** Chromium hears of plugging and unplugging a moment later. */
function untilPorts(page: Page, count: number): Promise<void> {
  return page.evaluate(async (wanted) => {
    while ((await navigator.serial.getPorts()).length !== wanted) await new Promise((next) => setTimeout(next, 10));
  }, count);
}
