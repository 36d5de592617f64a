// A scene as one upload: a still picture, text cells where the panel can move them by itself, and otherwise a GIF.
import type { Phrase } from '../../base/phrase.ts';
import { Problem } from '../../base/problem.ts';
import { framesDropped } from '../../messages/show.ts';
import { checkFits } from '../../protocol/limits.ts';
import { settingsOf } from '../../protocol/protocol.ts';
import type { Sign } from '../../protocol/sign.ts';
import { joinSideBySide, type Bitmap, type Frame } from '../../raster/bitmap.ts';
import { WHITE } from '../../raster/colors.ts';
import { encodeGif } from '../../raster/gif.ts';
import { paletteOf } from '../../raster/palette.ts';
import { filmOf } from '../../show/flatten.ts';
import { splitLongFrames } from '../../show/pictures.ts';
import { bitmapsOf, onlyZone, type Scene } from '../../show/scene.ts';
import { effects, type PanelCapabilities } from './family.ts';
import * as say from './messages.ts';
import { settings } from './settings.ts';
import { encodeText, type TextFormat } from './text.ts';

/** The shortest on record. */
const SHORTEST_FRAME_MS = 20;
/** As in the files that panels have been seen to play: codes of 8 bits, and each frame cleared for the next. */
const PROVEN_GIF = { colorDepth: 8, dispose: 2 };
/** Scrolling that keeps fewer of its frames than this can no longer be read. */
const LEAST_SHARE_OF_FRAMES = 1 / 8;

export interface UploadPlan {
  readonly kind: 'still' | 'text' | 'gif';
  readonly content: Uint8Array;
  readonly notices: readonly Phrase[];
}

export function takesStrip(effect: string): boolean {
  return effects.list.some(({ id, strip }) => id === effect && strip);
}

/** The one picture of a scene in which nothing moves. */
export function stillOf(scene: Scene): Bitmap | undefined {
  const { content, effect } = onlyZone(scene);
  return content.kind === 'dots' && effect === 'static' && content.bitmaps.length === 1
    ? content.bitmaps[0]
    : undefined;
}

/** Gives nothing where cells cannot carry the scene. Still pages go as a GIF, which keeps their times. */
export function planText(scene: Scene, sign: Sign, format: TextFormat | undefined): UploadPlan | undefined {
  const { content, effect, speed } = onlyZone(scene);
  if (!format || content.kind !== 'dots' || effect === 'static' || settingsOf(settings, sign).alwaysAnimate) return;
  const strip = joinSideBySide(content.bitmaps);
  const palette = paletteOf([strip], 2);
  const [ink = WHITE, otherInk] = [...(palette?.keys() ?? [])].filter(Boolean);
  if (!palette || otherInk || strip.width > format.width * format.maxCells) return;
  return { kind: 'text', content: encodeText({ strip, effect, speed }, ink, format), notices: [] };
}

export function planGif(scene: Scene, sign: Sign, capabilities: PanelCapabilities, maxBytes: number): UploadPlan {
  const notices: Phrase[] = [];
  const zone = onlyZone(scene);
  const { animation } = capabilities;

  function film(): readonly Frame[] {
    const scrolls = takesStrip(zone.effect);
    // Exactly one pass of a strip, so that the loop has no jump.
    const pages = scene.pages.map((page) => (scrolls ? { ...page, seconds: 0 } : page));
    const { frames, wanted, dropped } = filmOf(pages, { ...capabilities, ...sign }, animation);
    if (scrolls && wanted * LEAST_SHARE_OF_FRAMES > animation.maxFrames) {
      throw new Problem('invalid', say.tooLongToScroll, say.shortenIt);
    }
    if (dropped > 0 && frames.length > 1) notices.push(framesDropped(wanted, animation.maxFrames));
    if (zone.effect === 'breathe') notices.push(say.breathesAsBlink);
    return splitLongFrames(frames, animation);
  }

  const frames = zone.content.kind === 'animation' ? zone.content.frames : film();
  if (!paletteOf(bitmapsOf(zone.content), 256)) notices.push(say.fewerColors);
  const timed = frames.map(({ bitmap, ms }) => ({ bitmap, ms: Math.max(ms, SHORTEST_FRAME_MS) }));
  const content = encodeGif(timed, PROVEN_GIF);
  checkFits(content.length, maxBytes);
  return { kind: 'gif', content, notices };
}
