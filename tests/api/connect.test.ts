import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect, identify, Problem } from '../../src/api/node.ts';
import { answerDiscovery } from '../../src/drivers/cpower/virtual/discovery.ts';
import { encodeArchive } from '../../src/formats/archive/archive.ts';
import { showRecord } from '../../src/formats/archive/entries.ts';
import { encodePng } from '../../src/raster/png.ts';
import { DEFAULT_STYLE, pageOf, showOf } from '../../src/show/show.ts';
import { onLoopback } from '../rig/node.ts';
import { protocolOf, protocols } from '../support/cable.ts';
import { useBuiltFonts } from '../support/library-fonts.ts';
import { asPng, sheet } from '../support/logos.ts';
import { speckles } from '../support/pictures.ts';
import { contentsOf, signOf } from '../support/scenes.ts';

useBuiltFonts();

const SIZE = { width: 64, height: 16 };

async function connected(id, options = {}, { medium = 'tcp', real = {} } = {}) {
  const protocol = protocolOf(id);
  const virtual = protocol.virtualSign(
    signOf(protocol, { ...SIZE, colors: options.colors ?? protocol.panels[0].colors, ...real }),
    medium,
  );
  const rig = await onLoopback(virtual, medium);
  const sign = await connect(rig.target, { protocol: id, ...SIZE, ...options });
  onTestFinished(() => sign.close());
  return { sign, rig, virtual, shown: () => contentsOf(virtual.display().scene) };
}

test.each(protocols.filter(({ capabilities }) => capabilities))(
  'a virtual $id takes a text',
  async ({ id, trustsConnection }) => {
    const sign = await connect('virtual:', { protocol: id, erase: true });
    expect((await sign.show('Hi')).outcome).toBe(trustsConnection ? 'sent' : 'confirmed');
    await sign.close();
  },
);

describe('values', () => {
  test('are played, with their formats and rules', async () => {
    const { sign, shown } = await connected('cpower', { lettering: 'board' });
    const free = { start: 7, format: { digits: 2 }, rules: [{ when: 'equals', value: '0', text: 'FULL' }] };
    const playing = await sign.play('{level} {free}', { values: { free, level: 'B', spare: '' } });
    expect([shown(), playing.notices.at(-1)]).toEqual([['B 07'], expect.stringContaining('{spare}')]);
    for (const value of [2, 1, 0]) playing.set('free', value);
    expect([(await playing.updated()).outcome, shown()]).toEqual(['confirmed', ['B FULL']]);
    expect(() => playing.set('fre', 1)).toThrow(/no value called “fre”/);
    playing.set('level', '😀');
    await expect(playing.updated()).rejects.toMatchObject({ kind: 'invalid' });
    playing.stop();
    await expect(playing.updated()).rejects.toMatchObject({ kind: 'cancelled' });
    expect(shown()).toEqual(['B FULL']);
  });

  test('that would write flash are shown, but played only with consent', async () => {
    const sign = await connect('virtual:', { protocol: 'coolled' });
    onTestFinished(() => sign.close());
    const values = { n: 1 };
    expect((await sign.show('{n}', { values })).outcome).toBe('confirmed');
    await expect(sign.play('{n}', { values })).rejects.toMatchObject({ kind: 'consent' });
    const { notices } = await sign.play('{n}', { values, accept: ['wear-flash'] });
    expect(notices).toContain('Changes go at most every 5 s.');
  });

  test.each([
    [[], /must be an object/],
    [{ 'a b': 1 }, /“a b” cannot name a value/],
    [{ n: {} }, /n must be a text or a finite number/],
    [{ n: { start: 1, fallbak: {} } }, /Did you mean “fallback”/],
    [{ n: { start: 1, format: { digits: 0 } } }, /wrong format\.digits/],
  ])('%j is refused with its cause', async (values, cause) => {
    const sign = await connect('virtual:', { protocol: 'cpower' });
    onTestFinished(() => sign.close());
    await expect(sign.play('{n}', { values })).rejects.toThrow(cause);
  });
});

