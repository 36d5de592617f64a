import { encode } from '../../bytes/field.ts';
import { u8 } from '../../bytes/scalars.ts';
import { struct } from '../../bytes/struct.ts';
import { flag } from '../../bytes/values.ts';
import { t, type Phrase } from '../../messages/phrase.ts';
import { isProblem } from '../../messages/problem.ts';
import type { Scene, ScenePage } from '../../show/scene.ts';
import { Channel } from '../channel.ts';
import { command, type Command } from '../command.ts';
import type { Conversation } from '../conversation.ts';
import { checkFits } from '../limits.ts';
import { areaOf } from '../listen/areas.ts';
import { announce } from '../listen/family.ts';
import { lampsOf } from '../listen/fields.ts';
import { answeredWithResult } from '../listen/results.ts';
import { settingsOf, type Driver } from '../protocol.ts';
import type { Sign, SignFacts } from '../sign.ts';
import { commands, RULES, type Programme } from './commands.ts';
import { envelope, MAX_BODY_LENGTH } from './envelope.ts';
import { timingOf } from './timing.ts';

export const settings = struct({
  ignoreReplies: flag(u8, t('Do not wait for the card’s replies', '不等待控制卡应答')),
});

/**
 * The document has no request that only reads. This is the 6th generation's query, asking for nothing: a card that
 * shares the numbering reads nothing, and any other has an unknown opcode to refuse. Unconfirmed.
 */
const emptyQuery = command({
  code: 0xa300,
  name: t('Empty query', '空查询'),
  reads: true,
  request: {},
  ...answeredWithResult(),
});

function programmeOf({ zones, seconds, schedule }: ScenePage, sign: Sign, notices: Phrase[]): Programme {
  const areas = zones.map((zone): Programme['areas'][number] => {
    const area = areaOf(zone, seconds, sign, RULES, notices);
    return { ...area, color: lampsOf(area.color), exit: 'none', size: area.size === 32 ? '32' : '16' };
  });
  return { seconds: 0, timing: timingOf(schedule), areas };
}

export function createDriver(sign: Sign): Driver {
  const channel = new Channel(envelope, { address: sign.address, tags: 0x10000, timeoutMs: 2000 });
  const { ignoreReplies } = settingsOf(settings, sign);

  function* run<Request>(command: Command<Request>, values: Request, notices: Phrase[] = []): Conversation<unknown> {
    checkFits(encode(command.request, values).length, MAX_BODY_LENGTH);
    yield* announce(notices);
    return yield* channel.send(command, values, { unanswered: ignoreReplies });
  }

  function* show({ pages }: Scene): Conversation {
    const notices: Phrase[] = [];
    const programmes = pages.map((page) => programmeOf(page, sign, notices));
    yield* run(commands.sendProgrammes, { programmes }, notices);
  }

  function* probe(): Conversation<SignFacts> {
    try {
      yield* channel.tell(emptyQuery, {});
    } catch (error) {
      if (!isProblem(error, 'refused')) throw error;
    }
    return { address: sign.address };
  }

  return { run, show, probe };
}
