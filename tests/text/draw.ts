import { Fonts } from '../../src/text/fonts.ts';
import { renderText } from '../../src/text/render.ts';
import { readFontFile, fonts as shared } from '../support/fonts.ts';

export const WHITE = 0xffffff;
export const FOX = 'The quick brown fox jumps over the lazy dog. '.repeat(7).slice(0, 300);

/** A strip, unless a width is given. */
export function render(text, { fonts = shared, width, height = 16, ...style } = {}) {
  const runs = typeof text === 'string' ? [{ text, color: WHITE }] : text;
  const box = { width: width ?? 64, height, flow: width === undefined ? 'strip' : 'screens' };
  return renderText(fonts, runs, { font: 'auto', bold: false, letterSpacing: 0, align: 'left', ...style }, box);
}

/** The options that draw with this font file. */
export async function withFont(bytes) {
  const fonts = new Fonts(readFontFile);
  await fonts.add('mine', bytes);
  return { fonts, font: 'mine' };
}

export function rowsOf({ width, height, pixels }) {
  const dots = Array.from(pixels, (color) => (color ? '#' : '.')).join('');
  return Array.from({ length: height }, (_, row) => dots.slice(row * width, (row + 1) * width));
}

export const strip = async (text, options) => (await render(text, options)).bitmaps[0];
export const art = async (text, options) => rowsOf(await strip(text, options));
export const litCount = ({ pixels }) => pixels.reduce((count, color) => count + Number(color !== 0), 0);

/** Characters drawn one at a time, from left to right. */
export async function sideBySide(characters, options) {
  const parts = await Promise.all([...characters].map((character) => art(character, options)));
  return parts[0].map((_, row) => parts.map((part) => part[row]).join(''));
}

/** The outermost dots that are lit, or that have `color`. */
export function inkOf({ width, pixels }, color) {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let at = 0; at < pixels.length; at++) {
    if (!(color ? pixels[at] === color : pixels[at])) continue;
    left = Math.min(left, at % width);
    right = Math.max(right, at % width);
    bottom = Math.floor(at / width);
    top = Math.min(top, bottom);
  }
  return { left, right, top, bottom };
}

/** How many separate pieces of ink there are. Dots that share a corner touch. */
export function islandsOf(bitmap) {
  const rows = rowsOf(bitmap).map((row) => [...row]);
  function sink(x, y) {
    if (rows[y]?.[x] !== '#') return 0;
    rows[y][x] = '.';
    for (const dy of [-1, 0, 1]) for (const dx of [-1, 0, 1]) sink(x + dx, y + dy);
    return 1;
  }
  return rows.reduce((count, row, y) => count + row.reduce((inRow, _, x) => inRow + sink(x, y), 0), 0);
}
