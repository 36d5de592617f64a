import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readConfig } from '../../../src/cli/hub/config.ts';
import { WrongCall } from '../../../src/cli/report.ts';
import { encodeArchive } from '../../../src/formats/archive/archive.ts';
import { showRecord } from '../../../src/formats/archive/entries.ts';
import { pageOf, showOf, textContent } from '../../../src/show/show.ts';
import { protocols } from '../../support/cable.ts';
import { useBuiltFonts } from '../../support/library-fonts.ts';
import { scratchFolder } from '../servers.ts';
import { configFile, configOf, NORTH } from './support.ts';

useBuiltFonts();

const north = (changes) => ({ signs: { north: { ...NORTH, ...changes } } });
const free = (declaration) => north({ values: { free: { start: '--', ...declaration } } });
const FLASH = { protocol: 'zhonghang', target: 'tcp://127.0.0.1:9', lettering: undefined, erase: true };
const BUS = { ...NORTH, target: 'serial:/no/such/port' };

async function faultOf(config, env = {}) {
  const error = await configOf(config, env).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(WrongCall);
  return error.message;
}

test('the form that the design fixes', async () => {
  const sign = {
    protocol: 'cpower',
    target: 'tcp://127.0.0.1:9',
    size: '64x16',
    text: 'Free {free}',
    values: { free: '--' },
  };
  expect(await configOf({ mqtt: 'mqtt://127.0.0.1:1883', http: 8418, signs: { north: sign } })).toMatchObject({
    name: 'north',
    mqtt: { url: 'mqtt://127.0.0.1:1883', discoveryPrefix: 'homeassistant' },
    http: { host: '127.0.0.1', port: 8418 },
    signs: [{ name: 'north', sign: { width: 64, height: 16 }, show: { values: [{ name: 'free', start: '--' }] } }],
  });
});

