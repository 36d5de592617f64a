import { describe, expect, test } from 'vitest';
import { readFromPackage } from '../../fonts/sources.ts';
import { encodeArchive, openArchive } from '../../src/formats/archive/archive.ts';
import { showRecord } from '../../src/formats/archive/entries.ts';
import { formatDeepLink, openDeepLink } from '../../src/formats/deep-link.ts';
import { lostInLink } from '../../src/formats/deep-link-losses.ts';
import { GREEN, RED, YELLOW } from '../../src/raster/colors.ts';
import { DEFAULT_STYLE, pageOf, showOf, textContent } from '../../src/show/show.ts';
import { runsWithValues } from '../../src/show/value-runs.ts';
import { withValues, displayOf } from '../../src/show/values.ts';
import { Fonts } from '../../src/text/fonts.ts';
import { renderText } from '../../src/text/render.ts';
import { protocolOf } from '../support/cable.ts';
import { sceneFor } from '../support/compose.ts';
import { readFontFile } from '../support/fonts.ts';
import { contentsOf, signOf } from '../support/scenes.ts';

const protocol = protocolOf('cpower');
const sign = signOf(protocol, { width: 192, lettering: 'board' });
const showWith = (text, starts) => withValues(showOf(pageOf(textContent(text))), starts);

test.each([
  ['Free {n} of {n}', { n: 4 }, 'Free 4 of 4'],
  ['{other} {} {{n}} { n } {N}', { n: 4 }, '{other} {} {4} { n } {N}'],
  ['{a}{b}', { a: '{b}', b: '$&{a}' }, '{b}$&{a}'],
  ['{constructor} {__proto__}', { n: 1 }, '{constructor} {__proto__}'],
  ['余位{余位}', { 余位: 8 }, '余位8'],
  ['[{n}]', { n: '' }, '[]'],
  ['{n}', {}, '{n}'],
])('%s with %j shows %s', async (text, starts, shown) => {
  expect(contentsOf(await sceneFor(protocol, sign, showWith(text, starts)))).toEqual([shown]);
});

test('the limit on a text counts its values', async () => {
  const show = showWith('{n}'.repeat(21), { n: 'x'.repeat(1000) });
  await expect(sceneFor(protocol, sign, show)).rejects.toThrow(/21,?000/);
});

test('spans keep their colours around a value of any length, and a rule outranks them', () => {
  const spans = [
    { start: 2, end: 8, color: GREEN },
    { start: 9, end: 11, color: 0x0000ff },
  ];
  const content = { ...textContent('P {free} up!', YELLOW), spans };
  const rules = [{ when: 'equals', value: '0', text: 'FULL', color: RED }];
  const runsAt = (start) =>
    runsWithValues(content, [{ name: 'free', start, rules }]).map((run) => [run.text, run.color]);
  const around = (value) => [['P ', YELLOW], value, [' ', YELLOW], ['up', 0x0000ff], ['!', YELLOW]];
  expect(runsAt('1234567890')).toEqual(around(['1234567890', GREEN]));
  expect(runsAt('0')).toEqual(around(['FULL', RED]));
});

test.each([
  ['7', { digits: 3 }, '007'],
  ['-7', { digits: 2 }, '-07'],
  ['1234', { digits: 2 }, '1234'],
  ['12.345', { decimals: 1 }, '12.3'],
  ['1.50', { digits: 2 }, '01.50'],
  ['-0.04', { decimals: 1 }, '0.0'],
  [' 5 ', { decimals: 2 }, '5.00'],
  ['--', { digits: 3 }, '--'],
  ['', { digits: 3 }, ''],
  ['0x10', { digits: 3 }, '0x10'],
  ['007', undefined, '007'],
])('%j in the format %j is %j', (start, format, text) => {
  expect(displayOf({ name: 'n', start, format }).text).toBe(text);
});

test.each([
  ['300', '05:00'],
  ['0', '00:00'],
  ['3661', '1:01:01'],
])('a timer of %s seconds is %s', (start, text) => {
  expect(displayOf({ name: 'n', start, source: { kind: 'timer' } }).text).toBe(text);
});

