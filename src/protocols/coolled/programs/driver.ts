import { u8 } from '../../../bytes/scalars.ts';
import { struct } from '../../../bytes/struct.ts';
import * as say from '../../../messages/link.ts';
import { t, type Phrase } from '../../../messages/phrase.ts';
import { Problem } from '../../../messages/problem.ts';
import { onlyZone, type Scene, type ScenePage } from '../../../show/scene.ts';
import { Channel } from '../../channel.ts';
import type { Command } from '../../command.ts';
import { evenIfUnanswered, type Conversation } from '../../conversation.ts';
import { fromPercent } from '../../effects.ts';
import { settingsOf, type Driver } from '../../protocol.ts';
import type { Sign } from '../../sign.ts';
import { unlock } from '../password.ts';
import { LEVELS } from '../settings.ts';
import { ACK_TIMEOUT_MS } from '../upload.ts';
import { BRIGHTNESS, sharedCommands, SLOTS } from './commands.ts';
import { sharedSettings, type Dialect, type Encoded } from './dialect.ts';
import { Transfer } from './transfer.ts';

/** A panel that is silent here is still worth a send, whose failure says more. */
const GREETING = { timeoutMs: 1500, attempts: 2 };
/** Between the 6 bytes that an M panel told and the 23 and 47 of two UX panels. */
const LONG_INFO_LENGTH = 16;

const tooManyPages = (pages: number): Phrase =>
  t(`The show has ${pages} pages, and this panel holds ${SLOTS}.`, `节目有 ${pages} 页，此屏幕最多保存 ${SLOTS} 页。`);
const staysFor = (seconds: number): Phrase =>
  t(
    `This panel counts whole seconds up to 255, so a page stays for ${seconds} s.`,
    `此屏幕的停留时间只能是不超过 255 的整数秒，该页将停留 ${seconds} 秒。`,
  );

function encodePage(page: ScenePage, dialect: Dialect, sign: Sign): Encoded {
  const { content, effect, speed } = onlyZone({ pages: [page] });
  const stay = Math.min(Math.round(page.seconds), u8.max);
  const motion = { effect, speed: fromPercent(speed, LEVELS), stay };
  const { program, notices } = dialect.encodeSlot({ content, motion }, sign);
  return { program, notices: stay === page.seconds ? notices : [...notices, staysFor(stay)] };
}

export interface ProgramDriver {
  readonly driver: Driver;
  /** These two are for what a dialect adds. */
  readonly channel: Channel;
  readonly transfer: Transfer;
}

export function createProgramDriver(dialect: Dialect, sign: Sign): ProgramDriver {
  const channel = new Channel(dialect.envelope, { timeoutMs: ACK_TIMEOUT_MS });
  const transfer = new Transfer(channel, dialect);
  const { password, barStyle } = settingsOf(struct(sharedSettings), sign);
  /** Someone else left it switched off, where a message would arrive unseen. */
  let foundOff = false;

  function* setPower(on: boolean): Conversation {
    yield* channel.tell(sharedCommands.setPower, { on });
    foundOff = false;
  }

  // What was shown before is of no use here: the panel itself says which programs it has.
  function* show({ pages }: Scene): Conversation {
    if (pages.length > SLOTS) throw new Problem('invalid', tooManyPages(pages.length));
    const encoded = pages.map((page) => encodePage(page, dialect, sign));
    const notices = new Map(encoded.flatMap((slot) => slot.notices).map((notice) => [notice.en, notice]));
    for (const notice of notices.values()) yield { kind: 'notice', notice };
    if (foundOff) yield* setPower(true);
    yield* transfer.store(encoded.map(({ program }) => program));
  }

  const driver: Driver = {
    run: (command, values) => channel.send(command, values),
    *open() {
      yield* unlock(channel, password, GREETING);
      const info = yield* evenIfUnanswered(channel.ask(dialect.readInfo, {}, GREETING));
      foundOff = info?.on === false;
    },
    show,
    setPower,
    setBrightness: (percent) => channel.tell(sharedCommands.setBrightness, { level: fromPercent(percent, BRIGHTNESS) }),
    setMirrored: (mirrored) => channel.tell(sharedCommands.setFlip, { flip: Number(mirrored) }),
    setPassword: (next) => channel.tell(sharedCommands.setPassword, { password: next }),
    showBars: (bars) =>
      channel.tell(sharedCommands.showBars, { style: barStyle, heights: bars.map(({ height }) => height) }),
  };
  return { driver, channel, transfer };
}

/** Both dialects answer the same question, and only the length of the answer tells them apart. */
export function* probeInfo<Info>(
  channel: Channel,
  readInfo: Command<object, Info>,
  expected: 'short' | 'long',
): Conversation<Info> {
  const answer = yield* channel.exchange(readInfo, {});
  if (answer && answer.packet.body.length >= LONG_INFO_LENGTH === (expected === 'long')) return answer.values;
  throw new Problem('silent', say.silent);
}
