// What an upload carries, before it is cut into pieces.
import { concat } from '../../bytes/bytes.ts';
import { decode, encode } from '../../bytes/field.ts';
import { u16be } from '../../bytes/scalars.ts';
import { blob } from '../../bytes/strings.ts';
import { reserved, sized, struct } from '../../bytes/struct.ts';
import { number } from '../../bytes/values.ts';
import { labels } from '../../messages/commands.ts';
import { t } from '../../messages/phrase.ts';
import type { Bitmap, Color } from '../../raster/bitmap.ts';
import { BLUE, GREEN, RED } from '../../raster/colors.ts';
import { packPlane, planeLength, unpackPlanes } from '../../raster/planes.ts';
import { checkFits } from '../limits.ts';
import type { Panel } from '../sign.ts';

const TEXT_HEADER_LENGTH = 107;

const textContent = struct({
  _: reserved(23),
  characters: number(u16be, t('Characters', '文字个数')),
  _widths: reserved(80),
  pixels: sized(u16be, blob(labels.data)),
});

/**
 * The bytes that a panel holds, header included, and the character count that the document allows it.
 * 30,720 was measured by others on 16 rows by 64 and by 96. The two smaller are unconfirmed: they follow from the
 * document's character counts.
 */
export function capacityOf({ width, height }: Panel): { readonly bytes: number; readonly characters: number } {
  if (height <= 12) return { bytes: 3072, characters: 123 };
  return width <= 32 ? { bytes: 10_240, characters: 105 } : { bytes: 30_720, characters: 318 };
}

function planesOf({ colors }: Panel): Color[] {
  return colors === 'mono' ? [RED] : [RED, GREEN, BLUE];
}

export function packPixels(bitmap: Bitmap, panel: Panel): Uint8Array {
  return concat(planesOf(panel).map((mask) => packPlane(bitmap, mask, 'columns')));
}

/** Nothing if the bytes are not whole columns of this panel. */
export function unpackPixels(pixels: Uint8Array, panel: Panel): Bitmap | undefined {
  const planes = planesOf(panel);
  const width = pixels.length / planes.length / planeLength({ width: 1, height: panel.height }, 'columns');
  return Number.isInteger(width) ? unpackPlanes(pixels, { width, height: panel.height }, planes, 'columns') : undefined;
}

export function encodeText(strip: Bitmap, text: string, panel: Panel): Uint8Array {
  const capacity = capacityOf(panel);
  checkFits(TEXT_HEADER_LENGTH + planesOf(panel).length * planeLength(strip, 'columns'), capacity.bytes, text);
  // Narrow letters fit more than the document's count, and the panel goes by the pixels.
  const characters = Math.min(Math.max(1, Array.from(text).length), capacity.characters);
  return encode(textContent, { characters, pixels: packPixels(strip, panel) });
}

export function decodeText(content: Uint8Array, panel: Panel): Bitmap | undefined {
  return unpackPixels(decode(textContent, content).pixels, panel);
}
