import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { scratchFolder, serve } from './servers.ts';

/** Unlike fetch, this sends the path and the Host exactly as they are given. */
async function ask({ port }, path, options = {}) {
  const [response] = await once(request({ host: '127.0.0.1', port, path, ...options }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test('a file in assets/ may be kept for ever, but not the news that one is missing', async () => {
  const server = await serve();
  mkdirSync(join(server.folder, 'assets'));
  writeFileSync(join(server.folder, 'assets/page-1a2b.js'), '');
  const kept = async (path) => (await ask(server, path)).headers['cache-control'];
  expect([await kept('/assets/page-1a2b.js'), await kept('/assets/gone.js')]).toEqual([
    'max-age=31536000, immutable',
    'no-cache',
  ]);
});

test('the page is served with its security headers, and marked as coming from the bridge', async () => {
  const server = await serve();
  expect(await ask(server, '/?from=qr')).toMatchObject({
    status: 200,
    body: '<head><meta name="dotsign-bridge"></head>招牌',
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': "frame-ancestors 'none'",
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-cache',
    },
  });
  expect(await ask(server, '/', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' });
  expect(await ask(server, '/', { method: 'POST' })).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } });
});

test.each([
  ['sw.js', 'text/javascript; charset=utf-8'],
  ['a b.css', 'text/css; charset=utf-8'],
  ['manifest.webmanifest', 'application/manifest+json'],
  ['图标.svg', 'image/svg+xml'],
  ['16.bin', 'application/octet-stream'],
])('%s is served as %s', async (name, type) => {
  const server = await serve();
  writeFileSync(join(server.folder, name), name);
  expect(await ask(server, `/${encodeURIComponent(name)}`)).toMatchObject({
    body: name,
    headers: { 'content-type': type },
  });
});

test.each([
  ...[
    '/../outside.txt',
    '/%2e%2e/outside.txt',
    '/..%2foutside.txt',
    '/..%5coutside.txt',
    '/../app-private/outside.txt',
  ],
  ...['/link.txt', '/index.html%00', '/%zz', '/missing.js', '/folder', '/folder/'],
])('%s is refused', async (path) => {
  const server = await serve();
  const at = (name) => join(server.folder, name);
  for (const folder of ['../app-private', 'folder']) mkdirSync(at(folder));
  for (const file of ['../outside.txt', '../app-private/outside.txt']) writeFileSync(at(file), 'private');
  symlinkSync(at('../outside.txt'), at('link.txt'));
  expect(await ask(server, path)).toMatchObject({ status: 404, body: 'Not Found' });
});

test('only its own names are accepted as the Host', async () => {
  const server = await serve();
  const hosts = [`LOCALHOST:${server.port}`, `rebound.example:${server.port}`, 'localhost'];
  const answers = await Promise.all(hosts.map((host) => ask(server, '/', { headers: { host } })));
  expect(answers.map(({ status }) => status)).toEqual([200, 403, 403]);
});

test('a busy port and a missing app are each explained', async () => {
  const { port } = await serve();
  await expect(serve([], { port })).rejects.toThrow(`Port ${port} is already in use. Choose another with --port.`);
  await expect(serve([], { folder: scratchFolder() })).rejects.toThrow(/There is no app in .* Run npm run build/);
});
