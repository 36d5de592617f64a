// A still goes as a live picture, which writes no flash. Anything that moves is uploaded, and what is kept is a GIF.
import { formatWallTime } from '../../base/wall-time.ts';
import { groups } from '../../messages/commands.ts';
import { withRetries, type Conversation } from '../../protocol/conversation.ts';
import { planOnce } from '../../protocol/plans.ts';
import type { Driver, DriverOptions } from '../../protocol/protocol.ts';
import type { Medium, Sign } from '../../protocol/sign.ts';
import type { Scene } from '../../show/scene.ts';
import { capabilitiesWith } from '../pixel-panel/family.ts';
import { PanelChannel, PART, partsOf, RETRIES, uploadOf } from '../pixel-panel/panel-channel.ts';
import { planGif, planText, stillOf, type UploadPlan } from '../pixel-panel/plan.ts';
import { sizeOfCode } from '../pixel-panel/sizes.ts';
import { encodeStill, stillFormatOf } from '../pixel-panel/still.ts';
import { commands, LEVELS, SHOWN_PLACE } from './commands.ts';
import { envelope } from './envelope.ts';
import * as say from './messages.ts';
import { SIZES, textFormatOf } from './models.ts';

/** The most that a panel has been seen to play. */
export const CAPABILITIES = capabilitiesWith(360);
const MAX_GIF_BYTES = 1_300_000;
/** The round is this one place. Its time is long, so that an animation is seldom cut off. */
const KEPT = { place: 0, seconds: 3600 };

type Header = typeof KEPT;

const UPLOADS = {
  text: uploadOf<Header>(commands.uploadText),
  gif: uploadOf<Header>(commands.uploadGif),
};

function planOf(scene: Scene, sign: Sign): UploadPlan {
  const still = !sign.keep && stillOf(scene);
  if (still) return { kind: 'still', content: encodeStill(still, stillFormatOf(sign, 'rgb')), notices: [] };
  const format = sign.keep ? undefined : textFormatOf(sign);
  return planText(scene, sign, format) ?? planGif(scene, sign, CAPABILITIES, MAX_GIF_BYTES);
}

export function createDriver(sign: Sign, _: Medium, options: DriverOptions = {}): Driver {
  const panel = new PanelChannel(envelope, sign, options, function* (channel, sending) {
    return sizeOfCode(SIZES, (yield* channel.ask(commands.readInfo, {}, sending)).sizeCode);
  });
  /** The panel is in drawing mode, with a picture of ours. */
  let isLive = false;

  function* showLive(content: Uint8Array, isDifference: boolean): Conversation {
    const parts = partsOf(content);
    // Whether a picture of several parts is answered is not known. So it is never confirmed, and never a difference.
    const unanswered = parts.length > 1;
    const staysLive = isLive && (isDifference || unanswered);
    isLive = false;
    // Entering blanks the panel for a moment, and the way that does not can fail unnoticed.
    if (!staysLive) yield* panel.tell(commands.setDrawingMode, { mode: 'clear' });
    for (const part of parts) yield* panel.tell(commands.showLivePicture, part, { ...PART, unanswered });
    isLive = true;
  }

  function* keep(gif: Uint8Array): Conversation {
    yield* panel.tell(commands.clearPlaces, { places: [KEPT.place] });
    if (!(yield* panel.upload(UPLOADS.gif, KEPT, gif))) yield { kind: 'caveat', caveat: say.mayNotBeKept };
    yield* panel.tell(commands.startRound, {});
  }

  function* show(scene: Scene, shown?: Scene): Conversation {
    const { kind, content, notices } = planOnce(scene, sign, () => planOf(scene, sign));
    yield* panel.checkSize();
    for (const notice of [sign.keep ? say.waitBeforeUnplugging : say.mayVanish, ...notices]) {
      yield { kind: 'notice', notice };
    }
    yield* withRetries(RETRIES, function* () {
      yield* panel.switchOn(shown !== undefined);
      if (kind === 'still') return yield* showLive(content, shown !== undefined);
      if (isLive || !shown) yield* panel.tell(commands.setDrawingMode, { mode: 'leave' });
      isLive = false;
      yield* sign.keep ? keep(content) : panel.upload(UPLOADS[kind], { place: SHOWN_PLACE, seconds: 0 }, content);
    });
  }

  return {
    run(command, values) {
      isLive &&= command.reads === true || command.group === groups.display;
      return panel.send(command, values);
    },
    ...panel.controls,
    show,
    *close() {
      // Otherwise a live picture goes out two seconds after the connection.
      if (isLive) yield* panel.tell(commands.setDrawingMode, { mode: 'hold' }, { unanswered: true });
    },
    setBrightness: (percent) =>
      panel.tell(commands.setBrightness, { level: Math.max(LEVELS.min, Math.round(percent)) }),
    setClock: (now) => panel.tell(commands.setClock, { time: formatWallTime(now) }),
  };
}
