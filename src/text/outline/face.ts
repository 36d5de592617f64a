import type { Face, LineMetrics } from '../glyph.ts';
import { SQUARE } from '../scripts.ts';
import { mapPoints } from './contours.ts';
import { fill } from './fill.ts';
import type { OutlineFont } from './font.ts';

export function outlineFace(font: OutlineFont, line: LineMetrics, em: number, stretch: number): Face {
  return {
    glyph(character) {
      const isSquare = SQUARE.test(character);
      const outline = isSquare ? font.outline(character, line.rows) : font.outline(character, em * stretch, em);
      const drop = isSquare ? line.rows * 0.88 - line.ascent : 0;
      const contours = mapPoints(outline?.contours ?? [], ({ x, y }) => ({ x, y: y + drop }));
      return Promise.resolve(outline && fill(contours, Math.round(outline.advance), true));
    },
  };
}
