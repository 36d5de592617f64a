import { describe, expect, test } from 'vitest';
import { effects } from '../../../src/protocols/cpower/effects.ts';
import { protocol } from '../../../src/protocols/cpower/index.ts';
import { encodeSimple, smallestPicture } from '../../../src/protocols/cpower/picture.ts';
import { rehearse, Stage } from '../../../src/protocols/rehearse.ts';
import { boundsOf, createBitmap, drawBitmap } from '../../../src/raster/bitmap.ts';
import { encodeGif } from '../../../src/raster/gif.ts';
import { broadcast, connect } from '../../support/serial-link.ts';
import { finish, useSimulatedClock } from '../../support/clock.ts';
import { speckles } from '../../support/pictures.ts';
import { seeded } from '../../support/seeded.ts';
import { contentsOf, dotsScene, signOf, textScene } from '../../support/scenes.ts';
import { columns, dotsZone, pageOf, problemBeforeSending, rect, sceneOfPages, zoneOf } from '../../support/zones.ts';

const sign = signOf(protocol);
const whole = boundsOf(sign);
const envelope = protocol.envelope(sign, 'serial');
const send = (scene, shown?, to = sign) => rehearse(protocol, to, 'serial', scene, shown);
const inColumns = (...seeds) => sceneOfPages(columns(sign, seeds));
const packetsIn = ({ frames }) =>
  frames.map((frame) => envelope.unwrap(frame, 'host')).filter(({ code }) => code !== 1);
const subCommandsIn = (sent) => packetsIn(sent).flatMap(({ code }) => (code > 0xff ? code & 0xff : []));
const words = (...runs) => ({ kind: 'text', runs, align: 'center', size: 12 });
const red = (text) => ({ text, color: 0xff0000 });

function photo(size) {
  const random = seeded(1);
  return drawBitmap(size, () => Math.floor(random() * 0x1000000));
}

describe('a scene', () => {
  test('still dots go into windows, and write no flash', () => {
    const sent = send(inColumns(1, 2, 3, 4, 5, 6, 7, 8));
    expect(subCommandsIn(sent)).toEqual([0x01, ...Array(8).fill(0x03)]);
    expect(sent.display.scene).toEqual(inColumns(1, 2, 3, 4, 5, 6, 7, 8));
    expect(sent.notices).toEqual([]);
  });

  test('dots that move go as a programme, with a notice that it is stored', () => {
    const scene = dotsScene(sign, speckles({ width: 700, height: 16 }), 'left', 100);
    const sent = send(scene, inColumns(1));
    expect(subCommandsIn(sent)).toEqual([0x06, 0x81, 0x82, 0x84, 0x8c, 0x86]);
    expect(sent.display.scene).toEqual(scene);
    expect(sent.notices.map(({ en }) => en)).toEqual([expect.stringContaining('flash')]);
  });

  test.each(effects.list)('the effect $id arrives, on dots and on text', ({ id }) => {
    for (const zone of [dotsZone(whole, [speckles(sign)], id), zoneOf(whole, words(red('Hi')), id)]) {
      expect(send(sceneOfPages(pageOf(zone))).display.scene.pages[0].zones).toEqual([zone]);
    }
  });

  test.each(['static', 'up', 'down', 'snow'])('several screenfuls all arrive in order with %s', (effect) => {
    const screens = [1, 2, 3].map((seed) => speckles(sign, '7', seed));
    const { display, notices } = send(sceneOfPages(pageOf(dotsZone(whole, screens, effect))));
    expect(contentsOf(display.scene)).toEqual([screens]);
    expect(notices.some(({ en }) => en.includes('first screenful'))).toBe(effect === 'snow');
  });

  test('an animation is a GIF that keeps each frame’s time', () => {
    const frames = [120, 40].map((ms) => ({ bitmap: speckles(sign, '7', ms), ms }));
    const scene = sceneOfPages(pageOf(zoneOf(whole, { kind: 'animation', frames })));
    expect(send(scene).display.scene).toEqual(scene);
  });

  test.each(['time', 'time-seconds', 'date', 'date-time', 'analogue'])('the card runs a %s clock', (format) => {
    const scene = sceneOfPages(pageOf(zoneOf(whole, { kind: 'clock', format, color: 0xff00 })));
    expect(send(scene).display.scene).toEqual(scene);
  });

  test('pages keep their zones, pictures, clocks, text and schedules', () => {
    const clock = { kind: 'clock', format: 'time', color: 0xffff00 };
    const [left, right] = [rect(0, 0, 20, 16), rect(20, 0, 44, 16)];
    const ticker = zoneOf(right, words(red('停'), { text: 'P', color: 0xff }), 'left');
    const scene = sceneOfPages(
      { ...pageOf(zoneOf(left, clock), ticker), schedule: { weekdays: [1, 2], from: '08:30', until: '17:00' } },
      { ...columns(sign, [1, 2], 'blink'), schedule: { weekdays: [6], from: '22:00', until: '06:00' } },
      pageOf(zoneOf(right, clock), zoneOf(left, words(red('Hi')), 'up')),
    );
    const sent = send(scene);
    expect(subCommandsIn(sent).slice(5)).toEqual([0x87, 0x85, 0x88, 0x88, 0x8b, 0x8b, 0x8b, 0x8b]);
    expect(sent.display.scene).toEqual(scene);
  });

  test('nothing of an earlier show stays behind', () => {
    const schedule = { weekdays: [1], from: '08:00', until: '09:00' };
    const earlier = sceneOfPages({ ...columns(sign, [1, 2]), schedule }, columns(sign, [3]));
    for (const scene of [inColumns(4), sceneOfPages(columns(sign, [4], 'blink'))]) {
      expect(send(scene, earlier).display.scene).toEqual(scene);
    }
  });

  test.each([
    ['static', false],
    ['static', true],
    ['left', false],
    ['left', true],
  ])('a %s message outlives a restart only if kept (%s)', (effect, keep) => {
    const scene = sceneOfPages(columns(sign, [1], effect));
    const stage = new Stage(protocol, { ...sign, keep }, 'serial');
    stage.play(stage.driver.show(scene));
    stage.virtual.restart();
    expect(stage.virtual.display().scene.pages).toEqual(keep ? scene.pages : []);
  });
});

