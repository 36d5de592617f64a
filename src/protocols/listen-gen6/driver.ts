import { encode } from '../../bytes/field.ts';
import { formatWallTime } from '../../bytes/wall-time.ts';
import * as say from '../../messages/link.ts';
import { t, type Phrase } from '../../messages/phrase.ts';
import { Problem } from '../../messages/problem.ts';
import type { Scene, ScenePage } from '../../show/scene.ts';
import { Channel } from '../channel.ts';
import { withRestarts, type Conversation } from '../conversation.ts';
import { checkFits } from '../limits.ts';
import { areaOf } from '../listen/areas.ts';
import { announce } from '../listen/family.ts';
import { lampsOf } from '../listen/fields.ts';
import type { Driver } from '../protocol.ts';
import type { Panel, Sign, SignFacts } from '../sign.ts';
import { commands } from './commands.ts';
import { RULES, type Programme, type TextArea } from './display.ts';
import { envelope } from './envelope.ts';
import { isSameScreen, screenOf } from './screen.ts';
import { MAX_TOTAL, transfer } from './transfer.ts';

const RESTARTS = 3;

const COLOR_NAMES = { mono: t('one colour', '单色'), rg: t('two colours', '双色'), '7': t('three colours', '三色') };

function otherScreen(card: Panel): Problem {
  const { width, height, colors } = screenOf(card);
  const { en, zh } = COLOR_NAMES[colors];
  return new Problem(
    'refused',
    t(`The card is set up for ${width} × ${height} dots in ${en}.`, `控制卡的屏参为 ${width} × ${height} 点，${zh}。`),
    t(
      'Read the size from the board, or set the card’s size and colours to match.',
      '请从控制卡读取尺寸，或修改控制卡的屏参。',
    ),
  );
}

function programmeOf({ zones, seconds }: ScenePage, sign: Sign, notices: Phrase[]): Programme {
  const areas = zones.map((zone): TextArea => {
    const { color, size, ...area } = areaOf(zone, seconds, sign, RULES, notices);
    const ink =
      sign.colors === 'full' ? { kind: 'rgb' as const, rgb: color } : { kind: 'lamps' as const, lamps: lampsOf(color) };
    return { layer: 'foreground', content: { ...area, ink, size: String(size) as TextArea['content']['size'] } };
  });
  return { seconds: 0, loops: 1, areas };
}

export function createDriver(sign: Sign): Driver {
  const channel = new Channel(envelope, { address: sign.address, timeoutMs: 2000 });

  function* readCard(): Conversation<SignFacts & Panel> {
    const { card } = yield* channel.ask(commands.readCard, {});
    if (!card) throw new Problem('garbled', say.garbled, say.garbledAdvice);
    // A card reports seven colours and full colour alike.
    const colors = card.colors === '7' && sign.colors === 'full' ? 'full' : card.colors;
    return { width: card.width, height: card.height, colors, firmware: card.model, address: sign.address };
  }

  function* show({ pages }: Scene, shown?: Scene): Conversation {
    const notices: Phrase[] = [];
    const data = { ...screenOf(sign), programmes: pages.map((page) => programmeOf(page, sign, notices)) };
    checkFits(encode(commands.sendProgrammes.request, data).length, MAX_TOTAL);
    yield* announce(notices);
    const card = shown ? sign : yield* withRestarts(1, readCard);
    if (!isSameScreen(card, sign)) throw otherScreen(card);
    yield* withRestarts(RESTARTS, function* () {
      // Replies come in order, so this also keeps a repeated "done" of the last send from confirming this one.
      yield* channel.tell(commands.setPower, { on: true });
      yield* transfer(channel, commands.sendProgrammes, data);
    });
  }

  return {
    run: (command, values) => transfer(channel, command, values),
    show,
    probe: readCard,
    readSize: readCard,
    setPower: (on) => channel.tell(commands.setPower, { on }),
    setClock: (now) => channel.tell(commands.setClock, { time: formatWallTime(now) }),
  };
}
