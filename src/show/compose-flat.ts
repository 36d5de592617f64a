// Composing for a sign with too few zones or pages. One plain message needs none of it, so it loads on demand.
import { isSame } from '../base/equality.ts';
import * as say from '../messages/show.ts';
import { boundsOf, joinSideBySide } from '../raster/bitmap.ts';
import type { SignProfile } from './capabilities.ts';
import { ownZones } from './compose-page.ts';
import { bitmapZone, framesZone, type Placed } from './compose-zone.ts';
import type { Context } from './context.ts';
import { canvasFor, filmOf, stacked } from './flatten.ts';
import { logoTicker } from './logo-ticker.ts';
import { zonesWithLook } from './look.ts';
import { bitmapsOf, type ScenePage, type SceneZone } from './scene.ts';
import { contentsOf, type Page, type Show } from './show.ts';

/** Scrolling that has lost more of its frames than this can no longer be read. */
const LEAST_SHARE_OF_FRAMES = 1 / 8;

/** A page's zones as one. */
export async function flattenedZones(page: Page, whole: Placed, context: Context): Promise<SceneZone> {
  const asTicker = async (plain: Page, within: Context): Promise<SceneZone[]> =>
    [(await logoTicker(plain, within)) ?? []].flat();
  const [ticker] = await (page.look ? zonesWithLook(page, context, asTicker) : asTicker(page, context));
  if (ticker) return ticker;
  const { profile, notify } = context;
  const canvas = canvasFor(profile);
  // The page's own effect is the sign's to play on the flattened whole, unless a zone moves by itself.
  const alone = page.zones.every(({ movement }) => !movement) && page.effect !== 'auto';
  const drawn = {
    seconds: page.seconds,
    zones: await ownZones(alone ? { ...page, effect: 'static' } : page, { ...context, profile: canvas }),
  };
  if (page.zones.length > 1) notify(say.zonesFlattened, { harmless: true });
  if (!profile.animation || (alone && drawn.zones.every(({ content }) => content.kind === 'dots'))) {
    if (!alone && drawn.zones.some(({ effect }) => effect !== 'static')) notify(say.zonesPaged);
    return bitmapZone(stacked(drawn, profile), whole, context);
  }
  const { maxFrames } = profile.animation;
  const { frames, wanted } = filmOf([drawn], canvas, profile.animation);
  if (wanted > maxFrames && frames.length > 1) notify(say.framesDropped(wanted, maxFrames));
  return framesZone(frames, whole, context);
}

/** Pages that differ in nothing but their dots can follow each other as the screens of one. */
export function joinedPages(pages: readonly ScenePage[], { effects }: SignProfile): ScenePage | undefined {
  const frameOf = ({ zones, ...timing }: ScenePage): unknown => [
    timing,
    zones.map((zone) => ({ ...zone, content: zone.content.kind })),
  ];
  const [first] = pages;
  const zone = first?.zones.length === 1 ? first.zones[0] : undefined;
  if (!first || zone?.content.kind !== 'dots' || !pages.every((page) => isSame(frameOf(page), frameOf(first))))
    return undefined;
  const contents = contentsOf({ pages });
  const screens = contents.flatMap(bitmapsOf);
  const bitmaps = effects.find(({ id }) => id === zone.effect)?.strip ? [joinSideBySide(screens)] : screens;
  const text = contents.map((content) => (content.kind === 'dots' && content.text) || '').join(' ');
  return { ...first, zones: [{ ...zone, content: { kind: 'dots', bitmaps, text } }] };
}

/** All pages as one animation, where the sign has the frames for it. */
export async function filmedPages(show: Show, context: Context): Promise<ScenePage[] | undefined> {
  const { profile, notify } = context;
  if (!profile.animation || show.pages.length > profile.animation.maxFrames) return undefined;
  const canvas = canvasFor(profile);
  const drawn: ScenePage[] = [];
  for (const page of show.pages)
    drawn.push({ seconds: page.seconds, zones: await ownZones(page, { ...context, profile: canvas }) });

  const { frames, wanted, dropped, mistimed } = filmOf(drawn, canvas, profile.animation);
  if (dropped > (wanted - drawn.length) * (1 - LEAST_SHARE_OF_FRAMES)) return undefined;

  if (show.pages.some(({ zones }) => zones.length > 1)) notify(say.zonesFlattened, { harmless: true });
  notify(say.pagesFlattened, { harmless: true });
  if (dropped > 0) notify(say.framesDropped(wanted, profile.animation.maxFrames, dropped));
  if (mistimed) notify(say.pageTimesChanged);
  if (show.pages.some(({ schedule }) => schedule)) notify(say.noSchedule);
  const seconds = Math.ceil(frames.reduce((sum, { ms }) => sum + ms, 0) / 1000);
  return [{ seconds, zones: [framesZone(frames, { box: boundsOf(profile), effect: 'auto', speed: 50 }, context)] }];
}
