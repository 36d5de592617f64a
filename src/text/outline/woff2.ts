// Unpacks a WOFF2 into a TTF or an OTF. Loaded on demand, since it brings Brotli's dictionary with it.
import { decompress } from 'brotli/decompress';
import { woff2Decode } from 'woff-lib/woff2/decode';
import { concat, split, viewOf } from '../../bytes/bytes.ts';
import { Reader } from '../../bytes/cursor.ts';
import { MAX_UNPACKED_BYTES, tagAt } from './tables.ts';

const HEADER = { fileLengthAt: 8, countAt: 12, packedLengthAt: 20, extrasAt: 28, length: 48 };
/** The low six bits of an entry's flags are a well-known tag's number, or say that the tag follows. */
const TAG_NUMBERS = { glyf: 10, loca: 11, follows: 63 };
/** The high two are the transform. For the outlines and their index this one means none; for all else, zero does. */
const OUTLINES_AS_THEY_ARE = 3;

function readBase128(reader: Reader): number {
  for (let value = 0; ;) {
    const byte = reader.byte();
    value = value * 128 + (byte & 0x7f);
    if (byte < 0x80) return value;
  }
}

/** A table's length in the font, and in the stream that the file holds. */
function readEntry(reader: Reader): { readonly full: number; readonly stored: number } {
  const [transform, number] = [reader.bits(2), reader.bits(6)];
  const isOutlines =
    number === TAG_NUMBERS.follows
      ? ['glyf', 'loca'].includes(tagAt(reader.bytes(4), 0))
      : number === TAG_NUMBERS.glyf || number === TAG_NUMBERS.loca;
  const full = readBase128(reader);
  return { full, stored: transform === (isOutlines ? OUTLINES_AS_THEY_ARE : 0) ? full : readBase128(reader) };
}

/** A Brotli stream that compresses nothing (RFC 7932, section 9). */
function asPlainBrotli(bytes: Uint8Array): Uint8Array {
  const [opening, closing, isPlain] = [0x0c, 0x03, 1 << 19];
  const blocks = split(bytes, 0x10000).flatMap((block) => {
    const heading = ((block.length - 1) << 3) | isPlain;
    return [[heading, heading >> 8, heading >> 16], block];
  });
  return concat([[opening], ...blocks, [closing]]);
}

/** Throws if the file is damaged. */
export function unpackWoff2(file: Uint8Array): Promise<Uint8Array> {
  const view = viewOf(file);
  const reader = new Reader(file.subarray(HEADER.length));
  const entries = Array.from({ length: view.getUint16(HEADER.countAt) }, () => readEntry(reader));
  const total = (key: 'full' | 'stored'): number => entries.reduce((sum, entry) => sum + entry[key], 0);
  if (Math.max(total('full'), total('stored')) > MAX_UNPACKED_BYTES) throw new RangeError('A table is too long.');
  const heading = file.subarray(0, HEADER.length + reader.offset);

  // woff-lib's own Brotli decoder never returns from some damaged streams, so it is left nothing to decode.
  const stream = asPlainBrotli(decompress(reader.bytes(view.getUint32(HEADER.packedLengthAt)), total('stored')));
  const plain = concat([heading, stream]).fill(0, HEADER.extrasAt, HEADER.length);
  viewOf(plain).setUint32(HEADER.fileLengthAt, plain.length);
  viewOf(plain).setUint32(HEADER.packedLengthAt, stream.length);
  return woff2Decode(plain);
}
