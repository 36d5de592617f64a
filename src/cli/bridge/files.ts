// Serves the files in the app's folder, and nothing outside it.
import { readFile, realpath } from 'node:fs/promises';
import { STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import * as say from '../../messages/cli.ts';
import { Problem } from '../../base/problem.ts';
import { SERVED_BY_BRIDGE } from '../../transports/bridge-protocol.ts';

const TEXT = 'text/plain; charset=utf-8';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.txt': TEXT,
  '.md': TEXT,
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.wasm': 'application/wasm',
  '.ttf': 'font/ttf',
  '.otf': 'font/otf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

const HEADERS = {
  // The page carries the rest of its policy itself, so that it holds on any host. A page cannot set this part.
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-cache',
};

/** A file in assets/ is named by its content. A browser that keeps it also keeps its compiled code. */
const FOR_EVER = { 'Cache-Control': 'max-age=31536000, immutable' };

export type FileServer = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export async function appFiles(folder: string): Promise<FileServer> {
  const root = await realpath(folder).catch(() => folder);
  if (!(await readInside(root, '/'))) throw new Problem('unavailable', say.notBuilt(folder), say.notBuiltAdvice);

  return async ({ method, url = '/' }, response) => {
    if (method !== 'GET' && method !== 'HEAD') {
      refuse(response.setHeader('Allow', 'GET, HEAD'), 405);
      return;
    }
    const file = await readInside(root, url);
    if (!file) {
      refuse(response, 404);
      return;
    }
    const type = CONTENT_TYPES[file.extension] ?? 'application/octet-stream';
    const body = file.extension === '.html' ? markAsServedByBridge(file.bytes) : file.bytes;
    const headers = { ...HEADERS, ...(url.startsWith('/assets/') && FOR_EVER) };
    response.writeHead(200, { ...headers, 'Content-Type': type, 'Content-Length': body.length }).end(body);
  };
}

export function refuse(response: ServerResponse, status: number): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': TEXT }).end(STATUS_CODES[status]);
}

/** Nothing for a path that is malformed, missing, or outside `root` once dots and links have been followed. */
async function readInside(root: string, url: string): Promise<{ extension: string; bytes: Buffer } | undefined> {
  try {
    const path = decodeURIComponent(url.replace(/\?.*/, '')).replace(/\/$/, '/index.html');
    const real = await realpath(join(root, path));
    return real.startsWith(root + sep) ? { extension: extname(real), bytes: await readFile(real) } : undefined;
  } catch {
    return undefined;
  }
}

function markAsServedByBridge(page: Buffer): Buffer {
  return Buffer.from(page.toString().replace('</head>', `<meta name="${SERVED_BY_BRIDGE}"></head>`));
}
