// A scene as files: one text with a part for each screen, and the pictures and strings that it calls.
import type { Phrase } from '../../base/phrase.ts';
import { Problem } from '../../base/problem.ts';
import { checkFits } from '../../protocol/limits.ts';
import { checkLayout } from '../../protocol/scene-layout.ts';
import type { Sign } from '../../protocol/sign.ts';
import { crop, type Bitmap, type Color } from '../../raster/bitmap.ts';
import { nearestColor, visibleColor } from '../../raster/colors.ts';
import { textOf } from '../../show/lettering.ts';
import { bitmapsOf, type BoardText, type Scene, type SceneZone } from '../../show/scene.ts';
import { zonesOf } from '../../show/show.ts';
import type { TextRun } from '../../text/types.ts';
import { fileCharset, fontCharset } from './charset.ts';
import { MAX_PICTURE, MAX_SHORT_FILE, type Picture } from './fields.ts';
import { CODE, COLORS, effectIn, FONT, FONT_ROWS, modeFor, POSITION, SPEEDS } from './markup.ts';
import { MAX_TEXT_BYTES, pictureLabels, STRING_LABELS } from './memory-table.ts';
import * as say from './messages.ts';

export interface StringFile {
  readonly label: string;
  readonly content: string;
}

export interface MemoryPlan {
  readonly text: string;
  readonly pictures: readonly Picture[];
  readonly strings: readonly StringFile[];
  readonly notices: readonly Phrase[];
}

/** How `textPart` starts: a position, a mode, a speed, a font and a colour, in this order. */
const OUR_TEXT = new RegExp(`^${CODE.part}.n?.[${SPEEDS}]${CODE.font}.${CODE.color}`);

export const isAnothersText = (text: string): boolean => text !== '' && !OUR_TEXT.test(text);

export const needsTable = ({ pictures, strings }: MemoryPlan): boolean => pictures.length + strings.length > 0;

const digitOf = (color: Color): number => COLORS.indexOf(nearestColor(color, 'rg'));
/** Without a colour code, text keeps changing colour. */
const colorCode = (color: Color): string => `${CODE.color}${digitOf(visibleColor(color, 'rg'))}`;

function partStart({ effect, speed }: SceneZone, position = POSITION.middle): string {
  return CODE.part + position + modeFor(effect) + SPEEDS.charAt(Math.round((speed * (SPEEDS.length - 1)) / 100));
}

function rowsOf({ width, height, pixels }: Bitmap): string[] {
  const digits = Array.from(pixels, digitOf).join('');
  return Array.from({ length: height }, (_, y) => digits.slice(y * width, (y + 1) * width));
}

/** No picture may be wider than the sign. The last piece is not padded, so the gap after a strip stays the sign's own. */
function piecesOf(strip: Bitmap, width: number): Bitmap[] {
  return Array.from({ length: Math.ceil(strip.width / width) }, (_, at) =>
    crop(strip, { x: at * width, y: 0, width: Math.min(width, strip.width - at * width), height: strip.height }),
  );
}

/** The full height is for one line in the middle. */
function fontFor(text: BoardText, height: number): { readonly code: string; readonly rows: number } {
  const { size = height } = text;
  if (size <= FONT_ROWS.small) return { code: FONT.small, rows: FONT_ROWS.small };
  const isTall = Math.min(size, height) > 2 * FONT_ROWS.normal && !textOf(text.runs).includes('\n');
  return isTall ? { code: FONT.fullHeight, rows: height } : { code: FONT.normal, rows: FONT_ROWS.normal };
}

export function planFiles(scene: Scene, sign: Sign): MemoryPlan {
  checkLayout(scene, sign, { maxPages: Infinity, maxZones: 1 });
  const labels = pictureLabels(sign);
  /** By their rows, so that a picture that comes twice is stored once. */
  const pictures = new Map<string, Picture>();
  const strings: StringFile[] = [];
  const notices = new Map<string, Phrase>();
  const notify = (notice: Phrase): void => void notices.set(notice.en, notice);

  function call(bitmap: Bitmap): string {
    const { width, height } = bitmap;
    if (width > MAX_PICTURE.width || height > MAX_PICTURE.height) throw new Problem('invalid', say.tooLarge);
    const rows = rowsOf(bitmap);
    const picture = pictures.get(rows.join()) ?? { label: labels.charAt(pictures.size), height, width, rows };
    pictures.set(rows.join(), picture);
    return CODE.picture + picture.label;
  }

  /** A live value goes into a string, which changes without a blink. Its colour goes with it. */
  function markUp({ text, color, value }: TextRun): string {
    const content = colorCode(color) + text.replaceAll('\n', CODE.newLine);
    const label = STRING_LABELS[strings.length];
    if (!value || !label || fileCharset.encode(content).length > MAX_SHORT_FILE) return content;
    strings.push({ label, content });
    return CODE.string + label;
  }

  function textPart(zone: SceneZone, text: BoardText): string {
    // This throws for a control code, which the sign would obey.
    fontCharset.encode(textOf(text.runs));
    const font = fontFor(text, sign.height);
    if (text.size !== undefined && text.size !== font.rows) notify(say.otherSize(font.rows));
    const hasTwoLines = 2 * font.rows < sign.height && !effectIn(modeFor(zone.effect)).strip;
    const runs = text.runs.map(markUp);
    return partStart(zone, hasTwoLines ? POSITION.fill : POSITION.middle) + CODE.font + font.code + runs.join('');
  }

  function partsOf(zone: SceneZone): string[] {
    const { content } = zone;
    if (content.kind === 'text') return [textPart(zone, content)];
    if (content.kind === 'clock') {
      return [
        textPart(zone, { kind: 'text', runs: [{ text: '', color: content.color }], align: 'center' }) + CODE.time,
      ];
    }
    const bitmaps = bitmapsOf(content);
    if (content.kind === 'animation') {
      notify(say.ownFrameRate);
      return bitmaps.map((bitmap) => partStart(zone) + CODE.noPause + call(bitmap));
    }
    if (!effectIn(modeFor(zone.effect)).strip) return bitmaps.map((bitmap) => partStart(zone) + call(bitmap));
    const pieces = bitmaps.flatMap((strip) => piecesOf(strip, Math.min(sign.width, MAX_PICTURE.width)));
    return [partStart(zone) + pieces.map(call).join('')];
  }

  const zones = zonesOf(scene);
  const parts = zones.flatMap(partsOf);
  if (pictures.size > labels.length) {
    throw new Problem('invalid', say.tooManyPictures(pictures.size, labels.length), say.useOwnFont);
  }
  if (parts.length > 1 && zones.some(({ content }) => content.kind !== 'animation')) notify(say.ownPace);
  const text = parts.join('');
  checkFits(fileCharset.encode(text).length, MAX_TEXT_BYTES, text);
  return { text, pictures: [...pictures.values()], strings, notices: [...notices.values()] };
}
