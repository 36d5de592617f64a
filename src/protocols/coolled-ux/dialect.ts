import { decode, encode } from '../../bytes/field.ts';
import { Problem } from '../../messages/problem.ts';
import { boundsOf, crop, cutIntoScreens, joinSideBySide, type Frame } from '../../raster/bitmap.ts';
import { bitmapsOf } from '../../show/scene.ts';
import { checkFrameCount, playsInPlace, toFrameTime } from '../coolled/animation.ts';
import { programEffects } from '../coolled/effects.ts';
import type { Dialect, Encoded, Slot } from '../coolled/programs/dialect.ts';
import { MAX_COLUMNS, unshowable } from '../coolled/programs/program.ts';
import { dotsOf, takesStrip } from '../coolled/screens.ts';
import { checkFits } from '../limits.ts';
import type { Sign } from '../sign.ts';
import { commands } from './commands.ts';
import { envelope } from './envelope.ts';
import { BYTES_PER_DOT, packRgb444, unpackRgb444 } from './pixels.ts';
import { program } from './program.ts';

/** What others have found safe. */
export const MAX_FRAMES = 40;
/** A picture scrolls only if it is wider than the panel, so a narrower one is filled up to this much more. */
const SCROLL_MARGIN = 8;

function encodeAnimation(frames: readonly Frame[], effect: string, sign: Sign): Encoded {
  checkFrameCount(frames, MAX_FRAMES);
  const frameTimes = frames.map(({ ms }) => toFrameTime(ms));
  const pixels = packRgb444(joinSideBySide(frames.map(({ bitmap }) => bitmap)));
  return {
    program: encode(program, { blocks: [{ kind: 'animation', box: boundsOf(sign), frameTimes, pixels }] }),
    notices: effect === 'static' ? [] : [playsInPlace],
  };
}

function encodeSlot({ content, motion }: Slot, sign: Sign): Encoded {
  if (content.kind === 'animation') return encodeAnimation(content.frames, motion.effect, sign);
  const text = content.kind === 'dots' ? content.text : undefined;
  const strip = joinSideBySide(bitmapsOf(content));
  const columnBytes = strip.height * BYTES_PER_DOT;
  checkFits(strip.width * columnBytes, MAX_COLUMNS * columnBytes, text);

  const needsMargin = takesStrip(programEffects, motion.effect) && strip.width <= sign.width;
  const picture = needsMargin ? crop(strip, { ...boundsOf(strip), width: sign.width + SCROLL_MARGIN }) : strip;
  const pixels = packRgb444(picture, text !== undefined);
  return {
    program: encode(program, { blocks: [{ kind: 'picture', box: boundsOf(picture), motion, pixels }] }),
    notices: [],
  };
}

function decodeSlot(bytes: Uint8Array, sign: Sign): Slot {
  const [block] = decode(program, bytes).blocks;
  if (!block) throw new Problem('garbled', unshowable);
  const { box, pixels } = block;
  const width = box.width * (block.kind === 'animation' ? block.frameTimes.length : 1);
  if (pixels.length === 0 || pixels.length !== width * box.height * BYTES_PER_DOT)
    throw new Problem('garbled', unshowable);
  const strip = unpackRgb444(pixels, { width, height: box.height });

  if (block.kind === 'animation') {
    const frames = cutIntoScreens(strip, box.width).map((bitmap, at) => ({ bitmap, ms: block.frameTimes[at] ?? 0 }));
    const stay = frames.reduce((sum, { ms }) => sum + ms, 0) / 1000;
    return { content: { kind: 'animation', frames }, motion: { effect: 'static', speed: 0, stay } };
  }
  const standsStill = takesStrip(programEffects, block.motion.effect) && width <= sign.width;
  const motion = standsStill ? { ...block.motion, effect: 'static' } : block.motion;
  return { content: dotsOf(strip, programEffects, motion.effect, sign), motion };
}

export const dialect: Dialect = {
  envelope,
  startProgram: commands.startProgram,
  readInfo: commands.readInfo,
  skipsLastAck: true,
  encodeSlot,
  decodeSlot,
};
