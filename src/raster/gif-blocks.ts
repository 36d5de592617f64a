// A GIF is a header and a run of blocks. This finds each frame's place, colours and data, and unpacks nothing.
import { viewOf } from '../bytes/bytes.ts';
import type { Rect, Size } from './bitmap.ts';

const [EXTENSION, IMAGE, TRAILER] = [0x21, 0x2c, 0x3b];
const [SCREEN_LENGTH, IMAGE_HEADER_LENGTH] = [13, 10];
/** The label of the extension that gives the next frame its time, transparency and disposal. */
const CONTROL = 0xf9;
const INTERLACED = 0x40;
const DISPOSALS = ['keep', 'keep', 'clear', 'undo'] as const;

interface Control {
  readonly ms: number;
  readonly transparent: number | undefined;
  /** What becomes of the frame before the next is drawn. */
  readonly disposal: (typeof DISPOSALS)[number];
}

export interface GifFrame extends Control {
  readonly box: Rect;
  /** Red, green and blue for each index. */
  readonly colors: Uint8Array;
  readonly interlaced: boolean;
  /** How many bits an index has. */
  readonly depth: number;
  /** Its codes, as they lie in the file. */
  readonly pieces: readonly Uint8Array[];
}

const NO_CONTROL: Control = { ms: 0, transparent: undefined, disposal: 'keep' };

function controlIn([flags = 0, low = 0, high = 0, index]: Uint8Array): Control {
  const disposal = DISPOSALS[(flags >> 2) & 7] ?? 'keep';
  return { ms: 10 * (low + 256 * high), transparent: flags & 1 ? index : undefined, disposal };
}

/** Throws a RangeError for a file that is damaged or cut short. */
export function* gifFrames(bytes: Uint8Array): Generator<GifFrame, void> {
  const view = viewOf(bytes);
  const word = (offset: number): number => view.getUint16(offset, true);
  let at = SCREEN_LENGTH;
  const readColors = (flags: number): Uint8Array | undefined =>
    flags & 0x80 ? bytes.subarray(at, (at += 6 << (flags & 7))) : undefined;

  function readPieces(): Uint8Array[] {
    const pieces: Uint8Array[] = [];
    for (let length = view.getUint8(at++); length > 0; length = view.getUint8(at++)) {
      pieces.push(bytes.subarray(at, (at += length)));
    }
    return pieces;
  }

  const sharedColors = readColors(view.getUint8(10)) ?? new Uint8Array();
  for (let control = NO_CONTROL; view.getUint8(at) !== TRAILER;) {
    const start = at;
    if (bytes[start] === IMAGE) {
      const box = { x: word(start + 1), y: word(start + 3), width: word(start + 5), height: word(start + 7) };
      const flags = view.getUint8(start + 9);
      at += IMAGE_HEADER_LENGTH;
      const colors = readColors(flags) ?? sharedColors;
      const depth = view.getUint8(at++);
      yield { ...control, box, colors, interlaced: (flags & INTERLACED) !== 0, depth, pieces: readPieces() };
      control = NO_CONTROL;
    } else if (bytes[start] === EXTENSION) {
      at += 2;
      const [data = new Uint8Array()] = readPieces();
      if (bytes[start + 1] === CONTROL) control = controlIn(data);
    } else throw new RangeError('A block is of no known kind.');
  }
}

/** Holds one frame at a time, however many the file has. */
export function measureGif(bytes: Uint8Array): Size & { readonly frames: number } {
  let frames = 0;
  for (const each = gifFrames(bytes); !each.next().done;) frames++;
  return { width: viewOf(bytes).getUint16(6, true), height: viewOf(bytes).getUint16(8, true), frames };
}
