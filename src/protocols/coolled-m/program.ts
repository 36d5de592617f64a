// A text program: a block of each glyph's width and colour, then a block of their dots in one plane.
import { list, variant } from '../../bytes/collections.ts';
import { decode, encode } from '../../bytes/field.ts';
import { u16be, u32be, u8 } from '../../bytes/scalars.ts';
import { blob } from '../../bytes/strings.ts';
import { reserved, sized } from '../../bytes/struct.ts';
import { number } from '../../bytes/values.ts';
import { labels } from '../../messages/commands.ts';
import { t } from '../../messages/phrase.ts';
import { Problem } from '../../messages/problem.ts';
import { boundsOf, type Bitmap, type Size } from '../../raster/bitmap.ts';
import { WHITE } from '../../raster/colors.ts';
import { packPlane, planeLength, unpackPlanes } from '../../raster/planes.ts';
import { box, layer, motion, programOf, unshowable, type Motion } from '../coolled/programs/program.ts';

export interface Glyph {
  readonly width: number;
  readonly colorNumber: number;
}

export interface TextProgram {
  /** Only whether a dot is lit counts. The glyphs' widths add up to its own. */
  readonly strip: Bitmap;
  readonly glyphs: readonly Glyph[];
  readonly motion: Motion;
}

const colorBlock = {
  _: reserved(7),
  box,
  motion,
  _gap: reserved(1),
  count: number(u16be, t('Glyphs', '字数')),
  columns: number(u16be, labels.width),
  widthsThenColors: list(labels.data, number(u8, labels.data)),
};

const program = programOf(
  0x01,
  variant(u8, t('Block', '内容块'), {
    colors: [0x06, labels.color, colorBlock],
    text: [0x01, labels.text, { _: reserved(7), layer, box, motion, plane: sized(u32be, blob(labels.data)) }],
  }),
);

export function encodeProgram({ strip, glyphs, motion }: TextProgram, panel: Size): Uint8Array {
  const placed = { box: boundsOf(panel), motion };
  const widthsThenColors = [...glyphs.map(({ width }) => width), ...glyphs.map(({ colorNumber }) => colorNumber)];
  return encode(program, {
    blocks: [
      { kind: 'colors', ...placed, count: glyphs.length, columns: strip.width, widthsThenColors },
      { kind: 'text', ...placed, plane: packPlane(strip, WHITE, 'columns') },
    ],
  });
}

/** Lit dots come out white. */
export function decodeProgram(bytes: Uint8Array): TextProgram {
  const [colors, text] = decode(program, bytes).blocks;
  if (colors?.kind !== 'colors' || text?.kind !== 'text') throw new Problem('garbled', unshowable);
  const { count, columns, widthsThenColors } = colors;
  const size = { width: columns, height: text.box.height };
  const glyphs = widthsThenColors
    .slice(0, count)
    .map((width, at) => ({ width, colorNumber: widthsThenColors[count + at] ?? 0 }));
  const agrees =
    widthsThenColors.length === 2 * count &&
    glyphs.reduce((sum, { width }) => sum + width, 0) === columns &&
    planeLength(size, 'columns') === text.plane.length;
  if (!agrees) throw new Problem('garbled', unshowable);
  return { strip: unpackPlanes(text.plane, size, [WHITE], 'columns'), glyphs, motion: text.motion };
}
