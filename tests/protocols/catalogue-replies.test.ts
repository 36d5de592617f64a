// Every driver must bear firmware that strays from its document, without taking a reply for more than it says.
// A driver that copies a reply into a request passes it through `complete` and uses `writingBack`, from src/protocol/reply.ts.
import { describe, expect, test } from 'vitest';
import { describeValue } from '../../src/bytes/describe.ts';
import { decodeLeniently, encode } from '../../src/bytes/field.ts';
import { unknownValue } from '../../src/bytes/unknown.ts';
import { attempt, isProblem } from '../../src/base/problem.ts';
import { CATALOGUE, loadProtocol } from '../../src/drivers/catalogue.ts';
import { mediaOf } from '../../src/protocol/protocol.ts';
import { Loopback } from '../../src/protocol/dry-run.ts';
import { readReply } from '../../src/protocol/reply.ts';
import { isSame } from '../../src/base/equality.ts';
import { loadCases, runnable, stageFor, workingCase } from '../support/command-cases.ts';
import { sampleScene, signOf } from '../support/scenes.ts';
import { stray, withExtremeBytes, withSpareBytes, withUnknownCodes } from '../support/stray-firmware.ts';

const MAX_CUTS = 40;
const NONSENSE = /undefined|NaN|\[object/;

/** What a driver can be asked to do: its own conversations, and each command that works. */
function tasksOf(protocol, cases) {
  const own = mediaOf(protocol).flatMap((medium) => {
    const sign = signOf(protocol);
    const loopback = () => Object.assign(new Loopback(protocol, sign, medium), { sign, medium });
    const driver = protocol.driver(sign, medium);
    const scene = driver.show && sampleScene(protocol, sign);
    const calls = {
      probe: [],
      readSize: [],
      hasWorkToLose: [],
      show: [scene],
      setBrightness: [40],
      setPower: [true],
      setMirrored: [true],
    };
    return Object.entries(calls)
      .filter(([name]) => driver[name])
      .map(([name, given]) => ({
        name: `${name} over ${medium}`,
        loopback,
        *converse(fresh) {
          if (name !== 'probe' && fresh.open) yield* fresh.open();
          return yield* fresh[name](...given);
        },
      }));
  });
  const commands = runnable(protocol).flatMap(([name, command]) => {
    try {
      const found = workingCase(protocol, name, cases[name]);
      const converse = (driver) => driver.run(command, found.values);
      return [{ name, form: command.reply?.form, loopback: () => stageFor(protocol, found), converse }];
    } catch {
      return []; // catalogue-commands.test.ts reports it.
    }
  });
  return [...own, ...commands];
}

/** Gives the outcome, with an error that is no Problem as `crash`. */
function perform(protocol, task, change) {
  const loopback = task.loopback();
  const tally = stray(protocol, loopback, change);
  try {
    const outcome = attempt(() => loopback.play(task.converse(loopback.driver)));
    return { ...tally, ...(isProblem(outcome) ? { problem: outcome } : outcome) };
  } catch (error) {
    return { ...tally, crash: String(error) };
  }
}

/** The first reply to each command of a task. */
function repliesIn(protocol, task) {
  const replies = new Map();
  perform(protocol, task, (body, field, command) => {
    if (!replies.has(command)) replies.set(command, { body: body.slice(), field, command });
  });
  return [...replies.values()];
}

/** Answers the first request of this command with `body`. */
function once(wanted, body) {
  let isDone = false;
  return (_body, _field, command) => {
    if (isDone || command !== wanted) return undefined;
    isDone = true;
    return body;
  };
}

/** Whether some request carried the unknown code of `value`. */
function writesBack({ asked, envelope }, value) {
  const [code] = /unknown:\d+/.exec(JSON.stringify(value));
  return asked.some(({ command, frame }) => {
    const { header = {}, body } = envelope.unwrap(frame, 'host');
    const written = attempt(() => decodeLeniently(command.request, body).value);
    return JSON.stringify(written).includes(code) || Object.values(header).map(unknownValue).includes(code);
  });
}

function nonsenseIn(protocol, task, { result }) {
  if (result === undefined) return undefined;
  const text = task.form ? describeValue(task.form, result, 'en') : Object.values(result).filter(Boolean).join();
  if (NONSENSE.test(text) || Object.values(result).some(Number.isNaN)) return `gives ${text}`;
  return !task.form && `${result.colors}`.startsWith('unknown') ? `gives the colours ${result.colors}` : undefined;
}

for (const { id } of CATALOGUE) {
  const [protocol, cases] = [await loadProtocol(id), await loadCases(id)];
  if (!Object.values(protocol.commands).some(({ reply }) => reply)) continue;

  describe(`${id}: replies that stray`, () => {
    let found;
    const tasks = () => (found ??= tasksOf(protocol, cases));

    test('spare bytes at the end change nothing', () => {
      const faults = tasks().flatMap((task) => {
        const [plain, spare] = [() => undefined, withSpareBytes].map((change) => perform(protocol, task, change));
        const failure = spare.crash ?? spare.problem?.message;
        if (failure) return [`${task.name}: ${failure}`];
        expect(spare.result, task.name).toEqual(plain.result);
        return [];
      });
      expect(faults, faults.join('\n')).toEqual([]);
    });

    test('lenient reading lets no repeated reply pass for that of the next command', () => {
      const faults = new Set();
      for (const task of tasks().filter(({ name }) => name.startsWith('show over'))) {
        for (const change of [() => undefined, withSpareBytes]) {
          const { asked, answers, envelope } = perform(protocol, task, change);
          for (const [at, { command, matchReply }] of asked.entries()) {
            const [before, repeated] = [asked[at - 1]?.command, answers[at - 1]];
            // Replies of one layout are kept apart by fences, which the fault run tests.
            if (!repeated || isSame(before.reply.form, command.reply?.form) || matchReply(repeated) === 'other')
              continue;
            if (readReply(command, envelope, repeated).isIrregular) faults.add(`${before.name.en}, ${command.name.en}`);
          }
        }
      }
      expect([...faults], [...faults].join('\n')).toEqual([]);
    });

    test('an unknown code is kept, and the reply is not discarded', () => {
      const faults = [];
      for (const task of tasks()) {
        for (const { body, field, command } of repliesIn(protocol, task)) {
          for (const changed of withUnknownCodes(body, field)) {
            const { value } = decodeLeniently(field, changed);
            expect(encode(field, value), task.name).toEqual(changed);
            expect(describeValue(field.form, value, 'en'), task.name).toContain('unknown (');
            // An echo with another value is rightly not this request's, and a result may be an unknown error.
            if (command.answers || command.refusal?.(value)) continue;
            const outcome = perform(protocol, task, once(command, changed));
            // The virtual sign never held that code, so it refuses or ignores it when it is written back.
            if (isProblem(outcome.problem, 'refused', 'silent') && writesBack(outcome, value)) continue;
            const fault = outcome.crash ?? outcome.problem?.message ?? nonsenseIn(protocol, task, outcome);
            if (fault) faults.push(`${task.name}, given ${describeValue(field.form, value, 'en')}: ${fault}`);
          }
        }
      }
      expect(faults, faults.join('\n')).toEqual([]);
    });

    test('a number outside its declared range is written back as it came', () => {
      const faults = new Set();
      for (const task of tasks().filter(({ name }) => !protocol.commands[name])) {
        for (const { body, command } of repliesIn(protocol, task).filter(({ command }) => command.reads)) {
          for (const changed of withExtremeBytes(body).slice(0, 2 * MAX_CUTS)) {
            const { crash, problem } = perform(protocol, task, once(command, changed));
            const isRefusedByUs = isProblem(problem, 'invalid') && problem.message.includes('must be a whole number');
            if (crash || isRefusedByUs) faults.add(`${task.name}: ${crash ?? problem.message}`);
          }
        }
      }
      expect([...faults], [...faults].join('\n')).toEqual([]);
    });

    test('a short reply gives what came, or a Problem that says so', () => {
      const faults = new Set();
      for (const task of tasks()) {
        for (const { body, command } of repliesIn(protocol, task)) {
          for (let length = 0; length < Math.min(body.length, MAX_CUTS); length++) {
            const outcome = perform(protocol, task, once(command, body.subarray(0, length)));
            const { crash, problem } = outcome;
            const isBlamed = isProblem(problem, 'silent', 'invalid') && !problem.message.includes('The sign answered');
            const fault = crash ?? (isBlamed ? problem.message : undefined) ?? nonsenseIn(protocol, task, outcome);
            if (fault) faults.add(`${task.name}, when “${command.name.en}” is cut short: ${fault}`);
          }
        }
      }
      expect([...faults], [...faults].join('\n')).toEqual([]);
    });

    test('a reply without its status is never a success', () => {
      const invented = tasks().filter((task) => {
        const command = protocol.commands[task.name];
        if (!command?.refusal || command.replyOptional || task.form?.fields.status?.kind !== 'number') return false;
        const outcome = perform(protocol, task, (_body, _field, asked) => asked === command && new Uint8Array());
        return outcome.changed > 0 && !outcome.problem;
      });
      expect(invented.map(({ name }) => name)).toEqual([]);
    });
  });
}