test('a text, the controls and a command reach a sign over TCP', async () => {
  const { sign, virtual, shown } = await connected('cpower', { colors: '7', lettering: 'board' });
  const { outcome, notices } = await sign.show('Hello', { color: 0x00ff00, effect: 'left' });
  expect([outcome, shown()]).toEqual(['confirmed', ['Hello']]);
  expect(virtual.display().scene.pages[0].zones[0]).toMatchObject({
    effect: 'left',
    content: { runs: [{ color: 0x00ff00 }] },
  });
  expect(notices.join()).toContain('own font');
  await sign.setBrightness(100);
  await sign.setPower(false);
  await sign.setClock(new Date(2031, 4, 6, 7, 8, 9));
  expect(virtual.display()).toMatchObject({ on: false, brightness: 100 });
  expect(JSON.stringify((await sign.run('readTime', {})).reply)).toContain('2031-05-06T07:08:09');
});

test('a bitmap goes dot for dot over UDP, and so does a picture file', async () => {
  const { sign, shown } = await connected('onbon-bx5', { colors: 'rg' }, { medium: 'udp' });
  const [first, second] = [1, 2].map((seed) => speckles(SIZE, 'rg', seed));
  await sign.show(first);
  expect(shown()).toEqual([[first]]);
  await sign.show(encodePng(second));
  expect(shown()).toEqual([[second]]);
});

test('a black logo on white lights in the colour that is asked for, or is sent as it is', async () => {
  const { sign, shown } = await connected('onbon-bx5', { colors: 'rg' }, { medium: 'udp' });
  const colorsShown = () => new Set(shown()[0][0].pixels);
  const logo = asPng(sheet(0xffffff, 0, 0));
  await sign.show(logo, { color: 0x00ff00 });
  expect(colorsShown()).toEqual(new Set([0, 0x00ff00]));
  await sign.show(logo, { color: 0x00ff00, rendering: 'original' });
  expect(colorsShown()).toEqual(new Set([0, 0xffff00]));
});

test('a stored show file is sent with the fonts that it brings', async () => {
  const sign = await connect('virtual:', { protocol: 'coolled-ux', width: 128, height: 64 });
  const { outcome, notices } = await sign.show(readFileSync('tests/files/format-1/show.dotsign'));
  expect([outcome, notices.filter((notice) => /font.*(missing|not)/.test(notice))]).toEqual(['confirmed', []]);
  await sign.close();
});

test('calls that are made at once are queued, with progress', async () => {
  const { sign, shown } = await connected('gat1055', { lettering: 'board' });
  const fractions = [];
  const calls = ['One', 'Two', 'Six'].map((text) =>
    sign.show(text, { erase: true, onProgress: ({ fraction }) => fractions.push(fraction) }),
  );
  expect((await Promise.all(calls)).map(({ outcome }) => outcome)).toEqual(Array(3).fill('confirmed'));
  expect([shown(), fractions[0], fractions.at(-1)]).toEqual([['Six'], 0, 1]);
});

test('a sign that has hung up is connected again, and one that was closed is not', async () => {
  const { sign, rig, shown } = await connected('gat1055', { lettering: 'board', erase: true });
  rig.inject.reply = () => 'hang up';
  await expect(sign.show('One')).rejects.toMatchObject({ kind: 'disconnected' });
  delete rig.inject.reply;
  await sign.show('Two');
  expect(shown()).toEqual(['Two']);
  await sign.close();
  await expect(sign.show('Six')).rejects.toThrow('has been closed');
});

test('a signal cancels a call that is under way, and one that waits', async () => {
  const { sign, rig } = await connected('gat1055', { erase: true });
  const cancel = new AbortController();
  rig.inject.reply = () => (cancel.abort(), []);
  const ended = await Promise.allSettled([
    sign.show('One', { signal: cancel.signal }),
    sign.setPower(false, { signal: cancel.signal }),
  ]);
  expect(ended.map(({ reason }) => reason instanceof Problem && reason.kind)).toEqual(['cancelled', 'cancelled']);
});

test('a send that would erase stored work needs `erase`', async () => {
  const { sign, shown } = await connected('listen-gen6', { lettering: 'board', colors: 'rg' });
  await expect(sign.show('New')).rejects.toMatchObject({
    kind: 'consent',
    message: expect.stringContaining('erase: true'),
  });
  expect(shown()).toEqual([]);
  await sign.show('New', { erase: true });
  expect(shown()).toEqual(['New']);
});

test('`play` keeps a clock going until it is stopped', async () => {
  const { sign, shown } = await connected('onbon-bx5');
  const clock = showOf(pageOf({ kind: 'clock', format: 'time-seconds', color: 0xff0000, style: DEFAULT_STYLE }));
  const playing = await sign.play(encodeArchive({ kind: 'show', records: [await showRecord('Clock', clock)] }));
  const first = shown();
  await expect.poll(shown).not.toEqual(first);
  playing.stop();
  await playing.finished;
});

