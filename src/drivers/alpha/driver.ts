import { isSame } from '../../base/equality.ts';
import { attempt, isProblem, Problem } from '../../base/problem.ts';
import { formatWallTime, weekdayOf, type WallTime } from '../../base/wall-time.ts';
import { decodeLeniently } from '../../bytes/field.ts';
import { silent } from '../../messages/link.ts';
import { Channel } from '../../protocol/channel.ts';
import type { Command, ReplyOf } from '../../protocol/command.ts';
import { evenIfUnanswered, type Conversation } from '../../protocol/conversation.ts';
import { settingsOf, type Driver, type DriverOptions } from '../../protocol/protocol.ts';
import type { Medium, Sign, SignFacts } from '../../protocol/sign.ts';
import type { Scene } from '../../show/scene.ts';
import { commands } from './commands.ts';
import { ANY_SIGN, envelope } from './envelope.ts';
import { codeOf, PRIORITY, type FileEntry, type Picture } from './fields.ts';
import { CODE, modeFor, POSITION } from './markup.ts';
import { hasNoTable, hasOurFiles, tableFor, TEXT_LABEL } from './memory-table.ts';
import * as say from './messages.ts';
import { BETABRITE, MODELS } from './models.ts';
import { isAnothersText, needsTable, planFiles, type MemoryPlan, type StringFile } from './plan.ts';
import { settings } from './settings.ts';
import { FileWriter } from './writer.ts';

const TIMEOUT_MS = 1500;
/** After a clear, a table is taken from 2 s on, and reads are answered from about 5 s on. */
const CLEARING = { tableMs: 2000, deafMs: 5000, attempts: 5 };
/** A priority text with a mode and no content. */
const BLANK = CODE.part + POSITION.middle + modeFor('static');
const SEQUENCE = { order: 'all', locked: false, labels: TEXT_LABEL } as const;
/** How often the first question of a send is asked, by what is known of the line. */
const FIRST_ATTEMPTS = { untried: 2, silent: 1, answering: 3 };
const CHECKED = { incidental: true };

