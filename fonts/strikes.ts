// Turns the outlines of pixel fonts back into their dots, with the rasteriser that the page uses.
import { zlibSync } from 'fflate';
import { partOf, strikeFile, STRIKES, type Part, type StrikeName } from '../src/text/font-files.ts';
import type { Glyph } from '../src/text/glyph.ts';
import { flatten } from '../src/text/outline/contours.ts';
import { fill } from '../src/text/outline/fill.ts';
import { codePointsOf, parseFont } from '../src/text/outline/parse.ts';
import { CONNECTED, MARK, SQUARE } from '../src/text/scripts.ts';
import { packStrike } from '../src/text/strike.ts';
import { readFromPackage, SOURCES, type Source } from './sources.ts';
import { tinyGlyphs } from './tiny.ts';

export interface Recipe {
  readonly source: Source;
  /** The size at which its outlines fall on whole dots. */
  readonly em: number;
  /** Columns for a space. */
  readonly space: number;
  /** Rows by which its letters float above the baseline. */
  readonly lift?: number;
}

export const STRIKE_RECIPES: Record<Exclude<StrikeName, 'dots-5'>, Recipe> = {
  'dots-7': { source: SOURCES.galmuri7, em: 8, space: 3 },
  'dots-8': { source: SOURCES.fusion8, em: 8, space: 2 },
  'dots-10': { source: SOURCES.galmuri9, em: 10, space: 4 },
  'dots-12': { source: SOURCES.fusion12, em: 12, space: 4 },
  'dots-16': { source: SOURCES.unifont, em: 16, space: 4 },
  'dots-narrow': { source: SOURCES.galmuriCondensed, em: 12, space: 3, lift: 1 },
};

/** Controls, private use and non-characters are better reported than drawn. */
const isWanted = (character: string): boolean => !/[\p{Cc}\p{Cs}\p{Co}\p{Noncharacter_Code_Point}]/u.test(character);

/** Gives each letter its own width and one blank column. Digits keep one width, so that a clock stands still. */
function proportional(character: string, glyph: Glyph, digitWidth: number): Glyph {
  if (glyph.width === 0 || [SQUARE, CONNECTED, MARK].some((kind) => kind.test(character))) return glyph;
  const width = /\d/.test(character) ? digitWidth : glyph.width;
  return { ...glyph, x: Math.floor((width - glyph.width) / 2), advance: width + 1 };
}

async function rasterise({ source, em, space, lift = 0 }: Recipe, parts: readonly Part[]): Promise<[number, Glyph][]> {
  const font = parseFont(await readFromPackage(source.package, source.file));
  const scale = em / font.unitsPerEm;
  const dotsOf = (character: string): Glyph => {
    const { path, advanceWidth = 0 } = font.charToGlyph(character);
    const advance = character === ' ' ? space : Math.round(advanceWidth * scale);
    const glyph = fill(flatten(path.commands, scale, scale), advance, false);
    // A parsed outline is far larger than its dots, and the font would keep every one.
    path.commands = character < '\x80' ? path.commands : [];
    return { ...glyph, y: glyph.y + lift };
  };
  const digitWidth = Math.max(...Array.from('0123456789', (digit) => dotsOf(digit).width));
  return codePointsOf(font).flatMap((code): [number, Glyph][] => {
    const character = String.fromCodePoint(code);
    if (!parts.includes(partOf(code)) || !isWanted(character)) return [];
    const glyph = proportional(character, dotsOf(character), digitWidth);
    return glyph.width > 0 || /[\s\u2800]/.test(character) ? [[code, glyph]] : [];
  });
}

export async function strikeFiles(name: StrikeName): Promise<[file: string, bytes: Uint8Array][]> {
  const { parts } = STRIKES[name];
  const glyphs = name === 'dots-5' ? tinyGlyphs() : await rasterise(STRIKE_RECIPES[name], parts);
  return parts.map((part) => {
    const packed = packStrike(glyphs.filter(([code]) => partOf(code) === part));
    return [strikeFile(name, part), zlibSync(packed, { level: 9 })];
  });
}