test('a board that says by UDP which framing it needs gets that', async () => {
  const protocol = protocolOf('cpower');
  const real = { settings: { mac: '00606e000001' } };
  const socket = createSocket('udp4');
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  socket.on('message', (query, { port, address }) =>
    socket.send(answerDiscovery(signOf(protocol, real), query), port, address),
  );
  const { udpPort } = protocol.discovery;
  protocol.discovery.udpPort = socket.address().port;
  onTestFinished(() => void (socket.close(), (protocol.discovery.udpPort = udpPort)));
  const { sign, shown } = await connected('cpower', { lettering: 'board' }, { real });
  await sign.show('New');
  expect(shown()).toEqual(['New']);
});

describe('what is wrong is named', () => {
  test.each([
    ['virtual:', { protocol: 'cpowr' }, 'Did you mean “cpower”'],
    ['virtual:', { protocol: 'cpower', heigth: 16 }, 'Unknown option “heigth”. Did you mean “height”'],
    ['virtual:', { protocol: 'cpower', settings: { packetSise: 64 } }, 'Unknown setting “packetSise”'],
    ['virtual:', { protocol: 'cpower', settings: { packetSize: '64' } }, '“packetSize” must be a number'],
    ['virtual:', { protocol: 'cpower', width: 0 }, 'width must be'],
    ['virtual:', { protocol: '2a-led', colors: 'full' }, 'Choose from: mono'],
    ['tcp://127.0.0.1:9', {}, 'Say which protocol'],
    ['tcp://127.0.0.1:9', { protocol: '2a-led' }, 'cannot be reached over this kind of connection'],
    ['COM3', { protocol: 'cpower' }, '“COM3” is not a target. Did you mean “serial:COM3”?'],
    ['/dev/ttyUSB0', { protocol: 'cpower' }, 'Did you mean “serial:/dev/ttyUSB0”?'],
    ['127.0.0.1:5200', { protocol: 'cpower' }, 'Did you mean “tcp://127.0.0.1:5200”?'],
    [new URL('tcp://127.0.0.1:9'), { protocol: 'cpower' }, '“target” must be a string'],
    ['virtual:', null, '“options” must be an object'],
    ['virtual:', { width: '64' }, 'width must be a whole number from 1 to 4096, not the text “64”'],
    ['virtual:', { colors: 7 }, '“colors” must be a string'],
    ['virtual:', { signal: new AbortController() }, '“signal” must be an AbortSignal'],
    ['the gate', { protocol: 'cpower' }, 'Write tcp://host:port'],
    ['tcp://127.0.0.1', { protocol: 'cpower' }, 'not a network address'],
  ])('connect(%j, %j)', (target, options, words) => expect(connect(target, options)).rejects.toThrow(words));

  test.each([
    [(sign) => sign.show({ width: 4, height: 2, pixels: new Uint32Array(7) }), 'needs 8 pixels, and this one has 7'],
    [(sign) => sign.play('Hi', null), '“options” must be an object'],
    [(sign) => sign.show('Hi', { onProgress: true }), '“onProgress” must be a function'],
    [(sign) => sign.setPower(true, { signal: 500 }), '“signal” must be an AbortSignal'],
    [(sign) => sign.setPower('off'), '“on” must be true or false'],
    [(sign) => sign.setClock(Date.now()), '“date” must be a Date'],
    [(sign) => sign.show(42), 'must be a text, a bitmap'],
    [(sign) => sign.show('Hi', { colour: 1 }), 'Did you mean “color”'],
    [(sign) => sign.show(new Uint8Array()), 'empty'],
    [(sign) => sign.setBrightness(101), 'from 0 to 100'],
    [(sign) => sign.setPower('off'), 'true or false'],
    [(sign) => sign.run('setBrightnes', {}), 'Did you mean “setBrightness”'],
    [(sign) => sign.run('setBrightness', {}), '“level” is missing'],
    [(sign) => sign.run('setBrightness', { level: 1, extra: 2 }), 'Unknown field “extra”'],
    [(sign) => sign.readSize(), 'cannot do that'],
  ])('%s', async (call, words) => {
    const sign = await connect('virtual:');
    await expect(call(sign)).rejects.toThrow(words);
    await sign.close();
  });

  test('identify, off a cable', () => expect(identify('tcp://127.0.0.1:9')).rejects.toThrow('Only a serial port'));
});
