import { expect, test } from 'vitest';
import { ascii, brief, cuesOf, define, DELETE_ALL } from './streams.ts';

const [BS, FF, CR, HCR, EXT1] = [0x08, 0x0c, 0x0d, 0x0e, 0x10];
const [CLW, DSW, HDW, TGW, DLW, DLY, DLC, RST, SPA, SPC, SPL, SWA] = [
  0x88, 0x89, 0x8a, 0x8b, 0x8c, 0x8d, 0x8e, 0x8f, 0x90, 0x91, 0x92, 0x97,
];
const bytesOf = (parts) => parts.flatMap((part) => (typeof part === 'string' ? ascii(part) : part));
const stepsOf = (steps) => steps.map(([ms, ...parts]) => [ms, bytesOf(parts)]);
const played = async (...steps) => brief(await cuesOf(stepsOf(steps))).map((cue) => cue.join(' '));
const written = async (window, ...parts) =>
  (
    await cuesOf(
      stepsOf([
        [0, define(0, window)],
        [0, ...parts],
      ]),
    )
  )[0];
const layout = (print, scroll, wraps = 1) => [SWA, 0, 0, (wraps << 6) | (print << 4) | (scroll << 2), 0];
const LEFT = { style: 1 };

test.each([
  ['G0 and G1', ['a\x7f\xe9\xff'], 'a♪éÿ'],
  ['G2 and G3', [EXT1, 0x25, EXT1, 0x20, EXT1, 0x33, EXT1, 0x76, EXT1, 0x7f, EXT1, 0xa0], '… “⅛┌[CC]'],
  ['undefined G2 and G3', [EXT1, 0x40, EXT1, 0xff], '__'],
  ['undefined C0 and C1', ['a', 0x01, 'b', 0x11, 'X', 'c', 0x19, 'XX', 'd', 0x93, 'e'], 'abcde'],
  ['C2', [EXT1, 0x07, 'a', EXT1, 0x08, 'Xb', EXT1, 0x10, 'XXc', EXT1, 0x18, 'XXXd'], 'abcd'],
  ['C3', [EXT1, 0x80, 'XXXXa', EXT1, 0x88, 'XXXXXb', EXT1, 0x90, 0xc3, 'XXXc'], 'abc'],
  ['BS', ['abx', BS, 'c'], 'abc'],
  ['HCR', ['a', CR, 'xxx', HCR, 'b'], 'a\nb'],
  ['FF', ['x', CR, 'x', FF, 'a'], 'a'],
  ['CR, which scrolls at the last row', ['x', CR, 'a', CR, 'b'], 'a\nb'],
  ['SPL', [SPL, 1, 4, 'c', SPL, 0, 0, 'axx', SPL, 0, 1, 'b', SPL, 1, 1, 'd'], 'abx\nd  c'],
  ['text that is tagged as hidden', ['a', SPA, 0xf5, 0, 'X', SPA, 0x05, 0, 'b'], 'ab'],
  ['a transparent pen', ['a', SPC, 0xff, 0, 0, 'X', SPC, 0x2a, 0, 0, 'b'], 'a b'],
  ['a new justification, which clears', ['x', SWA, 0, 0, 0x0e, 0, 'a'], 'a'],
  ['printing from the right', [...layout(1, 3), SPL, 0, 30, 'b', SPL, 0, 31, 'a'], 'ab'],
  ['printing downwards', [...layout(2, 0), SPL, 0, 30, 'cd', SPL, 0, 31, 'ab'], 'ab\ncd'],
  ['scrolling downwards', [...layout(0, 2), 'x', CR, 'a', CR, 'b'], 'b\na'],
])('%s', async (_, parts, text) => {
  expect((await written(LEFT, ...parts)).text).toBe(text);
});

test('words wrap at the edge of a window, and run past it where they may not', async () => {
  expect((await written({ columns: 8 }, 'hello world')).text).toBe('hello\nworld');
  expect((await written({ columns: 8 }, ...layout(0, 3, 0), 'hello world')).text).toBe('hello world');
});

test('pens have 64 colours, and black text takes that of its background', async () => {
  const { runs } = await written(LEFT, 'a', SPC, 0x30, 0, 0, 'b', SPC, 0x06, 0, 0, 'c', SPC, 0, 0x3c, 0, 'd');
  expect(runs.map(({ color }) => color)).toEqual([0xffffff, 0xff0000, 0x0055aa, 0xffff00]);
});

test.each([
  [{ x: 0, y: 0, anchor: 0, rows: 1, style: 1 }, 'left', 0.03],
  [{ x: 50, y: 50, anchor: 4, rows: 1 }, 'center', 0.5],
  [{ x: 99, y: 99, anchor: 8, rows: 1, columns: 4, style: 1 }, 'right', 0.96],
])('a window at %o is on the %s', async (window, align, y) => {
  expect(await written(window, 'text')).toMatchObject({ align, y });
});

test('all eight windows can be up at once, and are listed from the top', async () => {
  const steps = [0, 1, 2, 3, 4, 5, 6, 7].map((id) => [0, define(id, { y: 90 - id * 10 }), `w${id}`]);
  expect((await cuesOf(stepsOf(steps))).map(({ text }) => text).join()).toBe('w7,w6,w5,w4,w3,w2,w1,w0');
});

test('windows are shown, hidden, toggled, cleared and deleted by their map', async () => {
  const load = [0, define(0, { visible: false }), define(5, { visible: false }), 0x80, 'a', 0x85, 'b'];
  const rest = [
    [1000, DSW, 0x01],
    [2000, TGW, 0x21],
    [3000, HDW, 0x20],
    [4000, DSW, 0xff],
    [5000, CLW, 0x01],
  ];
  expect(await played(load, ...rest, [6000, DLW, 0x20, 'x'])).toEqual([
    '1000 2000 a',
    '2000 3000 b',
    '4000 5000 a',
    '4000 6000 b',
  ]);
});

test('a repeated definition changes nothing, and another keeps the text', async () => {
  const steps = [
    [0, define(0), 'a'],
    [1000, HDW, 1, define(0)],
    [2000, define(0, { y: 10 })],
    [3000, DELETE_ALL],
  ];
  expect(await played(...steps)).toEqual(['0 1000 a', '2000 3000 a']);
});

test('text that trickles in is one cue, until it pauses', async () => {
  const steps = [
    [0, define(0), 'li'],
    [40, 've'],
    [2000, ' on'],
    [3000, DELETE_ALL],
  ];
  expect(await played(...steps)).toEqual(['0 2000 live', '2000 3000 live on']);
});

test('a delay holds back what follows, also past the end of the stream', async () => {
  expect(await played([0, define(0), 'a', DLY, 15, FF, 'b', DLY, 10, DELETE_ALL])).toEqual(['0 1500 a', '1500 2500 b']);
});

test('a delay ends when it is cancelled, reset, or its buffer is full', async () => {
  const delayed = [0, define(0), 'a', DLY, 255, FF, 'b'];
  const end = [9000, DELETE_ALL];
  expect(await played(delayed, [700, DLC], end)).toEqual(['0 700 a', '700 9000 b']);
  expect(await played(delayed, [700, RST, 'x'], end)).toEqual(['0 700 a']);
  const filling = [100, 200, 300, 400, 500].map((ms) => [ms, Array(30).fill(0)]);
  expect(await played(delayed, ...filling, end)).toEqual(['0 500 a', '500 9000 b']);
});
