// What the page and the bridge agree on. docs/network.md describes the exchange.

export const DEFAULT_BRIDGE_PORT = 8417;
export const BRIDGE_PATH = '/bridge';
export const BRIDGE_SUBPROTOCOL = 'dotsign.1';
/** The name of a `<meta>` that the bridge adds to the page, by which the page knows where it came from. */
export const SERVED_BY_BRIDGE = 'dotsign-bridge';

/** The bridge's only text message: the target has been reached. All others are bytes for or from it. */
export const READY = 'ready';

/** The largest UDP payload over IPv4. A TCP stream is cut to the same size. */
export const MAX_MESSAGE_BYTES = 65_507;

/** A page cannot read the status of a refused handshake, so the bridge accepts it and then closes with one of these. */
export const CLOSE_CODES = { unlisted: 4403, hungUp: 4410, full: 4429, unreachable: 4502 } as const;
