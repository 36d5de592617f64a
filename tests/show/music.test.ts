import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RED } from '../../src/raster/colors.ts';
import { MusicBars, samplesPerUpdate } from '../../src/show/music.ts';
import { seeded } from '../support/seeded.ts';

const OCTAVES = [62.5, 125, 250, 500, 1000, 2000, 4000, 8000];

const chord = (pitches, amplitude = 0.4, rate = 48_000) =>
  Float32Array.from({ length: samplesPerUpdate(rate) }, (_, at) =>
    pitches.reduce((sum, hz) => sum + amplitude * Math.sin((2 * Math.PI * hz * at) / rate), 0),
  );
const listener = (rate = 48_000, seed = 1) => new MusicBars(rate, seeded(seed));
const heightsOf = (bars) => bars.map(({ height }) => height);

test.each([22_050, 44_100, 48_000, 96_000])('at %i samples a second, each octave raises its own bar', (rate) => {
  for (const [index, hz] of OCTAVES.entries()) {
    const heights = heightsOf(listener(rate).update(chord([hz], 0.4, rate), 0));
    expect(heights[index]).toBe(16);
    expect(Math.max(...heights.toSpliced(index, 1))).toBeLessThanOrEqual(8);
  }
});

test('two tones raise two bars', () => {
  const heights = heightsOf(listener().update(chord([125, 4000]), 0));
  expect(heights.map((height) => height > 12)).toEqual([false, true, false, false, false, false, true, false]);
});

test('silence, faint hiss and no samples leave eight dark red bars', () => {
  const random = seeded(5);
  for (const samples of [chord([]), chord([]).map(() => (random() - 0.5) / 1000), []]) {
    expect(listener().update(samples, 0)).toEqual(Array(8).fill({ height: 0, color: RED }));
  }
});

test('a softer note is lower at first, and fills the panel once the gain has followed', () => {
  const music = listener();
  const soft = chord([1000], 0.4 * 10 ** (-15 / 20));
  music.update(chord([1000]), 0);
  expect([music.update(soft, 100)[4].height, music.update(soft, 6000)[4].height]).toEqual([8, 16]);
});

test('a bar changes colour above 12, and not at 12', () => {
  const colorAt = (height) => {
    const music = listener();
    music.update(chord([250]), 0);
    const bar = music.update(chord([2000], 0.4 * 10 ** ((-30 * (1 - height / 16)) / 20)), 0)[5];
    expect(bar.height).toBe(height);
    return bar.color;
  };
  expect(colorAt(12)).toBe(RED);
  expect(colorAt(13)).not.toBe(RED);
});

test('a colour holds for some tens of milliseconds, and stays when the bar falls', () => {
  const music = listener();
  const [first, soon, later] = [0, 30, 100].map((ms) => music.update(chord([1000]), ms)[4].color);
  expect(soon).toBe(first);
  expect(later).not.toBe(first);
  expect(music.update(chord([]), 200)[4]).toEqual({ height: 0, color: later });
});

test('accents go through all seven colours, the same way for the same seed', () => {
  const tone = chord([1000]);
  const colors = (seed) => {
    const music = listener(48_000, seed);
    return Array.from({ length: 40 }, (_, update) => music.update(tone, 100 * update)[4].color);
  };
  expect(new Set(colors(1)).size).toBe(7);
  expect(colors(1)).toEqual(colors(1));
  expect(colors(2)).not.toEqual(colors(1));
});

test('any samples at any rate give eight whole heights from 0 to 16', () => {
  const property = fc.property(fc.float32Array(), fc.integer({ min: 3000, max: 192_000 }), (samples, rate) => {
    const heights = heightsOf(listener(rate).update(samples, 0));
    expect(heights.filter((height) => Number.isInteger(height) && height >= 0 && height <= 16)).toHaveLength(8);
  });
  fc.assert(property, { seed: 2026 });
});
