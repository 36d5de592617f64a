import type { Face, LineMetrics } from '../glyph.ts';
import { HEADROOM_FROM } from './accents.ts';
import { boundsOfContours, flatten, type Bounds, type Contour } from './contours.ts';
import { exactFace } from './exact-face.ts';
import { outlineFace } from './face.ts';
import type { PairKerning } from './pair-kerning.ts';
import { codePointsOf, nameOf, type ParsedFont } from './parse.ts';

export interface Outline {
  readonly contours: readonly Contour[];
  readonly advance: number;
}

/** A line is sized to hold these, so that it keeps its size as the text changes. */
const TALL_AND_DEEP = 'Hbdlgjpy';
const ACCENTED_CAPITALS = 'ÉÅŠŻЙ';
/** In ems. An outline that reaches further is damaged, and would take any amount of memory to draw. */
const FURTHEST_INK = 6;
/** One row in so many stays blank, to keep lines apart. */
const ROWS_PER_BLANK_ROW = 20;

/** A parsed TrueType or OpenType font. It is read glyph by glyph: opentype.js throws on many fonts' shaping tables. */
export class OutlineFont {
  readonly family: string | undefined;
  readonly #font: ParsedFont;
  readonly #pairKerning: PairKerning | undefined;

  constructor(font: ParsedFont, pairKerning?: PairKerning) {
    this.#pairKerning = pairKerning;
    this.#font = font;
    this.family = nameOf(font, 'preferredFamily') ?? nameOf(font, 'fontFamily');
  }

  /** At so many dots to the em. Nothing if the glyph is absent or damaged, so that another font draws it. */
  outline(character: string, emX: number, emY = emX): Outline | undefined {
    const { unitsPerEm } = this.#font;
    try {
      const index = this.#font.charToGlyphIndex(character);
      if (!index) return undefined;
      const glyph = this.#font.glyphs.get(index);
      const contours = flatten(glyph.path.commands, emX / unitsPerEm, emY / unitsPerEm);
      const advance = ((glyph.advanceWidth ?? 0) * emX) / unitsPerEm;
      const { left, right, top, bottom } = boundsOfContours(contours);
      const isSane = Math.max(-left, right, -top, bottom, advance) <= FURTHEST_INK * emY;
      // Colour fonts map their emoji to empty outlines.
      const isHollow = contours.length === 0 && /\S/.test(character);
      return isSane && !isHollow ? { contours, advance } : undefined;
    } catch {
      return undefined;
    }
  }

  /** In ems. */
  kerning(left: string, right: string): number {
    const font = this.#font;
    try {
      const pair = [font.charToGlyphIndex(left), font.charToGlyphIndex(right)] as const;
      // Older fonts have only a kern table, which opentype.js does read.
      const ems = (this.#pairKerning?.(...pair) || font.getKerningValue(...pair)) / font.unitsPerEm;
      return Math.abs(ems) <= 1 ? ems : 0;
    } catch {
      return 0;
    }
  }

  /** The ink of those of `characters` that the font has, in ems. */
  inkOf(characters: string): Bounds | undefined {
    const contours = Array.from(characters).flatMap((character) => this.outline(character, 1)?.contours ?? []);
    return contours.length > 0 ? boundsOfContours(contours) : undefined;
  }

  hasInk(): boolean {
    return codePointsOf(this.#font).some((code) => this.inkOf(String.fromCodePoint(code)));
  }

  /** The largest face whose ascenders and descenders fit `rows`, and the line that it sets for the other fonts. */
  leadingFace(rows: number, headroom: boolean, stretch: number): { line: LineMetrics; face: Face } {
    const exact = exactFace(this, rows);
    if (exact) return exact;
    const letters = this.inkOf(TALL_AND_DEEP + (headroom && rows >= HEADROOM_FROM ? ACCENTED_CAPITALS : ''));
    const { top, bottom } = letters && letters.top < -0.2 ? letters : { top: -0.85, bottom: 0.2 };
    const usable = rows - Math.floor(rows / ROWS_PER_BLANK_ROW);
    const share = Math.max(0, bottom) / (Math.max(0, bottom) - top);
    const above = Math.max(1, usable - Math.max(share > 0 && rows > 4 ? 1 : 0, Math.floor(usable * share + 0.1)));
    const capHeight = Math.max(1, Math.min(above, Math.round((above * this.#capHeight()) / -top)));
    const line = { rows, ascent: above + Math.ceil((rows - usable) / 2), capHeight };
    return { line, face: this.fallbackFace(line, stretch) };
  }

  /** A face whose capitals are as tall as those of `line`. */
  fallbackFace(line: LineMetrics, stretch: number): Face {
    return outlineFace(this, line, line.capHeight / this.#capHeight(), stretch);
  }

  #capHeight(): number {
    const height = -(this.inkOf('H')?.top ?? 0);
    return height > 0.2 ? height : 0.72;
  }
}
