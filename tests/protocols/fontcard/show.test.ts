import { describe, expect, test } from 'vitest';
import { protocol } from '../../../src/drivers/fontcard/index.ts';
import * as notices from '../../../src/drivers/fontcard/notices.ts';
import { createBitmap, crop, fillRect } from '../../../src/raster/bitmap.ts';
import { GREEN, RED } from '../../../src/raster/colors.ts';
import { DEFAULT_STYLE } from '../../../src/show/show.ts';
import { renderText } from '../../../src/text/render.ts';
import { fonts } from '../../support/fonts.ts';
import { speckles } from '../../support/pictures.ts';
import { contentsOf, dotsScene } from '../../support/scenes.ts';
import { connect, dots, namesOf, pages, words, zone } from './card.ts';

const WHOLE = { x: 0, y: 0, width: 64, height: 32 };
const TOP = { ...WHOLE, height: 16 };
const BOTTOM = { ...TOP, y: 16 };
const CLOCK = { kind: 'clock', format: 'time-seconds', color: GREEN };

const bytesIn = ({ frames }) => frames.reduce((sum, frame) => sum + frame.length, 0);
const count = ({ frames }, name) => namesOf(frames).filter((found) => found === name).length;
const noise = (box, seed) => dots(speckles(box, '7', seed));

const WIDE = { width: 192, height: 32 };

async function screenOfText(digit) {
  const runs = [{ text: `Car park North, level ${digit}\nOpen 06:30 to 23:00 daily`, color: RED }];
  const style = { ...DEFAULT_STYLE, size: 16, align: 'left' };
  return (await renderText(fonts, runs, style, { ...WIDE, flow: 'screens' })).bitmaps[0];
}

describe('still dots', () => {
  test('are drawn, and nothing is stored', () => {
    const card = connect();
    const scene = pages([zone(WHOLE, noise(WHOLE, 1))]);
    expect(card.show(scene).notices).toEqual([]);
    expect(contentsOf(card.scene())).toEqual(contentsOf(scene));
    expect(card.run('countPictures')).toEqual({ count: 0 });
    card.loopback.virtual.restart();
    expect(card.scene().pages).toEqual([]);
  });

  test('go as a rectangle where they are a block, and as points where they are scattered', () => {
    const bitmap = createBitmap(64, 32);
    fillRect(bitmap, { x: 0, y: 0, width: 20, height: 20 }, RED);
    for (let x = 30; x < 60; x += 2) fillRect(bitmap, { x, y: 5, width: 1, height: 1 }, RED);
    const sent = connect().show(dotsScene(WHOLE, bitmap));
    expect([count(sent, 'fillRectangle'), count(sent, 'drawPoints')]).toEqual([1, 1]);
    expect(sent.frames[namesOf(sent.frames).indexOf('drawPoints')]).toHaveLength(18 + 15 * 4);
  });

  test('on a lit background cost one fill more than on a dark one', async () => {
    const bitmap = await screenOfText(1);
    const inverse = { ...bitmap, pixels: bitmap.pixels.map((color) => (color ? 0 : GREEN)) };
    const [plain, filled] = [bitmap, inverse].map((screen) => connect(WIDE).show(dotsScene(WIDE, screen)));
    expect(bytesIn(filled) - bytesIn(plain)).toBe(17 + 24);
  });

  test('one changed digit costs at most 15% of a screen full of text', async () => {
    const scenes = (await Promise.all(Array.from('0123456789', screenOfText))).map((bitmap) => dotsScene(WIDE, bitmap));
    for (const [digit, scene] of scenes.entries()) {
      const card = connect(WIDE);
      const shown = scenes.at(digit - 1);
      const whole = card.show(shown);
      expect(bytesIn(card.show(scene, shown))).toBeLessThanOrEqual(0.15 * bytesIn(whole));
      expect(contentsOf(card.scene())).toEqual(contentsOf(scene));
    }
  });

  test.each([
    ['own', 'setPenInk', 'setTextInk'],
    ['unused', 'fillRectangle', 'drawPoints'],
  ])('with the pen setting “%s” use %s and not %s', (pen, used, unused) => {
    const card = connect({ settings: { pen } });
    const scene = pages([zone(WHOLE, noise(WHOLE, 2))]);
    const names = namesOf(card.show(scene).frames);
    expect(names).toContain(used);
    expect(names).not.toContain(unused);
    expect(contentsOf(card.scene())).toEqual(contentsOf(scene));
  });

  test('replace a programme that was playing, on a card that was on standby', () => {
    const card = connect({ lettering: 'board' });
    card.show(pages([zone(WHOLE, words('Old'), 'left')]));
    card.run('setPower', { on: false });
    const scene = pages([zone(WHOLE, noise(WHOLE, 3))]);
    card.show(scene);
    expect(card.loopback.virtual.display().on).toBe(true);
    expect(contentsOf(card.scene())).toEqual(contentsOf(scene));
  });
});

