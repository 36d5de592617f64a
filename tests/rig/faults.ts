// What a page must never do, whatever a test is about.
import type { BrowserContext, Page } from 'playwright-core';

export interface Faults {
  readonly pageErrors: string[];
  readonly cspViolations: string[];
  readonly foreignRequests: string[];
}

export async function watchFaults(context: BrowserContext, origin: string): Promise<Faults> {
  const faults: Faults = { pageErrors: [], cspViolations: [], foreignRequests: [] };
  const noteRequest = (address: string): void => {
    const { protocol, host } = new URL(address);
    if (/^(http|ws)s?:$/.test(protocol) && host !== new URL(origin).host) faults.foreignRequests.push(address);
  };
  const watchSockets = (page: Page): Page => page.on('websocket', (socket) => noteRequest(socket.url()));

  context.on('weberror', (fault) => faults.pageErrors.push(fault.error().stack ?? fault.error().message));
  context.on('request', (request) => noteRequest(request.url()));
  context.on('page', watchSockets).pages().forEach(watchSockets);
  await context.exposeFunction('noteCspViolation', (what: string) => faults.cspViolations.push(what));
  await context.addInitScript(`addEventListener('securitypolicyviolation', (event) =>
    noteCspViolation(event.effectiveDirective + ' ' + event.blockedURI))`);
  return faults;
}
