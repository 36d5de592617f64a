// An ACK does not say what it acknowledges, so the card's state is read between any two. The state also lists the areas
// that the card holds, so reading it at the end shows whether a restart has lost any.
import { isSame } from '../../base/equality.ts';
import { isProblem, Problem } from '../../base/problem.ts';
import { formatWallTime } from '../../base/wall-time.ts';
import { split } from '../../bytes/bytes.ts';
import { ascii } from '../../bytes/charset.ts';
import { encode } from '../../bytes/field.ts';
import { refusedAdvice } from '../../messages/link.ts';
import { Channel, type SendOptions } from '../../protocol/channel.ts';
import type { Command, RequestOf } from '../../protocol/command.ts';
import { withRetries, type Conversation } from '../../protocol/conversation.ts';
import { fromPercent } from '../../protocol/effects.ts';
import { checkFits } from '../../protocol/limits.ts';
import type { Driver, DriverOptions } from '../../protocol/protocol.ts';
import { QUIET } from '../../protocol/quiet.ts';
import { isRefusal } from '../../protocol/refusals.ts';
import type { Medium, Sign, SignFacts } from '../../protocol/sign.ts';
import type { Bitmap } from '../../raster/bitmap.ts';
import type { ColorMode } from '../../raster/colors.ts';
import type { Scene } from '../../show/scene.ts';
import { CAUSES, ERROR } from '../onbon/errors.ts';
import { ACK, FIRST_ADDRESS, WILDCARD } from '../onbon/frame.ts';
import { packInterleaved } from '../onbon/planes.ts';
import { COLUMN_UNIT } from './area.ts';
import { BRIGHTNESS, commands, MODELS, type Screen, type State } from './commands.ts';
import { BROADCAST, DATA_PREFIX, envelope, MAX_DATA } from './envelope.ts';
import { checkFile, nameOf } from './files.ts';
import * as say from './messages.ts';
import { planAsText, planScene, type ScreenPlan } from './plan.ts';
import { planesOf } from './settings.ts';

const TIMEOUT_MS = 2000;
const RETRIES = 3;
/** With no reply to wait for, the cards get this long for each request. */
const BROADCAST_GAP_MS = 100;
/** With what goes before it, a block of dots or of a file stays within a 5K's limit. */
const BLOCK_BYTES = 480;
/** The screen's reply counts colours, and the card's settings file has a bit for each. */
const COLOR_MODES: Partial<Record<number, ColorMode>> = { 1: 'mono', 2: 'rg', 3: 'rg', 7: '7' };
const WITHOUT_SPECIAL_AREA = 'BX-5K1';