test('the car park of the manual', async () => {
  const [, json] = /```json([^`]+)```/.exec(readFileSync('docs/hub.md', 'utf8'));
  expect((await configOf(json)).signs.map(({ name }) => name)).toEqual(['north', 'ramp']);
});

test('a link’s keys may be strings, as they are in a link', async () => {
  const changes = { address: '7', baud: '19200', parity: 'even', color: '00ff00', effect: 'left', 'value.level': 2 };
  const [{ sign, show }] = (await configOf(north(changes))).signs;
  expect(sign).toMatchObject({ address: 7, baudRate: 19_200, parity: 'even' });
  expect(show).toMatchObject({
    pages: [{ effect: 'left', zones: [{ content: { color: 0x00ff00 } }] }],
    values: [{ name: 'level', start: '2' }, { name: 'free' }],
  });
});

test('a value may have a format, rules and a fall-back', async () => {
  const rest = { format: { digits: 3 }, fallback: { text: '?', afterSeconds: 60 } };
  const { signs } = await configOf(
    free({ ...rest, rules: [{ when: 'at-most', value: 0, text: 'FULL', color: 'ff0000' }] }),
  );
  expect(signs[0].show.values).toEqual([
    { name: 'free', start: '--', ...rest, rules: [{ when: 'at-most', value: '0', text: 'FULL', color: 0xff0000 }] },
  ]);
});

test('a show is found beside the config, and keeps its values’ rules when the config gives a start', async () => {
  const folder = scratchFolder();
  const value = { name: 'free', start: '1', rules: [{ when: 'equals', value: '0', text: 'FULL' }] };
  const record = await showRecord('Gate', { ...showOf(pageOf(textContent('P {free}'))), values: [value] });
  mkdirSync(join(folder, 'shows'));
  writeFileSync(join(folder, 'shows/gate.dotsign'), encodeArchive({ kind: 'show', records: [record] }));
  const { signs } = await readConfig(configFile(north({ text: undefined, show: 'shows/gate.dotsign' }), folder), {});
  expect(signs[0].show).toMatchObject({
    pages: [{ zones: [{ content: { text: 'P {free}' } }] }],
    values: [{ ...value, start: '--' }],
  });
});

test.each(protocols.filter(({ capabilities }) => capabilities))('$id may start with no text', async ({ id }) => {
  const { signs } = await configOf({ signs: { north: { protocol: id, target: 'virtual:' } } });
  expect(signs[0].show.pages).toMatchObject([{ zones: [{ content: { text: '' } }] }]);
});

test('__proto__ is a name like any other', async () => {
  const json = JSON.stringify(north({ text: '{NAME}', values: { NAME: 5 } })).replace(/north|NAME/g, '__proto__');
  expect((await configOf(json)).signs).toMatchObject([
    { name: '__proto__', show: { values: [{ name: '__proto__' }] } },
  ]);
});

test('two paths of one adapter are one port', async () => {
  const [path, alias] = ['ttyUSB0', 'by-id'].map((name) => join(scratchFolder(), name));
  writeFileSync(path, '');
  symlinkSync(path, alias);
  const signs = { a: { ...NORTH, target: `serial:${path}` }, b: { ...NORTH, target: `serial:${alias}`, address: 2 } };
  const [a, b] = (await configOf({ signs })).signs;
  expect(a.port).toBe(b.port);
});

test('a Bluetooth name gives the protocol, and nothing is searched for yet', async () => {
  const { signs } = await configOf({ signs: { shop: { target: 'bluetooth:CoolLEDM', text: 'Open' } } });
  expect(signs).toMatchObject([{ protocol: { id: 'coolled-m' }, medium: 'bluetooth' }]);
});

test.each([
  ['signs', {}, /missing/],
  ['signs', { signs: {} }, /at least one/],
  ['signs', { signs: [] }, /an object/],
  ['mqqt', { mqqt: 1, ...north() }, /Did you mean “mqtt”/],
  ['mqtt', { mqtt: 'http://127.0.0.1', ...north() }, /mqtts:/],
  ['mqtt.ca', { mqtt: { url: 'mqtts://127.0.0.1', ca: 'none.pem' }, ...north() }, /none.pem: no such file/],
  ['mqtt.ca', { mqtt: { url: 'mqtt://127.0.0.1', ca: 'hub.json' }, ...north() }, /needs an mqtts/],
  ['http', { http: 70_000, ...north() }, /0 to 65535/],
  ['http.host', { http: { host: '0.0.0.0', port: 8418 }, ...north() }, /DOTSIGN_HTTP_TOKEN/],
  ['name', { name: 'a/b', ...north() }, /without/],
  ...['a/b', '+', 'a#', '', '..', 'a\0'].map((name) => [`signs.${name}`, { signs: { [name]: NORTH } }, /without/]),
  ['signs.value', { signs: { value: NORTH } }, /own topics/],
  ['signs.north', { signs: { north: null } }, /an object/],
  ['signs.north.colour', north({ colour: 'ff0000' }), /Did you mean “color/],
  ['signs.north.protocol', north({ protocol: undefined }), /missing/],
  ['signs.north.protocol', north({ protocol: 'cpowr' }), /Did you mean “cpower”/],
  ['signs.north.protocol', north({ protocol: undefined, target: 'bluetooth:AA:BB:CC:DD:EE:FF' }), /missing/],
  ['signs.north.target', north({ target: 'tcp://nowhere' }), /tcp:\/\/nowhere/],
  ['signs.north.target', north({ target: 'udp://127.0.0.1:9' }), /C-Power/],
  ['signs.b.target', { signs: { a: BUS, b: BUS } }, /“a” has the same/],
  ['signs.north.size', north({ size: '64' }), /64x16/],
  ['signs.north.colors', north({ colors: '64' }), /mono/],
  ['signs.north.address', north({ address: 300 }), /300/],
  ['signs.north.settings', north({ settings: { charst: 'x' } }), /charset/],
  ['signs.north.wiring', north({ wiring: { mirorr: true } }), /mirror/],
  ['signs.north.erase', north({ erase: 'yes' }), /true or false/],
  ['signs.north.effect', north({ effect: 'lft' }), /left/],
  ['signs.north.brightness', north({ brightness: 101 }), /0 to 100/],
  ['signs.north.accept.0', north({ accept: ['all'] }), /wear-flash/],
  ['signs.north.show', north({ show: 'x.dotsign' }), /not both/],
  ['signs.north.show', north({ text: undefined, show: 'x.dotsign' }), /x.dotsign: no such file/],
  ['signs.north.values.a+', north({ values: { 'a+': 1 } }), /cannot name a value/],
  ['signs.north.values.free', north({ values: { free: null } }), /string/],
  ['signs.north.values.free.fallBack', free({ fallBack: {} }), /Did you mean “fallback”/],
  ['signs.north.values.free.rules.0.when', free({ rules: [{ when: 'below', value: 1 }] }), /at-most/],
  ['signs.north.values.free.fallback', free({ fallback: { text: '😀', afterSeconds: 9 } }), /😀/],
  ['signs.north.text', north(FLASH), /wears out.*"accept": \["wear-flash"\]/],
])('a fault at %s is named', async (path, config, cause) => {
  const message = await faultOf(config);
  expect(message).toContain(`In the config, ${path}: `);
  expect(message).toMatch(cause);
});

test.each([
  ['{\n"signs": {}\n"http": 1}', /not valid JSON, in line 3/],
  ['{\n"signs": {\n// the gate\n}\n}', /not valid JSON, in line 3/],
  ['{\n"signs": {},\n"http": NaN,\n"name": "a"\n}', /not valid JSON, in line 3/],
  ['{\n"name": "open,\n"signs": {}\n}', /not valid JSON, in line 2/],
  ['{\n"signs": {\n', /not valid JSON, in line 2/],
  [Uint8Array.of(0x7b, 0xff, 0x7d), /not UTF-8/],
  ['[]', /must be an object/],
])('a file that is no config is refused: %s', async (file, cause) => expect(await faultOf(file)).toMatch(cause));

test.each([
  [{ mqtt: 'mqtt://me:s3cret@127.0.0.1', ...north() }, /DOTSIGN_MQTT_PASSWORD/],
  [{ mqtt: 'mqtt//me:s3cret@127.0.0.1', ...north() }, /mqtt: /],
  [{ mqtt: { url: 'mqtt://127.0.0.1', password: 's3cret' }, ...north() }, /DOTSIGN_MQTT_PASSWORD/],
  [{ http: { port: 1, token: 's3cret' }, ...north() }, /DOTSIGN_HTTP_TOKEN/],
  ['{"password": s3cret}', /not valid JSON/],
])('a secret in the file is not repeated: %j', async (config, cause) => {
  const message = await faultOf(config);
  expect(message).toMatch(cause);
  expect(message).not.toContain('s3cret');
});

test('a config in UTF-16, as Windows PowerShell writes it, is read', async () => {
  const file = Buffer.from(`\ufeff${JSON.stringify({ signs: { 南门: NORTH } })}`, 'utf16le');
  expect((await configOf(file)).signs.map(({ name }) => name)).toEqual(['南门']);
});

test('a password needs a user name, which the address may hold', async () => {
  const env = { DOTSIGN_MQTT_PASSWORD: 's3cret' };
  expect(await faultOf({ mqtt: 'mqtt://127.0.0.1', ...north() }, env)).toContain('mqtt.username');
  const { mqtt } = await configOf({ mqtt: 'mqtt://me@127.0.0.1', ...north() }, env);
  expect(mqtt).toMatchObject({ password: 's3cret', label: 'mqtt://127.0.0.1' });
});
