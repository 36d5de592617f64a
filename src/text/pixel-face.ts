// Draws a strike on a line of any height: enlarged by a whole number where there is room, squeezed where there is not.
import { partOf, strikeFile, STRIKES, type StrikeInfo, type StrikeName } from './font-files.ts';
import type { FontStore } from './font-store.ts';
import { enlarge, type Face, type Glyph, type LineMetrics } from './glyph.ts';
import { codeOf, MARK, SQUARE } from './scripts.ts';
import { squeezeAscent, squeezeHeight, squeezeWidth } from './squeeze.ts';

/** A letter with three stems needs this many columns. */
const NARROWEST_LETTER = 5;

export function pixelFace(store: FontStore, name: StrikeName, line: LineMetrics): Face {
  const strike: StrikeInfo = STRIKES[name];
  return {
    async glyph(character) {
      const code = codeOf(character);
      if (!strike.parts.includes(partOf(code))) return undefined;
      const glyph = (await store.strike(strikeFile(name, partOf(code))))(code);
      if (!glyph) return undefined;
      const isSquare = SQUARE.test(character) && !MARK.test(character);
      return isSquare ? sizeSquare(glyph, strike, line) : sizeLetter(glyph, line.capHeight / strike.capHeight);
    },
  };
}

function sizeSquare(glyph: Glyph, { square: [rows, ascent] }: StrikeInfo, line: LineMetrics): Glyph {
  const times = Math.floor(line.rows / rows);
  if (times >= 1) {
    const large = enlarge(glyph, times);
    return { ...large, y: large.y + ascent * times + Math.floor((line.rows - rows * times) / 2) - line.ascent };
  }
  const ratio = line.rows / rows;
  const small = squeezeWidth(squeezeHeight(glyph, line.rows), line.rows);
  const advance = Math.max(small.width, Math.round((glyph.advance - 1) * ratio)) + 1;
  const x = Math.min(Math.round(glyph.x * ratio), advance - 1 - small.width);
  const middle = (glyph.y + ascent + glyph.height / 2) * ratio;
  const top = Math.max(0, Math.min(Math.round(middle - small.height / 2), line.rows - small.height));
  return { ...small, x, y: top - line.ascent, advance };
}

function sizeLetter(glyph: Glyph, ratio: number): Glyph {
  if (ratio >= 0.9) return enlarge(glyph, Math.max(1, Math.floor(ratio + 0.2)));
  const low = squeezeAscent(glyph, Math.ceil(-glyph.y * ratio - 0.01));
  const legible = ratio < 0.5 ? 1 : NARROWEST_LETTER;
  return squeezeWidth(low, Math.max(legible, Math.round(glyph.width * ratio)));
}
