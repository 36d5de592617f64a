// From a show to all that a send or a preview needs. Requests and results are plain data, so a worker can do the work.
import type { Phrase } from '../base/phrase.ts';
import { asProblem, Problem } from '../base/problem.ts';
import { wallTimeOf } from '../base/wall-time.ts';
import { loadProtocol } from '../drivers/catalogue.ts';
import { whileConnected } from '../messages/link.ts';
import { composeFor, type Lettering } from '../protocol/compose-for.ts';
import { dryRun, type DryRun, type Forecast } from '../protocol/dry-run.ts';
import { keptPlans, type KeptPlan } from '../protocol/plans.ts';
import { profileOf, type Protocol } from '../protocol/protocol.ts';
import type { Medium, Sign } from '../protocol/sign.ts';
import { approximate } from '../show/approximate.ts';
import type { Effect } from '../show/capabilities.ts';
import type { Notice, Offer } from '../show/context.ts';
import { sceneTimeline } from '../show/motion.ts';
import { bitmapsOf, EMPTY_SCENE, type Scene } from '../show/scene.ts';
import { contentsOf, type Show, type Content } from '../show/show.ts';
import type { Fonts } from '../text/fonts.ts';

export interface ComposeRequest {
  readonly sign: Sign;
  readonly medium: Medium;
  readonly show: Show;
  readonly accepted?: readonly Offer[];
  /** How long the show has been playing. */
  readonly elapsedMs?: number;
  /** Present for an update of a scene in this lettering. No dry run is made then, since the driver checks its limits. */
  readonly lastLettering?: Lettering;
}

export interface Prepared {
  readonly scene: Scene;
  /** Those of composing, and those of the driver. */
  readonly notices: readonly Notice[];
  /** Present when the scene is out of date after so long, and must be composed and sent again. */
  readonly refreshMs?: number;
  /** The sign shows this as asked only while it stays connected. */
  readonly needsHost: boolean;
  readonly lettering?: Lettering;
  readonly writesFlash?: boolean;
  readonly leastIntervalMs?: number;
  /** Absent while a notice stands in the way of sending, and for an update. */
  readonly dryRun?: Forecast;
  readonly keptPlan?: KeptPlan;
}

export interface Preview extends Pick<Prepared, 'notices' | 'refreshMs'> {
  /** Only dots and animations, to be played with `effects`. */
  readonly picture: Scene;
  readonly effects: readonly Effect[];
  readonly usesBoardFont: boolean;
  readonly writesFlash?: boolean;
  readonly cost?: Pick<DryRun, 'byteCount' | 'estimatedMs'>;
}

export const TASKS = { prepare, preview };
export type TaskName = keyof typeof TASKS;
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export type Composer = (request: ComposeRequest) => Promise<Prepared>;

export function obstacleIn({ notices }: Pick<Prepared, 'notices'>): Problem | undefined {
  const obstacle = notices.find(({ blocks }) => blocks);
  return obstacle && new Problem('invalid', obstacle.text);
}

/** Throws where the show cannot be composed, or is beyond the board's limits. */
export async function prepare(request: ComposeRequest, fonts: Fonts): Promise<Prepared> {
  const { problem, prepared } = await workOut(request, fonts);
  if (problem) throw problem;
  return { ...prepared, keptPlan: keptPlans.get(prepared.scene) };
}

/** What a virtual sign makes of the very frames that a send would write. What stands in the way is among the notices. */
export async function preview(request: ComposeRequest, fonts: Fonts): Promise<Preview> {
  const { problem, prepared, displayed, effects, writesFlash } = await workOut(request, fonts);
  const { scene, refreshMs, dryRun: run } = prepared;
  const notices = problem ? [...prepared.notices, { text: problem.inFull, blocks: true }] : prepared.notices;
  const drawn = await pictureOf(displayed ?? scene, effects, fonts).catch(() => EMPTY_SCENE);
  // Where the host does the moving, the first frames hold only the first moment.
  const planned = prepared.needsHost ? await pictureOf(scene, effects, fonts) : drawn;
  const moves = planned !== drawn && sceneTimeline(planned, request.sign, effects).stepMs < Infinity;
  const cost = run && { byteCount: run.byteCount, estimatedMs: run.estimatedMs };
  const usesBoardFont = contentsOf(scene).some(({ kind }) => kind === 'text');
  return { picture: moves ? planned : drawn, effects, usesBoardFont, writesFlash, notices, refreshMs, cost };
}

