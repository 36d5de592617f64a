import type { Loan } from '../../bytes/field.ts';
import { t, type Phrase } from '../../messages/phrase.ts';
import { joinSideBySide } from '../../raster/bitmap.ts';
import { bitmapsOf, isSame, onlyZone, type Scene, type SceneContent, type SceneZone } from '../../show/scene.ts';
import { Channel } from '../channel.ts';
import { withRestarts, type Conversation } from '../conversation.ts';
import { fromPercent } from '../effects.ts';
import { settingsOf, type Driver } from '../protocol.ts';
import type { Medium, Sign } from '../sign.ts';
import { meanFrameTime, playsInPlace } from './animation.ts';
import { nameOfColor } from './bars.ts';
import { commands } from './commands.ts';
import { encodeAnimation, encodePicture, encodeText } from './content.ts';
import { envelope } from './envelope.ts';
import { awaitStartUp, react } from './handshake.ts';
import { Movement } from './movement.ts';
import { unlock } from './password.ts';
import { LEVELS, settings } from './settings.ts';
import { ACK_TIMEOUT_MS, RESTARTS, upload, type UploadCommand } from './upload.ts';

/** Panels without a password never answer its check, and should not keep their owners waiting. */
const PASSWORD_CHECK = { timeoutMs: 1000, attempts: 1 };

const evenedOut = (ms: number): Phrase =>
  t(`This panel gives every frame the same time: ${ms} ms.`, `此屏幕的每帧时长必须相同：统一为 ${ms} 毫秒。`);

const dotsAlone = t('It did not acknowledge the effect or speed.', '效果和速度未获屏幕确认。');

function uploadOf(content: SceneContent, sign: Sign, asText: boolean): [UploadCommand, Loan] {
  if (content.kind === 'animation') return [commands.uploadAnimation, encodeAnimation(content.frames, sign)];
  const strip = joinSideBySide(bitmapsOf(content));
  const text = content.kind === 'dots' ? content.text : undefined;
  // Only text is documented to be wider than the panel, so a wide picture travels as text does.
  if (text === undefined && strip.width <= sign.width && !asText) {
    return [commands.uploadPicture, encodePicture(strip, sign)];
  }
  return [commands.uploadText, encodeText(strip, text ?? '', sign)];
}

function noticesOf({ content, effect }: SceneZone): Phrase[] {
  if (content.kind !== 'animation') return [];
  const ms = meanFrameTime(content.frames);
  const uneven = content.frames.some((frame) => Math.round(frame.ms) !== ms);
  return [...(uneven ? [evenedOut(ms)] : []), ...(effect === 'static' ? [] : [playsInPlace])];
}

export function createDriver(sign: Sign, medium: Medium): Driver {
  const channel = new Channel(envelope, { timeoutMs: ACK_TIMEOUT_MS });
  const movement = new Movement(channel);
  /**
   * An acknowledgement names its packet but not its upload, so a second copy of one could confirm a whole picture of
   * one packet. The picture that follows such a one goes as text, whose acknowledgements differ.
   */
  let lastWasOnePacket = false;
  const { password } = settingsOf(settings, sign);

  function* show(scene: Scene, shown?: Scene): Conversation {
    const zone = onlyZone(scene);
    const effect = zone.content.kind === 'animation' ? 'static' : zone.effect;
    const speed = fromPercent(zone.speed, LEVELS);
    const stored = shown && isSame(onlyZone(shown).content, zone.content);
    const due = stored ? undefined : uploadOf(zone.content, sign, lastWasOnePacket);
    for (const notice of noticesOf(zone)) yield { kind: 'notice', notice };
    if (!due) {
      yield* movement.alone(commands.setEffect, { effect });
      yield* movement.alone(commands.setSpeed, { speed });
      return;
    }
    const [command, content] = due;
    lastWasOnePacket = command === commands.uploadPicture && content.bytes.length <= command.pieceSize;
    yield* withRestarts(RESTARTS, function* () {
      yield* movement.alongside(commands.setEffect, { effect });
      yield* upload(channel, command, content.bytes);
      yield* movement.makeSure(commands.setEffect, { effect });
      yield* movement.alongside(commands.setSpeed, { speed });
    });
    content.end();
    if (!movement.isHeard(commands.setEffect, { effect }) || !movement.isHeard(commands.setSpeed, { speed })) {
      yield { kind: 'caveat', caveat: dotsAlone };
    }
  }

  return {
    run: (command, values) => channel.send(command, values),
    open: () => (medium === 'serial' ? awaitStartUp() : unlock(channel, password, PASSWORD_CHECK)),
    react: medium === 'serial' ? react : undefined,
    overhear: (packet) => movement.overhear(packet),
    show,
    showBars: (bars) =>
      channel.tell(commands.showBars, {
        heights: bars.map(({ height }) => height),
        colors: bars.map(({ color }) => nameOfColor(color)),
      }),
    setBrightness: (percent) => channel.tell(commands.setBrightness, { level: fromPercent(percent, LEVELS) }),
    setPower: (on) => channel.tell(commands.setPower, { on }),
    setMirrored: (mirrored) => channel.tell(commands.setMirrored, { mirrored }),
    setPassword: (next) => channel.tell(commands.setPassword, { password: next }),
    *probe() {
      // Refusing the password gives a panel away as well as accepting it does.
      yield* channel.ask(commands.checkPassword, { password });
      return {};
    },
  };
}
