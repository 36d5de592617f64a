// Playwright keeps every tab visible and unthrottled, and has no switch for it. These two undo that.
import type { CDPSession, Page } from 'playwright-core';

export const ARGS_AGAINST_THROTTLING = [
  '--disable-background-timer-throttling',
  '--disable-backgrounding-occluded-windows',
  '--disable-renderer-backgrounding',
];

interface Internals {
  readonly _connection: {
    toImpl(page: Page): { readonly delegate: { readonly _mainFrameSession: { readonly _client: CDPSession } } };
  };
}

/** Puts another tab in front, and minimises the window. */
export async function hideTab(page: Page): Promise<void> {
  // Only the session that began the pretence of focus can end it.
  const session = (page as Page & Internals)._connection.toImpl(page).delegate._mainFrameSession._client;
  await session.send('Emulation.setFocusEmulationEnabled', { enabled: false });
  await (await page.context().newPage()).bringToFront();
  const { windowId } = await session.send('Browser.getWindowForTarget');
  await session.send('Browser.setWindowBounds', { windowId, bounds: { windowState: 'minimized' } });
}