describe('the card’s own font', () => {
  test('is offered only when chosen', () => {
    expect(protocol.capabilities(sign).boardFont).toBeUndefined();
    const { charset } = protocol.capabilities({ ...sign, lettering: 'board' }).boardFont;
    expect(charset.missing('停车\nP\0\r🙂')).toEqual(['\0', '\r', '🙂']);
  });

  test('text whose bytes are the frame’s markers stays text', () => {
    const scene = textScene(sign, 'ギオカ?\n/*1*/');
    expect(contentsOf(send(scene).display.scene)).toEqual(contentsOf(scene));
  });

  test('colours beyond the seven are named in a notice', () => {
    const scene = sceneOfPages(pageOf(zoneOf(whole, words(red('A'), { text: 'B', color: 0x202000 }))));
    const { display, notices } = send(scene, undefined, { ...sign, colors: 'full' });
    expect(display.scene.pages[0].zones[0].content.runs[1]).toEqual({ text: 'B', color: 0xffff00 });
    expect(notices).toHaveLength(1);
  });
});

describe('fewest bytes', () => {
  const large = { width: 192, height: 32 };

  test.each([
    ['one colour', speckles(sign, 'mono'), 'simple'],
    ['a flat picture', createBitmap(192, 32, 0xffffff), 'gif'],
    ['a few dimmed colours', drawBitmap(large, (x) => (x % 3) * 0x404040), 'gif'],
  ])('%s takes the smaller encoding', (_, bitmap, kind) => {
    const lengths = [encodeSimple(bitmap, 'letter').length, encodeGif([{ bitmap, ms: 0 }]).length];
    const chosen = smallestPicture(bitmap, 'letter');
    expect([chosen.kind, chosen.file.length]).toEqual([kind, Math.min(...lengths)]);
  });

  test('a photograph keeps every colour, though a GIF would be smaller', () => {
    const scene = dotsScene(sign, photo(sign));
    expect(contentsOf(send(scene, undefined, { ...sign, colors: 'full' }).display.scene)).toEqual(contentsOf(scene));
  });

  test.each([
    ['static', 0x03],
    ['left', 0x86],
  ])('a change in one %s zone sends that zone alone', (effect, subCommand) => {
    const [before, after] = [3, 9].map((seed) => sceneOfPages(columns(sign, [1, 2, seed, 4], effect)));
    const sent = send(after, before);
    expect(subCommandsIn(sent)).toEqual([subCommand]);
    expect(sent.byteCount).toBeLessThan(send(after).byteCount / 4);
    expect(sent.display.scene).toEqual(after);
  });

  test.each([200, 500])('packets of %i bytes are numbered, full but for the last, and never empty', (packetSize) => {
    const to = { ...sign, colors: 'full', settings: { packetSize } };
    const packets = packetsIn(send(dotsScene(sign, photo(sign)), undefined, to)).slice(1);
    const total = 11 + 8 + 3 * 64 * 16;
    const count = Math.ceil(total / packetSize);
    expect(packets.map(({ header, body }) => [header.index, header.last, body.length + Number(!header.index)])).toEqual(
      Array.from({ length: count }, (_, index) => [index, count - 1, Math.min(packetSize, total - index * packetSize)]),
    );
  });
});

