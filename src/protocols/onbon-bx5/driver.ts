// An ACK does not say what it acknowledges, so a repeated one could pass for the next request's. A ping therefore goes
// before every change: once its reply is in, every older ACK has gone by. It also tells the screen's true size.
import { equal, startsWith } from '../../bytes/bytes.ts';
import { ascii } from '../../bytes/charset.ts';
import { encode } from '../../bytes/field.ts';
import { attempt, isProblem, Problem } from '../../messages/problem.ts';
import type { Rect } from '../../raster/bitmap.ts';
import { decodeBmp } from '../../raster/bmp.ts';
import { toSignColors, type ColorMode } from '../../raster/colors.ts';
import { decodeGif } from '../../raster/gif-decode.ts';
import { isSame, type Scene } from '../../show/scene.ts';
import { Channel, type SendOptions } from '../channel.ts';
import type { Command, ReplyOf } from '../command.ts';
import { withRestarts, type Conversation } from '../conversation.ts';
import { fromPercent } from '../effects.ts';
import { checkFits } from '../limits.ts';
import { settingsOf, type Driver } from '../protocol.ts';
import { QUIET } from '../quiet.ts';
import { watchForRestart } from '../restarts.ts';
import { checkOnScreen } from '../scene-layout.ts';
import type { Medium, Sign, SignFacts } from '../sign.ts';
import { area, MAX_AREA_BYTES, type Area } from './area.ts';
import { BRIGHTNESS, COLOR_CODE, commands, HALF_HOURS } from './commands.ts';
import { dotsLength, packDots } from './dots.ts';
import { envelope, FIRST_ADDRESS, WILDCARD } from './envelope.ts';
import * as say from './messages.ts';
import { planAreas } from './plan.ts';
import { settings } from './settings.ts';

const PING_TIMEOUT_MS = 1500;
/** For the pings between sends, behind which a send would have to wait. */
const WATCHING_TIMEOUT_MS = 400;
/** As long as the vendor's SDK waits. */
const TIMEOUT_MS = 7000;
const RESTARTS = 3;
const RESTART_PAUSE_MS = 150;
/** With no reply to wait for, the cards get this long for each request. */
const BROADCAST_GAP_MS = 100;
/** What a UDP datagram holds over IPv4. */
const MAX_DATAGRAM = 65_507;

type Card = ReplyOf<typeof commands.ping>;

