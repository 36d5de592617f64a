import { vi } from 'vitest';
import { WebSocket } from 'ws';

/** What the network transport needs of a page. Its sockets are real, and carry the page's origin. */
export function fakePage(origin: string, from: 'served by the bridge' | 'hosted') {
  vi.stubGlobal('location', { origin });
  vi.stubGlobal('document', { querySelector: () => (from === 'hosted' ? null : {}) });
  vi.stubGlobal(
    'WebSocket',
    class extends WebSocket {
      constructor(url, protocols) {
        super(url, protocols, { origin });
      }
    },
  );
}