describe('what the card cannot take', () => {
  const overnight = { ...columns(sign, [1]), schedule: { weekdays: [1], from: '22:00', until: '06:00' } };

  test.each([
    ['a zone off the screen', sceneOfPages(pageOf(zoneOf(rect(0, 1, 64, 16), words(red('A'))))), 'does not fit'],
    ['sixteen zones', inColumns(...Array(16).keys()), 'shows at most 8'],
    ['101 pages', sceneOfPages(...Array(101).fill(columns(sign, [1]))), 'holds 100 pages'],
    ['102 plans', sceneOfPages(...Array(51).fill(overnight)), 'needs 102 play plans'],
    ['over 256 packets', dotsScene(sign, photo({ width: 3000, height: 16 }), 'left'), 'it holds 128000'],
    ['a terminator in the text', textScene(sign, 'A\0B'), 'character set lacks'],
  ])('%s is refused before a byte is sent', (_, scene, expected) => {
    const problem = problemBeforeSending(protocol, sign, scene);
    expect(problem).toMatchObject({ kind: 'invalid', message: expect.stringContaining(expected) });
  });
});

describe('over a link', { timeout: 120_000 }, () => {
  useSimulatedClock();
  const small = { ...sign, settings: { packetSize: 100 } };

  test('a broadcast is shown, never answered, and not confirmed', async () => {
    const scene = inColumns(1, 2);
    expect(await broadcast(protocol, small, scene)).toEqual({ kind: 'sent', replies: 0, shown: scene });
  });

  test('a card that marks its replies is sent nothing but packets', async () => {
    const { transport, link } = connect(protocol, small);
    const starts = new Set();
    transport.mischief.request = (bytes) => (starts.add(bytes[0]), [{ bytes }]);
    expect((await finish(link.send(inColumns(1)))).kind).toBe('confirmed');
    expect([...starts]).toEqual([0xa5]);
  });

  test.each([false, true])(
    'a card that answers an echo test with its very bytes is confirmed (echo: %s)',
    async (echo) => {
      const { transport, link } = connect(protocol, small);
      const unmarked = (frame) => {
        const reply = envelope.unwrap(frame, 'sign');
        return reply.code === protocol.commands.echo.code
          ? envelope.wrap({ ...reply, body: reply.body.subarray(1) }, 'host')
          : frame;
      };
      transport.mischief = { echo, reply: (frame) => [{ bytes: unmarked(frame) }] };
      expect((await finish(link.send(inColumns(1)))).kind).toBe('confirmed');
    },
  );

  test('an adapter’s echo does not confirm a send', async () => {
    const { transport, link } = connect(protocol, small);
    transport.mischief = { echo: true, request: () => [] };
    expect((await finish(link.send(inColumns(1)))).kind).toBe('failed');
  });

  test('an adapter’s echo is not a card', async () => {
    const { transport, link } = connect(protocol, small);
    transport.mischief = { echo: true, request: () => [] };
    expect((await finish(link.run((driver) => driver.probe()))).kind).toBe('failed');
  });

  test('a repeated acknowledgement does not pass for that of a lost last packet', async () => {
    const { transport, link } = connect(protocol, small);
    const isLast = (bytes) => {
      const { header } = bytes.length > 1 ? envelope.unwrap(bytes, 'host') : { header: {} };
      return header.index > 0 && header.index === header.last;
    };
    transport.mischief.reply = (bytes) => [{ bytes }, { bytes }];
    transport.mischief.request = (bytes) => (isLast(bytes) ? [] : [{ bytes }]);
    expect((await finish(link.send(inColumns(1)))).kind).toBe('failed');
  });

  test.each([
    ['static', false],
    ['static', true],
    ['up', false],
    ['up', true],
  ])('a restart before any request of a %s send (kept: %s) is mended', async (effect, keep) => {
    const [old, scene] = [1, 3].map((seed) => sceneOfPages(columns(sign, [seed, seed + 1], effect)));
    for (let left = send(scene, old, { ...small, keep }).frames.length; left > 0; left--) {
      const { card, transport, link } = connect(protocol, small, { keep });
      await finish(link.send(old));
      let requests = 0;
      transport.mischief.request = (bytes) => (++requests === left && card.restart(), [{ bytes }]);
      expect((await finish(link.send(scene))).kind).toBe('confirmed');
      expect(card.display().scene).toEqual(scene);
    }
  });
});