export function createDriver(sign: Sign, _: Medium, { lateReplies, isRecording }: DriverOptions = {}): Driver {
  const broadcast = sign.address === BROADCAST;
  const channel = new Channel(envelope, { address: sign.address, timeoutMs: TIMEOUT_MS, broadcast, lateReplies });
  const canAsk = !broadcast && !isRecording;

  function* ask<Reply>(command: Command<object, Reply>, options?: SendOptions): Conversation<Reply> {
    const reply = yield* channel.ask(command, {}, options);
    channel.lateReplies.flushed();
    return reply;
  }

  function* change<Request, Reply>(command: Command<Request, Reply>, values: Request): Conversation<Reply | undefined> {
    checkFits(DATA_PREFIX + encode(command.request, values).length, MAX_DATA);
    // Live areas take the place of the stored programme.
    const header = { ...(broadcast && QUIET), overlay: Number(command.code === commands.updateAreas.code) };
    if (canAsk) yield* channel.lateReplies.barrier(ACK, () => ask(commands.readState));
    const reply = yield* channel.send(command, values, { header });
    if (broadcast) yield { kind: 'pause', ms: BROADCAST_GAP_MS };
    return reply;
  }

  function* sendPicture(picture: Bitmap, isSetUp: boolean, screen: Partial<Screen>): Conversation {
    const box = { x: 0, y: 0, width: picture.width / COLUMN_UNIT, height: picture.height };
    if (!isSetUp) yield* change(commands.setSpecialArea, { ...box, holdsDots: true, pages: 0, timeout: 0 });
    const blocks = split(packInterleaved(picture, planesOf(sign, screen.greenFirst === true)), BLOCK_BYTES);
    for (const [at, dots] of blocks.entries()) {
      yield* change(commands.writeSpecialDots, { isLast: at === blocks.length - 1, offset: at * BLOCK_BYTES, dots });
    }
  }

  /** `before` is what the card was last sent, if only the difference is to go. */
  function* send(plan: ScreenPlan, before: ScreenPlan | undefined, screen: Partial<Screen>): Conversation {
    const state = canAsk ? yield* ask(commands.readState) : undefined;
    const kept =
      state && before && holds(state, before) && isSame(layoutOf(before), layoutOf(plan)) ? before : undefined;
    if (!kept && state?.areas.length !== 0) yield* change(commands.deleteAllAreas, {});
    if (plan.picture) yield* sendPicture(plan.picture, kept !== undefined, screen);
    else if (state?.hasSpecialArea ?? broadcast) yield* change(commands.deleteSpecialArea, {});
    for (const area of plan.areas) {
      if (!isSame(area, kept?.areas[area.id])) yield* change(commands.updateAreas, { deleted: [], areas: [area] });
    }
    if (state?.on !== true) yield* change(commands.setPower, { on: true });
    if (!state) return;
    // Asked once: a late answer may be from before a restart, so silence starts the send over.
    const after = yield* ask(commands.readState, { attempts: 1 });
    if (!after.on || !holds(after, plan)) throw new Problem('refused', say.notShowing, refusedAdvice);
    if (plan.picture && after.programmes > 0) yield { kind: 'notice', notice: say.programmeBeneath };
  }

  function* show(scene: Scene, shown?: Scene): Conversation {
    let plan = planScene(scene, sign);
    let before = shown && planScene(shown, sign);
    yield* withRetries(RETRIES, function* () {
      const earlier = before;
      before = undefined;
      const screen = plan.picture && canAsk ? { ...(yield* ask(commands.readScreen)) } : {};
      if (!lacksSpecialArea(screen)) {
        try {
          return yield* send(plan, earlier, screen);
        } catch (error) {
          if (!saysNoSuchCommand(error, commands.setSpecialArea)) throw error;
          yield { kind: 'startOver' };
        }
      }
      plan = planAsText(scene, sign);
      yield* send(plan, undefined, screen);
    });
    for (const notice of plan.notices) yield { kind: 'notice', notice };
  }

  function* writeFile({ file }: RequestOf<typeof commands.writeFile>): Conversation {
    checkFile(file);
    const [name, blocks] = [ascii.decode(nameOf(file)), split(file, BLOCK_BYTES)];
    yield* change(commands.beginFile, { name, length: file.length });
    for (const [block, data] of blocks.entries()) {
      yield* change(commands.writeBlock, {
        name,
        isLast: block === blocks.length - 1,
        block,
        offset: block * BLOCK_BYTES,
        data,
      });
    }
  }

  function* run(command: Command, values: unknown): Conversation<unknown> {
    if (command === commands.writeFile) return yield* writeFile(values as RequestOf<typeof commands.writeFile>);
    if (!command.reads) return yield* change(command, values);
    if (command === commands.ping && canAsk) yield* channel.lateReplies.barrier(ACK, () => ask(commands.readState));
    return yield* channel.ask(command, values);
  }

  function* readSize(): Conversation<SignFacts> {
    return factsOf(yield* ask(commands.readScreen));
  }

  return {
    run,
    show,
    readSize,
    ...(canAsk && { open: readSize }),
    *probe() {
      // An address that somebody chose is asked by name, so that a bus can be scanned.
      const address = sign.address === FIRST_ADDRESS || broadcast ? WILDCARD : sign.address;
      const anyCard = new Channel(envelope, { address, timeoutMs: TIMEOUT_MS, lateReplies });
      return factsOf(yield* anyCard.ask(commands.readScreen, {}));
    },
    *setPower(on) {
      yield* change(commands.setPower, { on });
    },
    *setBrightness(percent) {
      yield* change(commands.setBrightness, { table: { kind: 'manual', level: fromPercent(percent, BRIGHTNESS) } });
    },
    *setClock(now) {
      yield* change(commands.setClock, { time: formatWallTime(now) });
    },
  };
}

function layoutOf({ areas, picture }: ScreenPlan): unknown {
  return [picture !== undefined, areas.map(({ x, y, width, height }) => [x, y, width, height])];
}

function holds(state: State, { areas, picture }: ScreenPlan): boolean {
  return state.areas.length === areas.length && state.hasSpecialArea === (picture !== undefined);
}

function lacksSpecialArea({ model = 0 }: Partial<Screen>): boolean {
  return MODELS[model]?.startsWith(WITHOUT_SPECIAL_AREA) ?? false;
}

function saysNoSuchCommand(error: unknown, command: Pick<Command, 'name'>): boolean {
  const causes = [ERROR.noGroup, ERROR.noCommand].flatMap((code) => CAUSES[code] ?? []);
  return isProblem(error) && causes.some((cause) => isRefusal(error, command, cause));
}

function factsOf(screen: Screen): SignFacts {
  // A reply may be cut short.
  const said: Partial<Screen> = { ...screen };
  const { address, model = 0, width, height, colors = 0 } = said;
  return { address, name: MODELS[model], width, height, colors: COLOR_MODES[colors] };
}
