// Automatic lettering: the board's own font where that gains something and loses nothing, and else our bitmaps.
import { attempt, isProblem, type Problem } from '../base/problem.ts';
import * as say from '../messages/show.ts';
import { boardLines } from '../show/board-text.ts';
import type { Composition } from '../show/compose.ts';
import { USUAL_ROWS } from '../show/fit-text.ts';
import { hasOwnStyle, textOf } from '../show/lettering.ts';
import { isUpright } from '../show/orientation.ts';
import { bitmapsOf, type BoardText, type Scene, type SceneZone } from '../show/scene.ts';
import { contentsOf, zonesOf, type Show } from '../show/show.ts';
import type { SignComposition } from './compose-for.ts';
import { dryRun, type DryRun } from './dry-run.ts';
import { profileOf, type Protocol } from './protocol.ts';
import type { Medium, Sign } from './sign.ts';

const WORTHWHILE_MS = 1000;
/** A board that takes any Unicode is still unlikely to draw emoji, or scripts whose letters change shape. */
const UNUSUAL_CHARACTER =
  /\p{Emoji_Presentation}|[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Common}]/u;

/** What can be told without composing twice. Pages and zones that must be flattened are drawn by us anyway. */
export function mayUseBoardFont(protocol: Protocol, sign: Sign, show: Show): boolean {
  const board = profileOf(protocol, { ...sign, lettering: 'board' });
  const styles = contentsOf(show).flatMap((content) => ('style' in content ? content.style : []));
  if (!board || !isUpright(show) || styles.length === 0 || styles.some(hasOwnStyle)) return false;
  if (show.pages.some(({ look }) => look)) return false;
  return show.pages.length <= board.maxPages && show.pages.every(({ zones }) => zones.length <= board.maxZones);
}

/** An update keeps its lettering while that gives still screens. The text then keeps its look, and nothing is tried out. */
export function mayKeepLettering({ scene, notices }: Composition): boolean {
  const stands = ({ effect, content }: SceneZone): boolean =>
    effect === 'static' && !(content.kind === 'dots' && content.bitmaps.length > 1);
  const isDoubtful = (text: PlacedText): boolean => mayBeCutOff(text) || UNUSUAL_CHARACTER.test(textOf(text.runs));
  return zonesOf(scene).every(stands) && !textsOf(scene).some(isDoubtful) && !notices.some(({ blocks }) => blocks);
}

/** Takes one show as composed for each lettering. */
export function betterLettering<Composed extends SignComposition>(
  protocol: Protocol,
  sign: Sign,
  medium: Medium,
  { dots, board }: Readonly<Record<'dots' | 'board', Composed>>,
): Composed {
  const runs = new Map<Scene, DryRun>();
  const tryOut = (scene: Scene): DryRun | Problem => {
    const run = attempt(() => dryRun(protocol, sign, medium, scene));
    if (!isProblem(run)) runs.set(scene, run);
    return run;
  };
  const better = isBoardFontBetter(sign, dots, board, tryOut) ? board : dots;
  return { ...better, dryRun: runs.get(better.scene) };
}

function isBoardFontBetter(
  sign: Sign,
  dots: SignComposition,
  board: SignComposition,
  tryOut: (scene: Scene) => DryRun | Problem,
): boolean {
  const texts = textsOf(board.scene);
  if (texts.length === 0 || texts.some(({ runs }) => UNUSUAL_CHARACTER.test(textOf(runs)))) return false;
  if (givesUpMore(board, dots)) return false;
  const boardRun = tryOut(board.scene);
  if (isProblem(boardRun) || !texts.every((text) => looksRight(text, boardRun.display.scene))) return false;
  const hasStillText = texts.some(({ effect }) => effect === 'static');
  if (hasStillText && textsOf(boardRun.display.scene).some(mayBeCutOff)) return false;

  const scrolls = texts.some(({ effect }) => effect === 'left' || effect === 'right');
  const lettered = zonesOf(dots.scene).filter(({ content }) => content.kind === 'dots' && content.text !== undefined);
  const dotsPage = lettered.some(({ content }) => bitmapsOf(content).length > 1);
  const dotsFallShort = givesUpMore(dots, board);
  const dotsStand = !dotsPage && lettered.every(({ effect }) => effect === 'static');
  // Flash that is written only because a picture moves holds none of our still lettering.
  const keepsAll = sign.keep || dots.profile.persistence === 'always';
  const dotsAreStored = dots.writesFlash && (keepsAll || !dotsStand || dots.scene.pages.length > 1);
  if (scrolls && (dotsPage || dotsFallShort)) return true;
  const dotsLackEffect = texts.some(({ effect }) => !dots.profile.effects.some(({ id }) => id === effect));
  if (dotsLackEffect && dotsFallShort) return true;
  // Text that our bitmaps fit on one still screen is not made to scroll just to spare the sign's memory.
  if (dotsAreStored && !(scrolls && dotsStand)) return true;

  const dotsRun = tryOut(dots.scene);
  return isProblem(dotsRun) || dotsRun.estimatedMs - boardRun.estimatedMs > WORTHWHILE_MS;
}

/** Each notice names something that is lost, but for those on the board's font and on a clock that is kept running. */
function givesUpMore(one: Composition, other: Composition): boolean {
  const known = new Set([say.boardFont, say.clockPlayed, ...other.notices.map(({ text }) => text)].map(({ en }) => en));
  return one.notices.some(({ text }) => !known.has(text.en));
}

type PlacedText = BoardText & Pick<SceneZone, 'effect' | 'box'>;

function textsOf(scene: Scene): PlacedText[] {
  return zonesOf(scene).flatMap(({ content, effect, box }) =>
    content.kind === 'text' ? { ...content, effect, box } : [],
  );
}

/** Whether the virtual sign shows a text in its colours, at its size and, if it stands still, with its alignment. */
function looksRight({ runs, size, align, effect }: PlacedText, displayed: Scene): boolean {
  const shown = textsOf(displayed);
  const colors = new Set(shown.flatMap((text) => text.runs.map(({ color }) => color)));
  return (
    runs.every(({ text, color }) => colors.has(color) || text.trim() === '') &&
    shown.some((text) => (size === undefined || text.size === size) && (effect !== 'static' || text.align === align))
  );
}

/** Few documents say what a board does with still text that is wider or higher than its zone. */
function mayBeCutOff({ runs, size, effect, box }: PlacedText): boolean {
  const [text, rows] = [textOf(runs), size ?? Math.min(USUAL_ROWS, box.height)];
  const lines = text.split('\n').length;
  return effect === 'static' && (lines * rows > box.height || boardLines(text, rows, box) > lines);
}