test('the first rule that matches counts, and only numbers are compared by size', () => {
  const rules = [
    { when: 'equals', value: '0', text: 'FULL' },
    { when: 'at-most', value: '9', color: YELLOW },
    { when: 'at-least', value: '100', text: '99+' },
    { when: 'equals', value: 'closed', text: 'SHUT' },
  ];
  const wordings = ['0.0', '9', '10', '100', 'closed', '', '--'].map((start) => displayOf({ name: 'n', start, rules }));
  expect(wordings.map(({ text }) => text)).toEqual(['FULL', '9', '10', '99+', 'SHUT', '', '--']);
  expect(wordings.flatMap(({ color }, index) => (color ? index : []))).toEqual([1]);
});

describe('digits keep their width', async () => {
  const fonts = new Fonts(readFontFile);
  await fonts.add('inter', await readFromPackage('@fontsource/inter', 'files/inter-latin-400-normal.woff'));
  async function widthsOf(font, height, value) {
    const widths = new Set();
    for (const text of ['11', '17', '40', '74', '88', '01']) {
      const runs = [
        { text, color: RED, value },
        { text: '.', color: RED },
      ];
      const { bitmaps } = await renderText(
        fonts,
        runs,
        { ...DEFAULT_STYLE, font },
        { width: 1, height, flow: 'strip' },
      );
      widths.add(bitmaps[0].width);
    }
    return widths.size;
  }

  test.each(['auto', 'narrow', 'inter'])('in the font %s', async (font) => {
    for (const height of [8, 12, 16, 32]) expect(await widthsOf(font, height, 'n')).toBe(1);
  });

  test('in a value only', async () => expect(await widthsOf('inter', 32)).toBeGreaterThan(1));
});

const FREE = {
  name: 'free',
  start: 'a&b=c 欢',
  format: { digits: 2, decimals: 0 },
  rules: [{ when: 'at-most', value: '0', text: 'FULL', color: RED }],
  fallback: { text: '--', afterSeconds: 90 },
  source: { kind: 'mqtt', url: 'wss://broker.test/mqtt', topic: 'park/free', field: '', username: 'sign' },
};

describe('a link', () => {
  const open = (hash) => openDeepLink(hash, { sign, text: 'Now {n}' });

  test('carries starts, and says that it leaves the rest out', async () => {
    const show = { ...showWith('{free}', {}), values: [FREE] };
    const hash = formatDeepLink(protocol, sign, show);
    expect((await open(hash)).show.values).toEqual([{ name: 'free', start: FREE.start }]);
    expect(hash).not.toMatch(/broker/);
    expect(lostInLink(protocol, sign, show).map(({ en }) => en)).toContainEqual(expect.stringContaining('rules'));
  });

  test('with only a value keeps the text', async () => {
    expect((await open('#value.n=')).show).toEqual(showWith('Now {n}', { n: '' }));
  });

  test('names each bad value, and keeps the others', async () => {
    const { show, faults } = await open('#text=Hi&value.=1&value.a+b=2&value.c=%1b&value.d=%ff&value.e=5');
    expect(show.values).toEqual([{ name: 'e', start: '5' }]);
    expect(faults.map(({ en }) => /value\.[^]*?(?= was left)/.exec(en)[0])).toEqual([
      'value.',
      'value.a b',
      'value.c',
      'value.d',
    ]);
  });
});

describe('a show file', () => {
  const reopened = async (values) => {
    const records = [await showRecord('P', { ...showWith('{free}', {}), values })];
    return (await openArchive(encodeArchive({ kind: 'show', records }))).show.values;
  };

  test('keeps every part of a value', async () => {
    const json = { kind: 'json', url: 'https://park.test/a?level=2', field: 'free', everySeconds: 10 };
    const values = [FREE, { name: 'a', start: '', source: json }, { name: 'b', start: '9', source: { kind: 'timer' } }];
    expect(await reopened(values)).toEqual(values);
  });

  test('holds no password of a source', async () => {
    const url = 'wss://me:p@ss@broker.test/a@b?api_key=S3&level=2&Password=S4';
    const [{ source }] = await reopened([{ ...FREE, source: { ...FREE.source, url, password: 'S5' } }]);
    expect(source).toEqual({ ...FREE.source, url: 'wss://broker.test/a@b?api_key=&level=2&Password=' });
  });
});
