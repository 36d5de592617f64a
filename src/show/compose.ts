// A show, for one sign. The board's own zones, pages and clock are used where it has them; otherwise they are flattened
// into frames or played from the app. Whatever differs from the show is said in a notice: nothing is dropped silently.
import { Problem, loadCode } from '../base/problem.ts';
import type { WallTime } from '../base/wall-time.ts';
import * as say from '../messages/show.ts';
import type { Fonts } from '../text/fonts.ts';
import { approximate } from './approximate.ts';
import type { SignProfile } from './capabilities.ts';
import { composePage } from './compose-page.ts';
import type { Context, Notice, Offer } from './context.ts';
import { pageTimeline } from './motion.ts';
import { isUpright, turnScene, viewProfile } from './orientation.ts';
import type { Scene, ScenePage, SceneZone } from './scene.ts';
import { MAX_PAGES, zonesOf, type Show } from './show.ts';

export interface ComposeOptions {
  readonly fonts: Fonts;
  readonly now: WallTime;
  /** How far into its second `now` is, so that a clock is refreshed on the second. */
  readonly millisecond?: number;
  readonly accepted?: readonly Offer[];
  /** Whether each send writes the sign's flash, which playing from the app would wear out. */
  readonly writesFlash?: boolean;
  /** How long the app has been playing this show. */
  readonly elapsedMs?: number;
}

export interface Composition {
  readonly scene: Scene;
  readonly notices: readonly Notice[];
  /** Present when the app must play the show: after this long, compose again and send. */
  readonly refreshMs?: number;
  /** Whether sending this scene writes the sign's flash. */
  readonly writesFlash: boolean;
}

export async function compose(show: Show, signProfile: SignProfile, options: ComposeOptions): Promise<Composition> {
  if (show.pages.length === 0 || show.pages.length > MAX_PAGES) {
    throw new Problem('invalid', say.pageCount(show.pages.length, MAX_PAGES));
  }
  const { fonts, now, accepted = [], writesFlash = signProfile.persistence === 'always', elapsedMs = 0 } = options;
  const orientation = signProfile.dots ? show : { rotation: 0 as const, mirrored: false };
  const profile = viewProfile(signProfile, orientation);

  // Some ways of composing are tried and given up, and their notices with them.
  const draft = async (build: (context: Context) => Promise<ScenePage[] | undefined>): Promise<Draft> => {
    const notices = new Map<string, Notice>();
    let clockMs = Infinity;
    const notify: Context['notify'] = (text, traits) => notices.set(text.en, { text, ...traits });
    const pages = await build({
      profile,
      fonts,
      now,
      accepted,
      values: show.values,
      notify,
      expiresIn: (ms) => (clockMs = Math.min(clockMs, ms - (options.millisecond ?? 0))),
    });
    return { pages: pages ?? [], notices: [...notices.values()], clockMs };
  };

  let chosen = await draft((context) => ownPages(show, context));
  if (chosen.pages.length > profile.maxPages) {
    const { filmedPages, joinedPages } = await loadCode(import('./compose-flat.ts'));
    const joined = profile.singleScreen ? undefined : joinedPages(chosen.pages, profile);
    const film = joined ? undefined : await draft((context) => filmedPages(show, context));
    if (joined)
      chosen = { ...chosen, pages: [joined], notices: [...chosen.notices, { text: say.pagesJoined, harmless: true }] };
    else if (film?.pages.length) chosen = film;
  }

  const notices = [...chosen.notices];
  let { pages } = chosen;
  const mayPlay = !(writesFlash || forcesFlash(pages, profile)) || accepted.includes('wear-flash');
  let refreshMs = mayPlay ? chosen.clockMs : Infinity;
  if (pages.length > profile.maxPages) {
    const turn = await pageAt(pages, mayPlay ? elapsedMs : 0, profile, options);
    pages = pages.slice(turn.index, turn.index + 1);
    if (mayPlay) refreshMs = Math.min(refreshMs, turn.leftMs);
    notices.push(
      mayPlay ? { text: say.pagesPlayed, whileConnected: true } : { text: say.onlyFirstPage, offer: 'wear-flash' },
    );
  }
  if (chosen.clockMs < Infinity)
    notices.push(
      mayPlay ? { text: say.clockPlayed, whileConnected: true } : { text: say.clockFrozen, offer: 'wear-flash' },
    );
  if (pages.length === 0) notices.push({ text: say.nothingToShow, blocks: true });
  if (!isUpright(show) && !signProfile.dots) notices.push({ text: say.notTurned });
  const scene = turnScene({ pages }, profile, orientation);
  return {
    scene,
    notices,
    writesFlash: writesFlash || forcesFlash(pages, profile),
    ...(refreshMs < Infinity && { refreshMs }),
  };
}

/** The scene, or the Problem that stands in its way. */
export function sendable({ scene, notices }: Composition): Scene {
  const obstacle = notices.find(({ blocks }) => blocks);
  if (obstacle) throw new Problem('invalid', obstacle.text);
  return scene;
}

interface Draft {
  readonly pages: ScenePage[];
  readonly notices: Notice[];
  readonly clockMs: number;
}

/** Whether the board stores these pages, whatever the person chose. */
function forcesFlash(pages: readonly ScenePage[], { storesPages, storesMovement }: SignProfile): boolean {
  if (storesPages && (pages.length > 1 || pages.some(({ schedule }) => schedule))) return true;
  return storesMovement === true && !isStill(pages);
}

function isStill(pages: readonly ScenePage[]): boolean {
  const moves = ({ effect, content }: SceneZone): boolean =>
    content.kind === 'animation' || (content.kind === 'dots' && (effect !== 'static' || content.bitmaps.length > 1));
  return pages.length < 2 && !zonesOf({ pages }).some(moves);
}

async function ownPages(show: Show, context: Context): Promise<ScenePage[]> {
  const pages: ScenePage[] = [];
  for (const page of show.pages) pages.push(await composePage(page, context));
  const shown = pages.filter(({ zones }) => zones.length > 0);
  return context.profile.singleScreen ? shown.flatMap((await loadCode(import('./flatten.ts'))).pagePerScreen) : shown;
}

/** Whose turn it is, and for how much longer. A page stays until its scrolling has gone by. */
async function pageAt(
  pages: readonly ScenePage[],
  elapsedMs: number,
  profile: SignProfile,
  options: ComposeOptions,
): Promise<{ readonly index: number; readonly leftMs: number }> {
  const drawn = await approximate({ pages }, profile, options);
  const durations = drawn.pages.map((page) => Math.ceil(pageTimeline(page, profile, profile.effects).durationMs));
  let leftMs = -(elapsedMs % durations.reduce((sum, ms) => sum + ms));
  const index = durations.findIndex((ms) => (leftMs += ms) > 0);
  return { index, leftMs };
}
