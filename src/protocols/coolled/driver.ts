import { joinSideBySide } from '../../raster/bitmap.ts';
import { bitmapsOf, isSame, onlyZone, type Scene } from '../../show/scene.ts';
import { Channel } from '../channel.ts';
import { withRestarts, type Conversation } from '../conversation.ts';
import { fromPercent } from '../effects.ts';
import { settingsOf, type Driver } from '../protocol.ts';
import type { Medium, Sign } from '../sign.ts';
import { commands } from './commands.ts';
import { encodeText } from './content.ts';
import { envelope } from './envelope.ts';
import { awaitStartUp, react } from './handshake.ts';
import { unlock } from './password.ts';
import { LEVELS, settings } from './settings.ts';
import { upload } from './upload.ts';

/** The document's one second gave false failures over Bluetooth. */
const ACK_TIMEOUT_MS = 5000;
const RESTARTS = 3;
/** Panels without a password never answer its check, and should not keep their owners waiting. */
const PASSWORD_CHECK = { timeoutMs: 1000, attempts: 1 };
/** The panel need not answer these, and the dots arrive whole with or without them. */
const ALONGSIDE = { unanswered: true, incidental: true };

export function createDriver(sign: Sign, medium: Medium): Driver {
  const channel = new Channel(envelope, { timeoutMs: ACK_TIMEOUT_MS });
  const { password } = settingsOf(settings, sign);

  function* show(scene: Scene, shown?: Scene): Conversation {
    const zone = onlyZone(scene);
    const { effect, content } = zone;
    const speed = fromPercent(zone.speed, LEVELS);
    if (shown && isSame(onlyZone(shown).content, content)) {
      yield* channel.tell(commands.setEffect, { effect });
      yield* channel.tell(commands.setSpeed, { speed });
      return;
    }
    const text = content.kind === 'dots' ? (content.text ?? '') : '';
    const bytes = encodeText(joinSideBySide(bitmapsOf(content)), text, sign);
    yield* withRestarts(RESTARTS, function* () {
      yield* channel.tell(commands.setEffect, { effect }, ALONGSIDE);
      yield* upload(channel, commands.uploadText, bytes);
      yield* channel.tell(commands.setSpeed, { speed }, ALONGSIDE);
    });
  }

  return {
    run: (command, values) => channel.send(command, values),
    open: () => (medium === 'serial' ? awaitStartUp() : unlock(channel, password, PASSWORD_CHECK)),
    react: medium === 'serial' ? react : undefined,
    show,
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
