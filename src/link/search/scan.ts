// Asks each address of a bus in turn, and by name: a wildcard would be answered by any board, or by all at once.
import * as say from '../../messages/scan.ts';
import { Problem } from '../../messages/problem.ts';
import type { Range } from '../../bytes/form.ts';
import type { Medium } from '../../protocols/sign.ts';
import type { Progress } from '../link.ts';
import type { Subject, Wire } from '../wire.ts';
import { ask, isPresent, type Reply } from './ask.ts';
import { addressAsked, probing, reachesOthers, running, sizing, type Question } from './probe.ts';

/** An address that stirred is asked again, with so many times the patience. */
const SECOND_LOOK = 4;

export interface Occupant extends Reply {
  readonly address: number;
}

export interface ScanOptions extends Range {
  /** How long each address has for its answer. */
  readonly waitMs: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  readonly onOccupant?: (occupant: Occupant) => void;
}

/** Gives the addresses that answered, and those whose answers were garbled twice. */
export async function scanBus(wire: Wire, { protocol, sign }: Subject, options: ScanOptions): Promise<Occupant[]> {
  const { min, max, waitMs, signal } = options;
  if (min > max) throw new Problem('invalid', say.backwards(min, max));
  const { medium } = wire.link.transport;
  const occupants: Occupant[] = [];
  const startedAt = performance.now();
  let askedAny = false;

  for (let address = min; address <= max; address++) {
    const [done, left] = [address - min, max - address + 1];
    const msEach = done > 0 ? (performance.now() - startedAt) / done : waitMs;
    options.onProgress?.({ fraction: done / (done + left), remainingMs: left * msEach, retrying: false });

    const subject = { protocol, sign: { ...sign, address } };
    const question = questionFor(subject, medium);
    if (!question) continue;
    askedAny = true;
    if ((await ask(wire, subject, question, { hurryMs: waitMs, signal })).kind === 'silent') continue;
    // What came may have been noise, or the late answer of the address before.
    const reply = await ask(wire, subject, question, { hurryMs: SECOND_LOOK * waitMs, signal });
    if (!isPresent(reply) && reply.kind !== 'garbled') continue;
    const occupant = { ...reply, address };
    occupants.push(occupant);
    options.onOccupant?.(occupant);
  }
  if (!askedAny) throw new Problem('invalid', say.nothingToAsk);
  return occupants;
}

/** Gives nothing for an address that is itself a wildcard. */
function questionFor(subject: Subject, medium: Medium): Question | undefined {
  const { protocol, sign } = subject;
  const atEdge = sign.address === protocol.addresses?.min || sign.address === protocol.addresses?.max;
  const reads = Object.values(protocol.commands).filter(({ reads, group }) => reads && group);
  return [probing, sizing, ...reads.map(running)].find(
    (question) =>
      addressAsked(subject, medium, question) === sign.address &&
      !(atEdge && reachesOthers(protocol, sign, medium, question)),
  );
}
