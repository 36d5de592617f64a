import { formatWallTime } from '../../bytes/wall-time.ts';
import { isProblem } from '../../messages/problem.ts';
import { boundsOf, createBitmap } from '../../raster/bitmap.ts';
import { isSame, type Scene } from '../../show/scene.ts';
import { Channel, type SendOptions } from '../channel.ts';
import type { Command, ReplyOf } from '../command.ts';
import type { Conversation } from '../conversation.ts';
import { fromPercent } from '../effects.ts';
import { Fence } from '../fence.ts';
import { settingsOf, type Driver } from '../protocol.ts';
import type { Sign, SignFacts } from '../sign.ts';
import { commands, MAX_ZONES } from './commands.ts';
import { packDots } from './dots.ts';
import { BROADCAST, envelope } from './envelope.ts';
import { CARDS, LEVELS, type Card } from './fields.ts';
import { isCovered } from './layers.ts';
import { pictureRequest, planOf, type Plan, type Request } from './plan.ts';
import { settings } from './settings.ts';

const TIMEOUT_MS = 1000;
/** With no reply to wait for, a card still needs time to store each frame. */
const BROADCAST_GAP_MS = 100;
const SMALLEST_ZONE = { width: 8, height: 1 };

type Greeting = ReplyOf<typeof commands.connect>;

const asCard = (card: Card = 'a'): SendOptions => ({ header: { card: CARDS[card][0] } });

export function createDriver(sign: Sign): Driver {
  const chosen = settingsOf(settings, sign);
  const broadcast = sign.address === BROADCAST;
  const channel = new Channel(envelope, { timeoutMs: TIMEOUT_MS, address: sign.address, broadcast });
  let card = chosen.card === 'auto' ? undefined : chosen.card;
  const fence = new Fence(() => channel.ask(commands.connect, {}, asCard(card)));

  /** A card may ignore even this request unless it names the right type, so each is tried. */
  function* greet(): Conversation<Greeting> {
    for (const guess of card ? [] : (['a', 'b', 'c'] as const)) {
      try {
        const greeting = yield* channel.ask(commands.connect, {}, { ...asCard(guess), attempts: 1, incidental: true });
        card = greeting.card;
        return greeting;
      } catch (error) {
        if (!isProblem(error, 'silent', 'garbled')) throw error;
      }
    }
    return yield* channel.ask(commands.connect, {}, asCard(card));
  }

  function* run(command: Command, values: unknown): Conversation<unknown> {
    if (command === commands.connect) return yield* greet();
    if (command.reads && broadcast) return yield* channel.ask(command, values);
    // Whoever sets an address may not know the present one, so the card cannot be asked first.
    if (!broadcast && command !== commands.setAddress) {
      card ??= (yield* greet()).card;
      yield* fence.before(command.code);
    }
    return yield* channel.send(command, values, asCard(card));
  }

  function* tell<Values>(command: Command<Values>, values: Values): Conversation {
    yield* run(command, values);
  }

  /** Where our zones leave gaps, every other zone is shrunk to a blank and tucked beneath the first. */
  function clearing({ zones }: Plan, before?: Plan): Request[] {
    const boxes = zones.map(({ box }) => box);
    const [first] = boxes;
    if (
      !first ||
      isCovered(boundsOf(sign), boxes) ||
      isSame(
        before?.zones.map(({ box }) => box),
        boxes,
      )
    )
      return [];
    const blank = packDots(createBitmap(SMALLEST_ZONE.width, SMALLEST_ZONE.height), chosen.bytePerDot);
    return Array.from({ length: MAX_ZONES - zones.length }, (_, at) =>
      pictureRequest({ ...first, ...SMALLEST_ZONE, zone: zones.length + at, priority: 0 }, blank),
    );
  }

  function* show(scene: Scene, shown?: Scene): Conversation {
    const plan = planOf(scene, sign, chosen);
    const before = shown && planOf(shown, sign, chosen);
    const changed = plan.zones.filter((zone, at) => !isSame(zone, before?.zones[at]));
    for (const notice of plan.notices) yield { kind: 'notice', notice };
    // Two scenes can differ by less than the card can tell, and a send must still be answered.
    const requests = (changed.length > 0 ? changed : plan.zones).flatMap((zone) => zone.requests);
    for (const [at, { command, values }] of [...requests, ...clearing(plan, before)].entries()) {
      if (broadcast && at > 0) yield { kind: 'pause', ms: BROADCAST_GAP_MS };
      yield* tell(command, values);
    }
  }

  const factsOf = ({ rows, columns, card: type }: Greeting): SignFacts => ({
    width: columns * 8,
    height: rows * 8,
    address: sign.address,
    name: `HB-F ${type.toUpperCase()}`,
  });

  return {
    run,
    show,
    *probe() {
      return factsOf(yield* channel.ask(commands.connect, {}, asCard(card)));
    },
    *readSize() {
      return factsOf(yield* greet());
    },
    setBrightness: (percent) => tell(commands.setBrightness, { level: fromPercent(percent, LEVELS) }),
    setPower: (on) => tell(commands.setPower, { on }),
    setClock: (now) => tell(commands.setClock, { clock: formatWallTime(now) }),
  };
}