/** The scene with our own lettering and clocks in place of the board's. */
export function pictureOf(scene: Scene, effects: readonly Effect[], fonts: Fonts): Promise<Scene> {
  return approximate(scene, { effects }, { fonts, now: wallTimeOf(new Date()) });
}

interface WorkedOut {
  /** As far as it got. */
  readonly prepared: Prepared;
  readonly problem?: Problem;
  readonly displayed?: Scene;
  readonly writesFlash?: boolean;
  readonly effects: readonly Effect[];
}

async function workOut({ sign, medium, show, ...request }: ComposeRequest, fonts: Fonts): Promise<WorkedOut> {
  const protocol = await loadProtocol(sign.protocol);
  let prepared: Prepared = { scene: EMPTY_SCENE, notices: [], needsHost: false };
  let effects: readonly Effect[] = profileOf(protocol, sign)?.effects ?? [];
  try {
    const date = new Date();
    const options = { ...request, fonts, now: wallTimeOf(date), millisecond: date.getMilliseconds() };
    const composition = await composeFor(protocol, sign, medium, show, options);
    const { scene, notices, refreshMs, profile, lettering, writesFlash } = composition;
    const { leastIntervalMs } = profile;
    prepared = {
      scene,
      notices,
      refreshMs,
      needsHost: refreshMs !== undefined,
      lettering,
      writesFlash,
      leastIntervalMs,
    };
    effects = profile.effects;
    if (obstacleIn(prepared) || request.lastLettering) return { prepared, effects };

    const { display, frames, ...run } = composition.dryRun ?? dryRun(protocol, sign, medium, scene);
    const noticeOf = (text: Phrase): Notice => ({ text, whileConnected: text === whileConnected });
    const isAnimated = run.notices.includes(whileConnected);
    prepared = {
      ...prepared,
      dryRun: run,
      notices: [...notices, ...run.notices.map(noticeOf)],
      needsHost: prepared.needsHost || isAnimated,
    };
    return { prepared, effects, displayed: display.scene, writesFlash: composition.writesFlash };
  } catch (error) {
    return { prepared, effects, problem: asProblem(error) };
  }
}

/** More dots than this take long enough to compose that a page should leave it to a worker. */
const LARGE_DOTS = 100_000;

/** Even one screen is drawn, encoded, decoded and drawn again. */
const LEAST_SCREENS = 4;

export function isLarge(scene: Scene): boolean {
  const bitmaps = contentsOf(scene).flatMap((content) =>
    content.kind === 'dots' || content.kind === 'animation' ? bitmapsOf(content) : [],
  );
  return bitmaps.reduce((sum, { pixels }) => sum + pixels.length, 0) > LARGE_DOTS;
}

/** A guess, before composing, at whether that will handle more than `LARGE_DOTS`. */
export function isLargeWork(protocol: Protocol, { sign, show: { pages } }: ComposeRequest): boolean {
  const { animation, effects = [] } = profileOf(protocol, sign) ?? {};
  const contents = contentsOf({ pages });
  // Movement that the board cannot make is drawn frame by frame.
  const mayBeFilmed = animation && (contents.length > 1 || !effects.some(({ strip }) => strip));
  const screens = Math.max(pages.length, mayBeFilmed ? animation.maxFrames : LEAST_SCREENS);
  const dotsOf = (content: Content): number => {
    if (content.kind === 'text') return (content.text.length * sign.height ** 2) / 2;
    return 'frames' in content ? content.frames.reduce((sum, { bitmap }) => sum + bitmap.pixels.length, 0) : 0;
  };
  return contents.reduce((sum, content) => sum + dotsOf(content), screens * sign.width * sign.height) > LARGE_DOTS;
}