export function createDriver(sign: Sign, medium: Medium): Driver {
  const broadcast = sign.address === WILDCARD;
  const channel = new Channel(envelope, { timeoutMs: TIMEOUT_MS, address: sign.address, broadcast });
  const usual: SendOptions = { header: broadcast ? QUIET : undefined };
  const { restartSeconds } = settingsOf(settings, sign);
  const ping = (): Conversation => channel.tell(commands.ping, {}, { attempts: 1, timeoutMs: WATCHING_TIMEOUT_MS });

  function checkSendable(planned: Area): void {
    if (medium !== 'udp') return;
    const body = encode(commands.updateArea.request, { area: planned });
    const packet = { code: commands.updateArea.code, address: sign.address, body };
    checkFits(envelope.wrap(packet, 'host').length, MAX_DATAGRAM);
  }

  function* change<Request>(command: Command<Request>, values: Request, boxes: readonly Rect[]): Conversation {
    if (broadcast) {
      yield* channel.tell(command, values, usual);
      yield { kind: 'pause', ms: BROADCAST_GAP_MS };
      return;
    }
    // No request is simply repeated: silence may mean a restart, which loses the areas that went before.
    const card = yield* channel.ask(commands.ping, {}, { attempts: 1, timeoutMs: PING_TIMEOUT_MS });
    checkSuits(card, boxes, sign.colors);
    yield* channel.tell(command, values, { attempts: 1, header: { model: card.model } });
  }

  function* show(scene: Scene, shown?: Scene): Conversation {
    const { areas, notices } = planAreas(scene, sign);
    areas.forEach(checkSendable);
    for (const notice of notices) yield { kind: 'notice', notice };
    const boxes = areas.map(({ box }) => box);
    const changed = shown && changedAreas(areas, planAreas(shown, sign).areas);
    let tries = 0;
    yield* withRestarts(RESTARTS, function* () {
      const only = tries++ === 0 ? changed : undefined;
      if (tries > 1) yield { kind: 'pause', ms: RESTART_PAUSE_MS };
      if (!only) yield* change(commands.deleteAllAreas, {}, boxes);
      for (const planned of only ?? areas) {
        yield* change(commands.updateArea, { area: planned }, boxes);
        // A restart empties the areas, which matters once one has been filled and another is still to come.
        if (!only && planned === areas[0] && areas.length > 1) yield* watchForRestart(restartSeconds, ping);
      }
    });
  }

  function* run(command: Command, values: unknown): Conversation<unknown> {
    if (command.reads) return yield* channel.ask(command, values);
    if (command !== commands.updateArea) return yield* channel.send(command, values, usual);
    const packed = withPackedDots((values as { area: Area }).area, sign);
    checkSendable(packed);
    return yield* channel.send(commands.updateArea, { area: packed }, usual);
  }

  function* factsFrom(asked: Channel): Conversation<SignFacts> {
    const card = yield* asked.ask(commands.ping, {}, { timeoutMs: PING_TIMEOUT_MS });
    const { width, height, address, firmware } = card;
    return { width, height, address, firmware: firmware.trim(), colors: colorsOf(card) };
  }

  // An address that somebody chose is asked by name, so that a bus can be scanned.
  const probed = sign.address === FIRST_ADDRESS ? WILDCARD : sign.address;
  return {
    run,
    show,
    probe: () => factsFrom(new Channel(envelope, { timeoutMs: PING_TIMEOUT_MS, address: probed })),
    readSize: () => factsFrom(channel),
    setBrightness(percent) {
      const levels = new Array<number>(HALF_HOURS).fill(fromPercent(percent, BRIGHTNESS));
      return channel.tell(commands.setBrightness, { table: { kind: 'manual', levels } }, usual);
    },
  };
}

function colorsOf(card: Card): ColorMode | undefined {
  return (['mono', 'rg', 'full'] as const).find((mode) => COLOR_CODE[mode] === card.colors);
}

/** An area that leaves the real screen blanks all of it, and dots in other colours are garbage. */
function checkSuits(card: Card, boxes: readonly Rect[], colors: ColorMode): void {
  const misfit = attempt(() => boxes.forEach((box) => checkOnScreen(box, card)));
  if (isProblem(misfit)) throw new Problem('invalid', misfit.reason, say.readTheSize);
  if ((colorsOf(card) ?? colors) !== colors) throw new Problem('invalid', say.otherColors, say.readTheSize);
}

/** Nothing, where all must go: the layout has changed, or the areas left alone would run out. */
function changedAreas(areas: readonly Area[], before: readonly Area[]): Area[] | undefined {
  const boxesIn = (list: readonly Area[]): Rect[] => list.map(({ box }) => box);
  const lasting = areas.every(({ runMode }) => runMode === 'loop' || runMode === 'holdLast');
  if (!lasting || !isSame(boxesIn(areas), boxesIn(before))) return undefined;
  const encoded = before.map((old) => encode(area, old));
  const changed = areas.filter((planned) => !equal(encode(area, planned), encoded[planned.id] ?? []));
  return changed.length > 0 ? changed : undefined;
}

/** For an area that a person has filled in, whose pages may be picture files. */
function withPackedDots(filled: Area, sign: Sign): Area {
  const { box } = filled;
  checkOnScreen(box, sign);
  const length = dotsLength(box, sign.colors);
  checkFits(length * filled.pages.length, MAX_AREA_BYTES);

  function pack(file: Uint8Array): Uint8Array {
    const isA = (signature: string): boolean => startsWith(file, ascii.encode(signature));
    const picture = isA('BM') ? decodeBmp(file) : isA('GIF8') ? decodeGif(file)[0]?.bitmap : undefined;
    if (picture) return packDots(toSignColors(picture, sign.colors), box, sign.colors);
    if (file.length !== length) throw new Problem('invalid', say.wrongDotsLength(file.length, length));
    return file;
  }
  return { ...filled, pages: filled.pages.map((page) => ({ ...page, dots: pack(page.dots) })) };
}
