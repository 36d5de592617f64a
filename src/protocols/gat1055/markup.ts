// The text of a play.lst item. A backslash starts a directive, whose argument has a fixed length.
import { checkRange } from '../../bytes/field.ts';
import { labels } from '../../messages/commands.ts';
import type { Bitmap, Color, Rect } from '../../raster/bitmap.ts';
import { channelsOf, RED, rgb } from '../../raster/colors.ts';
import type { SceneZone } from '../../show/scene.ts';
import type { TextRun } from '../../text/types.ts';
import type { Item } from './items.ts';
import { FONT_SIZES, indentOf, SMALLEST_FONT, widthOf, type Lettering } from './lettering.ts';

const PLACES = { min: 0, max: 999 };
const TOKENS = /\\(f[hksf]\d{4}|[cb]\d{12}|C\d{6}|S\d\d|B...|n)|[^\\]+/g;

const threeDigits = (...values: number[]): string => values.map((value) => String(value).padStart(3, '0')).join('');

function moveTo(x: number, y: number): string {
  checkRange(labels.x, x, PLACES);
  checkRange(labels.y, y, PLACES);
  return `\\C${threeDigits(x, y)}`;
}

export function markupOf(parts: readonly { box: Rect; item: Item }[], typeface: string): string {
  const written = parts.map(({ box, item }, at) => {
    if (!('picture' in item)) return textMarkup(item, box, typeface);
    return `${at === 0 && box.x === 0 && box.y === 0 ? '' : moveTo(box.x, box.y)}\\B${item.picture}`;
  });
  return written.join('');
}

function textMarkup({ size, align, lines }: Lettering, box: Rect, typeface: string): string {
  const top = box.y + indentOf(lines.length * size, box.height, 'center');
  let markup = `\\f${typeface}${size}${size}`;
  let ink: Color | undefined;
  for (const [row, line] of lines.entries()) {
    markup += moveTo(box.x + indentOf(widthOf(line, size), box.width, align), top + row * size);
    for (const { text, color } of line) {
      if (color !== ink) markup += `\\c${threeDigits(...channelsOf(color), 0)}`;
      ink = color;
      markup += text;
    }
  }
  return markup;
}

/** What an item shows in `window`. All its text is taken as one block, since a board's font is only approximated. */
export function drawMarkup(
  markup: string,
  window: Rect,
  pictureNamed: (name: string) => Bitmap | undefined,
): Pick<SceneZone, 'box' | 'content'>[] {
  const drawn: Pick<SceneZone, 'box' | 'content'>[] = [];
  const lines: { x: number; runs: TextRun[] }[] = [];
  let [x, y, size, color, startsLine] = [0, 0, SMALLEST_FONT, RED, true];
  for (const [token, directive = ''] of markup.matchAll(TOKENS)) {
    const digitsAt = (start: number, count = 3): number => Number(directive.slice(start, start + count));
    const bitmap = directive.startsWith('B') ? pictureNamed(`${directive.slice(1)}.bmp`) : undefined;
    if (bitmap) {
      const box = { x: window.x + x, y: window.y + y, width: bitmap.width, height: bitmap.height };
      drawn.push({ box, content: { kind: 'dots', bitmaps: [bitmap] } });
    } else if (directive.startsWith('f')) size = digitsAt(2, 2);
    else if (directive.startsWith('c')) color = rgb(digitsAt(1), digitsAt(4), digitsAt(7));
    else if (directive.startsWith('C')) [x, y, startsLine] = [digitsAt(1), digitsAt(4), true];
    else if (directive === 'n') startsLine = true;
    else if (!directive) {
      if (startsLine) lines.push({ x, runs: [] });
      startsLine = false;
      lines.at(-1)?.runs.push({ text: token, color });
    }
    if (!FONT_SIZES.includes(size)) return [];
  }
  const [first] = lines;
  if (!first) return drawn;
  const align = (['center', 'right'] as const).find((candidate) =>
    lines.every((line) => line.x === indentOf(widthOf(line.runs, size), window.width, candidate)),
  );
  const runs = lines.flatMap((line) => (line === first ? line.runs : [{ text: '\n', color }, ...line.runs]));
  return [...drawn, { box: window, content: { kind: 'text', runs, size, align: align ?? 'left' } }];
}
