import { Problem } from '../../base/problem.ts';
import { formatWallTime } from '../../base/wall-time.ts';
import { encode } from '../../bytes/field.ts';
import { withRetries, type Conversation } from '../../protocol/conversation.ts';
import { planOnce } from '../../protocol/plans.ts';
import type { Driver, DriverOptions } from '../../protocol/protocol.ts';
import type { Medium, Sign } from '../../protocol/sign.ts';
import { onlyZone, type Scene } from '../../show/scene.ts';
import { capabilitiesWith } from '../pixel-panel/family.ts';
import { PanelChannel, RETRIES, uploadOf } from '../pixel-panel/panel-channel.ts';
import { planGif, planText, stillOf, type UploadPlan } from '../pixel-panel/plan.ts';
import { sizeOfCode } from '../pixel-panel/sizes.ts';
import { encodeStill, stillFormatOf } from '../pixel-panel/still.ts';
import { commands, UNSTORED_SLOTS } from './commands.ts';
import { envelopeOf, HARMFUL_EFFECTS } from './envelope.ts';
import * as say from './messages.ts';
import { partSizeOf, SIZES, textFormatOf } from './models.ts';

/** The most that a panel has been seen to play. */
export const CAPABILITIES = capabilitiesWith(528);
const MAX_GIF_BYTES = 500_000;
const KEPT_SLOT = 1;
/** How long a panel must survive showing something before that is stored. Unconfirmed. */
const TRIAL_MS = 2000;

const UPLOADS = {
  still: uploadOf<{ slot: number }>(commands.uploadStill),
  text: uploadOf<{ slot: number }>(commands.uploadText),
  gif: uploadOf<{ slot: number }>(commands.uploadGif),
};

function planOf(scene: Scene, sign: Sign): UploadPlan {
  const still = stillOf(scene);
  if (still) return { kind: 'still', content: encodeStill(still, stillFormatOf(sign, 'png')), notices: [] };
  const format = HARMFUL_EFFECTS.includes(onlyZone(scene).effect) ? undefined : textFormatOf(sign);
  return planText(scene, sign, format) ?? planGif(scene, sign, CAPABILITIES, MAX_GIF_BYTES);
}

export function createDriver(sign: Sign, _: Medium, options: DriverOptions = {}): Driver {
  const [envelope, partSize] = [envelopeOf(sign), partSizeOf(sign)];
  let hasPassword = false;
  // The only question that every panel answers also sets its clock.
  const panel = new PanelChannel(envelope, sign, options, function* (channel, sending) {
    const time = options.now ? formatWallTime(options.now()) : '00:00:00';
    const reply = yield* channel.ask(commands.greet, { time }, sending);
    ({ hasPassword } = reply);
    return sizeOfCode(SIZES, reply.sizeCode);
  });

  function* show(scene: Scene, shown?: Scene): Conversation {
    if (sign.keep && options.isRecording) throw new Problem('invalid', say.notRecorded, say.sendAsMessage);
    let plan = planOnce(scene, sign, () => planOf(scene, sign));
    const isKnownModel = yield* panel.checkSize();
    if (plan.kind === 'text' && !isKnownModel) plan = planGif(scene, sign, CAPABILITIES, MAX_GIF_BYTES);
    const { kind, content, notices } = plan;
    for (const notice of [...notices, ...(hasPassword ? [say.hasPassword] : [])]) yield { kind: 'notice', notice };

    yield* withRetries(RETRIES, function* () {
      yield* panel.switchOn(shown !== undefined);
      yield* panel.upload(UPLOADS[kind], { slot: UNSTORED_SLOTS.shown }, content, partSize);
    });
    if (!sign.keep) return;
    // Content that crashes the panel would do so at every start. A crash ends the connection, and this send with it.
    yield { kind: 'pause', ms: TRIAL_MS };
    yield* panel.askSize();
    yield* withRetries(RETRIES, function* () {
      yield* panel.upload(UPLOADS[kind], { slot: KEPT_SLOT }, content, partSize);
      yield* panel.tell(commands.playSlots, { slots: [KEPT_SLOT] });
    });
  }

  return {
    *run(command, values) {
      envelope.checkRequest({ code: command.code, body: encode(command.request, values) });
      return yield* panel.send(command, values);
    },
    ...panel.controls,
    show,
    setBrightness: (percent) => panel.tell(commands.setBrightness, { level: Math.round(percent) }),
    setClock: (now) => panel.tell(commands.greet, { time: formatWallTime(now) }),
  };
}
