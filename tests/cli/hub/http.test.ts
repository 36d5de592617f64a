import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { startHttp } from '../../../src/cli/hub/http.ts';
import { useBuiltFonts } from '../../support/library-fonts.ts';
import { hubOf, NORTH } from './support.ts';

useBuiltFonts();

async function serving() {
  const signs = { north: NORTH, 南门: { ...NORTH, lettering: 'dots' }, ['__proto__']: { ...NORTH, values: undefined } };
  const bench = await hubOf(signs);
  const http = await startHttp({ host: '127.0.0.1', port: 0 }, bench.hub);
  onTestFinished(http.close);
  bench.hub.start();
  // Not fetch, which sends no Host of our choice.
  const call = (line, body?, headers = {}) =>
    new Promise((resolve, reject) => {
      const [method, path] = line.split(' ');
      request(http.origin, { method, path, headers }, async (response) =>
        resolve({ status: response.statusCode, body: JSON.parse(Buffer.concat(await response.toArray()).toString()) }),
      )
        .on('error', reject)
        .end(body);
    });
  const signsNow = async () => (await call('GET /signs')).body;
  await expect.poll(async () => (await signsNow()).north.outcome).toBe('confirmed');
  return { ...bench, ...http, call, signsNow };
}

test('sets values, texts and brightness, and tells the state by name', async () => {
  const { call, signsNow } = await serving();
  expect(await call('PUT /values/free', '42')).toEqual({ status: 202, body: { signs: ['north', '南门'] } });
  await call(`PUT /signs/${encodeURIComponent('南门')}/values/free`, '😀');
  await call('PUT /signs/north/text', '空位 {free}');
  await call('PUT /signs/north/brightness', '50');
  await expect.poll(signsNow).toMatchObject({
    north: { outcome: 'confirmed', error: null, text: '空位 {free}', values: { free: '42' }, brightness: 50 },
    南门: { outcome: 'confirmed', values: { free: '😀' } },
  });
  expect(Object.keys(await signsNow())).toEqual(['north', '南门', '__proto__']);
  expect((await call('GET /signs/north')).body.values).toEqual({ free: '42' });
});

test('refuses with the cause, and no sign changes', async () => {
  const { call, hub } = await serving();
  const wanted = () => Array.from(hub.signs.values(), ({ supervisor }) => supervisor.show);
  const before = wanted();
  for (const [line, body, headers, status, cause] of [
    ['PUT /signs/south/text', 'x', {}, 404, /no sign called “south”/],
    ['PUT /signs/constructor/text', 'x', {}, 404, /no sign called/],
    ['PUT /signs/north/values/__proto__', '1', {}, 404, /no value called “__proto__”/],
    ['PUT /values/taken', '1', {}, 404, /no value called “taken”/],
    ['PUT /signs/north/colour', '1', {}, 404, /no such path/],
    ['PUT /signs/%ff/text', '1', {}, 404, /no such path/],
    ['POST /values/free', '1', {}, 405, /only PUT/],
    ['PUT /signs/north/text', 'x'.repeat(65_537), {}, 413, /64 kB/],
    ['PUT /values/free', Buffer.alloc(5e6, 0x37), { 'transfer-encoding': 'chunked' }, 413, /64 kB/],
    ['PUT /values/free', Uint8Array.of(0xc3), {}, 400, /not UTF-8/],
    ['PUT /values/free', '😀', {}, 400, /^north: .*😀/],
    ['PUT /signs/north/text', '😀', {}, 400, /😀/],
    ['PUT /signs/north/brightness', 'half', {}, 400, /0 to 100/],
    ['PUT /values/free', '1', { origin: 'https://signs.example' }, 403, /another origin/],
    ['PUT /values/free', '1', { origin: 'http://127.0.0.1:1' }, 403, /another origin/],
    ['GET /signs', undefined, { origin: 'null' }, 403, /another origin/],
    ['GET /signs', undefined, { host: 'signs.example' }, 403, /signs.example/],
    ['GET /signs', undefined, { host: '127.0.0.1.signs.example' }, 403, /signs.example/],
  ]) {
    expect(await call(line, body, headers), line).toEqual({ status, body: { error: expect.stringMatching(cause) } });
  }
  expect(wanted()).toEqual(before);
});

test('with a token, answers nobody else', async () => {
  const { hub } = await hubOf({ north: NORTH });
  const http = await startHttp({ host: '127.0.0.1', port: 0, token: 's3cret' }, hub);
  onTestFinished(http.close);
  const statusWith = async (authorization) =>
    (await fetch(`${http.origin}/signs`, { headers: { authorization } })).status;
  const tried = ['', 'Bearer', 'Bearer s3cre', 's3cret', 'Bearer s3cret'];
  expect(await Promise.all(tried.map(statusWith))).toEqual([401, 401, 401, 401, 200]);
});