describe('stored pictures', () => {
  test('are used when the message is to be kept, with a notice, and outlive the power', () => {
    const card = connect({ keep: true });
    const scene = pages([zone(WHOLE, noise(WHOLE, 1))]);
    expect(card.show(scene).notices).toEqual([notices.writesFlash]);
    card.loopback.virtual.restart();
    expect(contentsOf(card.scene())).toEqual(contentsOf(scene));
  });

  test.each([
    ['mono', {}, 1],
    ['7', {}, 4],
    ['mono', { trueColor: true }, 24],
  ])('in %s colours with %o have %i bits', (colors, settings, depth) => {
    const card = connect({ keep: true, colors, settings });
    card.show(dotsScene(WHOLE, speckles(WHOLE, colors)));
    expect(card.run('describePicture', { picture: 60_000 })).toMatchObject({ width: 64, height: 32, depth });
  });

  test.each(protocol.capabilities(connect().sign).effects.slice(1))('carry the effect $id', ({ id }) => {
    const card = connect();
    const content = dots(speckles(WHOLE, '7', 1), speckles(WHOLE, '7', 2));
    expect(card.show(pages([zone(WHOLE, content, id)])).notices).toContain(notices.writesFlash);
    expect(card.scene().pages).toMatchObject([{ seconds: 4, zones: [{ effect: id, content }] }]);
  });

  test('are not written again when only the effect changes', () => {
    const card = connect();
    const [first, second] = ['left', 'up'].map((effect) => pages([zone(WHOLE, noise(WHOLE, 1), effect)]));
    card.show(first);
    expect(count(card.show(second, first), 'storePicture')).toBe(0);
    expect(card.scene().pages[0].zones[0].effect).toBe('up');
  });

  test('play an animation, and a frame that recurs is stored once', () => {
    const card = connect();
    const frames = [1, 2, 1].map((seed, index) => ({ bitmap: speckles(WHOLE, '7', seed), ms: 100 + 50 * index }));
    card.show(pages([zone(WHOLE, { kind: 'animation', frames })]));
    expect(card.scene().pages[0].zones[0].content).toEqual({ kind: 'animation', frames });
    expect(card.run('countPictures')).toEqual({ count: 2 });
  });
});

describe('zones and pages', () => {
  test('a zone that is the same on every page is drawn, while the other takes turns', () => {
    const card = connect();
    const logo = noise(TOP, 1);
    card.show(pages([zone(TOP, logo), zone(BOTTOM, noise(BOTTOM, 2), 'up')], [zone(TOP, logo), zone(BOTTOM, CLOCK)]));
    const [canvas, picture, canvasAgain, clock] = contentsOf(card.scene());
    expect([crop(canvas[0], TOP)]).toEqual(logo.bitmaps);
    expect([picture, canvasAgain, clock]).toEqual([noise(BOTTOM, 2).bitmaps, canvas, 'time-seconds']);
  });

  test('pages of different layouts go as whole screens, and say what is lost', () => {
    const card = connect();
    const sent = card.show(pages([zone(WHOLE, noise(WHOLE, 1))], [zone(TOP, CLOCK), zone(BOTTOM, noise(BOTTOM, 2))]));
    expect(sent.notices).toEqual([notices.pagesFlattened, notices.leftOut, notices.writesFlash]);
    const [[first, second]] = contentsOf(card.scene());
    expect([first, crop(second, BOTTOM)]).toEqual([speckles(WHOLE, '7', 1), speckles(BOTTOM, '7', 2)]);
  });

  test('only the zone that changed is sent', () => {
    const card = connect({ lettering: 'board' });
    const [first, second] = ['12', '11'].map((free) => pages([zone(TOP, words('车位')), zone(BOTTOM, words(free))]));
    card.show(first);
    expect(namesOf(card.show(second, first).frames)).toEqual(['loadText', 'getRegion']);
    expect(contentsOf(card.scene())).toEqual(['车位', '11']);
  });
});

describe('the card’s own font', () => {
  test('text stays text, in a temporary programme with the chosen font', () => {
    const card = connect({ lettering: 'board', settings: { font: 3 } });
    const text = '100% %HH|ZU \\n 欢迎';
    card.show(pages([zone(WHOLE, words(text), 'left')]));
    expect(card.run('getProgramme', { scope: 'temporary' }).programme.content).toMatchObject({
      text,
      entry: 'left',
      format: { font: 3, ink: 'green', singleLine: true },
    });
  });

  test('a line break keeps its line while scrolling', () => {
    const card = connect({ lettering: 'board' });
    card.show(pages([zone(WHOLE, words('A\nB'), 'left')]));
    expect(contentsOf(card.scene())).toEqual(['A\nB']);
  });
});

test.each([
  ['a character outside GB2312', [zone(WHOLE, words('Łódź'))], 'lacks: Ł'],
  ['a zero byte', [zone(WHOLE, words('a\0b'))], 'lacks: \0'],
  ['too long a text', [zone(WHOLE, words('x'.repeat(1201)))], 'Cut about 1 character ('],
  ['a zone off the screen', [zone({ ...TOP, x: 1 }, CLOCK)], 'does not fit'],
  ['four zones', Array(4).fill(zone(TOP, CLOCK)), 'at most 3'],
  [
    '65 screens',
    [zone(WHOLE, dots(...Array(65).fill(createBitmap(64, 32))))],
    'needs 65 screens, and this sign holds 64',
  ],
])('%s is refused before the first step', (_, zones, cause) => {
  const conversation = connect().loopback.driver.show(pages(zones));
  expect(() => conversation.next()).toThrow(
    expect.objectContaining({ kind: 'invalid', message: expect.stringContaining(cause) }),
  );
});

test('a card with a smaller screen than we were told refuses the send', () => {
  const card = connect();
  card.run('setSize', { width: 32, height: 32 });
  expect(() => card.show(pages([zone(WHOLE, noise(WHOLE, 1))]))).toThrow('out of range');
});