export function createDriver(sign: Sign, medium: Medium, { lateReplies, isRecording }: DriverOptions = {}): Driver {
  const channel = new Channel(envelope, { address: sign.address, timeoutMs: TIMEOUT_MS, lateReplies });
  const writer = new FileWriter(channel, sign, medium);
  const { oneWay } = settingsOf(settings, sign);
  const readsBack = !oneWay && !isRecording;
  /** Without reading back, all that is known is the table that this connection has set. */
  let ownTable: readonly FileEntry[] = [];
  let hasPictureFailed = false;
  let line: keyof typeof FIRST_ATTEMPTS = 'untried';

  const isHeard = (): boolean => readsBack && line === 'answering';
  /** A 4120C needs no pause inside a picture, so it is made once a picture has failed, or where that cannot be seen. */
  const pauses = (): boolean => hasPictureFailed || (!isRecording && (oneWay || line === 'silent'));

  function* readTable(attempts?: number): Conversation<readonly FileEntry[]> {
    return (yield* channel.ask(commands.readMemoryTable, {}, { attempts })).files;
  }

  /** Gives nothing where the sign cannot be asked. Some cables have no return wire, so one that never spoke may be well. */
  function* tableIfKnown(): Conversation<readonly FileEntry[] | undefined> {
    if (!readsBack) return undefined;
    try {
      return yield* readTable(FIRST_ATTEMPTS[line]);
    } catch (error) {
      if (line === 'answering' || !isProblem(error) || error.reason !== silent) throw error;
      line = 'silent';
      yield { kind: 'caveat', caveat: say.unanswered };
      return undefined;
    }
  }

  function* readText(label: string): Conversation<string> {
    return (yield* channel.ask(commands.readText, { label })).content;
  }

  /** A table that follows no clear is stored, and the sign stays dark. So the clear is checked by itself. */
  function* setUpMemory(withStrings: boolean): Conversation {
    function* clear(): Conversation {
      yield* writer.write(commands.clearMemory, {}, CHECKED);
      yield { kind: 'pause', ms: CLEARING.tableMs };
    }
    // A cleared sign may list the one text that it always has.
    yield* writer.store(commands.clearMemory, clear, function* () {
      return (yield* readTable(CLEARING.attempts)).length <= 1;
    });
    yield* writer.store(
      commands.setMemoryTable,
      () => writer.write(commands.setMemoryTable, { files: tableFor(sign, withStrings) }, CHECKED),
      function* () {
        return hasOurFiles(yield* readTable(CLEARING.attempts), sign, withStrings);
      },
      say.tableAdvice,
    );
  }

  function storeText(label: string, content: string): Conversation {
    const write = (): Conversation => writer.write(commands.writeText, { label, content }, CHECKED);
    return writer.store(commands.writeText, write, function* () {
      return (yield* readText(label)) === content;
    });
  }

  function storeString(file: StringFile): Conversation {
    const write = (): Conversation => writer.write(commands.writeString, file, CHECKED);
    return writer.store(commands.writeString, write, function* () {
      return (yield* channel.ask(commands.readString, { label: file.label })).content === file.content;
    });
  }

  function storePicture(picture: Picture): Conversation {
    function write(isRepeat: boolean): Conversation {
      hasPictureFailed ||= isRepeat;
      return writer.write(commands.writePicture, picture, { ...CHECKED, pausing: pauses() });
    }
    return writer.store(commands.writePicture, write, function* () {
      return isSame({ ...(yield* channel.ask(commands.readPicture, { label: picture.label })) }, picture);
    });
  }

  function* playsOurText(): Conversation<boolean> {
    return (yield* channel.ask(commands.readSequence, {})).labels === TEXT_LABEL;
  }

  function* sendWhole(plan: MemoryPlan): Conversation {
    const { text, pictures, strings } = plan;
    const files = yield* tableIfKnown();
    if (!files) return yield* sendUnchecked(plan);
    const withStrings = strings.length > 0;
    const hasRoom = hasOurFiles(files, sign, withStrings) || (!needsTable(plan) && hasNoTable(files));
    // A table that was set unheard may have followed no clear, which no read shows.
    if (!hasRoom || ownTable.length > 0) yield* setUpMemory(withStrings);
    ownTable = [];
    for (const file of strings) yield* storeString(file);
    for (const picture of pictures) yield* storePicture(picture);
    yield* storeText(TEXT_LABEL, text);
    if (yield* playsOurText()) return;
    const write = (): Conversation => writer.write(commands.setSequence, SEQUENCE, CHECKED);
    yield* writer.store(commands.setSequence, write, playsOurText);
  }

  function* sendChanges(plan: MemoryPlan, before: MemoryPlan): Conversation {
    const mayLackStrings = plan.strings.length > 0 && before.strings.length === 0;
    if (mayLackStrings || (needsTable(plan) && !needsTable(before))) return yield* sendWhole(plan);
    // If the text has gone, so has the rest: the memory does not outlast a long loss of power.
    if ((yield* readText(TEXT_LABEL)) !== before.text) return yield* sendWhole(plan);
    for (const [at, picture] of plan.pictures.entries()) {
      if (!isSame(picture, before.pictures[at])) yield* storePicture(picture);
    }
    for (const [at, file] of plan.strings.entries()) {
      if (!isSame(file, before.strings[at])) yield* storeString(file);
    }
    if (plan.text !== before.text) yield* storeText(TEXT_LABEL, plan.text);
  }

  function* sendUnchecked({ text, pictures, strings }: MemoryPlan): Conversation {
    if (!hasOurFiles(ownTable, sign, strings.length > 0)) {
      const files = tableFor(sign, strings.length > 0);
      yield* writer.write(commands.clearMemory, {});
      yield { kind: 'pause', ms: CLEARING.tableMs };
      yield* writer.write(commands.setMemoryTable, { files });
      yield { kind: 'pause', ms: CLEARING.deafMs - CLEARING.tableMs };
      ownTable = files;
    }
    for (const file of strings) yield* writer.write(commands.writeString, file);
    for (const picture of pictures) yield* writer.write(commands.writePicture, picture, { pausing: pauses() });
    yield* writer.write(commands.writeText, { label: TEXT_LABEL, content: text });
    yield* writer.write(commands.setSequence, SEQUENCE);
  }

  /** These signs have no power command. A blank priority text hides the others, and an empty one releases them. */
  function writePriority(content: string): Conversation {
    return isHeard() ? storeText(PRIORITY, content) : writer.write(commands.writeText, { label: PRIORITY, content });
  }

  function* setPower(on: boolean): Conversation {
    if (!isHeard()) yield* tableIfKnown();
    yield* writePriority(on ? '' : BLANK);
  }

  function* show(scene: Scene, shown?: Scene): Conversation {
    const plan = planFiles(scene, sign);
    for (const notice of plan.notices) yield { kind: 'notice', notice };
    yield* shown && readsBack ? sendChanges(plan, planFiles(shown, sign)) : sendWhole(plan);
    if (!isHeard() || (yield* readText(PRIORITY)) !== '') yield* writePriority('');
  }

  function* setClock(now: WallTime): Conversation {
    const [date = '', time = ''] = formatWallTime(now).split('T');
    yield* writer.write(commands.setTime, { time });
    yield* writer.write(commands.setTimeFormat, { is24Hour: true });
    yield* writer.write(commands.setDate, { date });
    yield* writer.write(commands.setWeekday, { weekday: weekdayOf(now) + 1 });
  }

  function* hasWorkToLose(): Conversation<boolean> {
    const files = yield* tableIfKnown();
    if (!files) return true;
    return hasNoTable(files) ? isAnothersText(yield* readText(TEXT_LABEL)) : !hasOurFiles(files, sign);
  }

  function* run(command: Command, values: unknown): Conversation<unknown> {
    if (command.reply) return yield* channel.ask(command, values);
    if (command === commands.writePicture) checkRows(values as Picture);
    return yield* writer.write(command, values, { pausing: pauses() && command === commands.writePicture });
  }

  /** At address 0 the type is slow to come, and a search gives each request only a short time. */
  function* probe(): Conversation<SignFacts> {
    const { firmware } = yield* channel.ask(commands.readInformation, {});
    const type = yield* evenIfUnanswered(channel.ask(commands.readType, {}, { attempts: 1, incidental: true }));
    return { firmware, ...factsOf(type ?? (sign.address === ANY_SIGN ? yield* lateType() : {}), sign) };
  }

  return {
    run,
    show,
    setPower,
    setClock,
    hasWorkToLose,
    probe,
    overhear: () => void (line = 'answering'),
    *readSize() {
      return factsOf(yield* channel.ask(commands.readType, {}, { attempts: 2 }), sign);
    },
  };
}

type TypeReply = Partial<ReplyOf<typeof commands.readType>>;

function* lateType(): Conversation<TypeReply> {
  const { code, reply, timeoutMs = TIMEOUT_MS } = commands.readType;
  const packet = yield { kind: 'listen', wanted: (heard) => heard.code === code, timeoutMs };
  const read = packet && reply && attempt(() => decodeLeniently(reply, packet.body).value);
  return read && !isProblem(read) ? read : {};
}

function factsOf(reply: TypeReply, sign: Sign): SignFacts {
  const { type, address } = { ...reply };
  const model = MODELS.find((known) => codeOf(known.type) === type);
  if (!model) return { address };
  const { name, width, height, colors } = model;
  return { address, name, width: model === BETABRITE && sign.height === height ? sign.width : width, height, colors };
}

function checkRows({ width, height, rows }: Picture): void {
  if (rows.length !== height || rows.some(({ length }) => length !== width))
    throw new Problem('invalid', say.rowsMisfit);
}
