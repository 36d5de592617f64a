// A new Chromium spends longer on starting and on compiling the app than most tests take. So each test process keeps
// one with a mouse and one with a touch screen, and resets it between tests.
import { newChromium, type Lender } from './bench.ts';
import { startChromium, type Chromium } from './chromium.ts';

const idle = new Map<boolean, Chromium>();

/** Any option but `hasTouch` gets a Chromium of its own. So does the test after one that `hasFailed`. */
export function keptChromium(hasFailed: () => boolean): Lender {
  return async (options) => {
    const { hasTouch = false, ...others } = options;
    if (Object.keys(others).length > 0) return newChromium(options);
    const chromium = idle.get(hasTouch) ?? (await startChromium(options));
    idle.delete(hasTouch);
    async function giveBack(): Promise<void> {
      if (hasFailed() || chromium.page.isClosed() || idle.has(hasTouch)) return chromium.close();
      await chromium.reset().catch(async (error: unknown) => {
        await chromium.close();
        throw error;
      });
      idle.set(hasTouch, chromium);
    }
    return [chromium, giveBack];
  };
}

export async function closeKept(): Promise<void> {
  await Promise.all([...idle.values()].map((chromium) => chromium.close()));
  idle.clear();
}
