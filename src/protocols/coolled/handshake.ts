// On a serial line a panel that has just got power stays dark, asking to be started. Once started, it reports its size
// and its name. Over Bluetooth none of this happens, and the start command makes a real panel drop the link.
import { encode } from '../../bytes/field.ts';
import { isProblem } from '../../messages/problem.ts';
import type { Command, RequestOf } from '../command.ts';
import type { Conversation } from '../conversation.ts';
import type { Packet } from '../envelope.ts';
import type { Reaction } from '../protocol.ts';
import { recognise } from '../recognise.ts';
import { commands } from './commands.ts';
import { envelope } from './envelope.ts';

/** How often a waiting panel asks is not documented. A running one says nothing, so this much is waited for it. */
const ASKS_WITHIN_MS = 1100;
const REPORTS_WITHIN_MS = 1000;

const { poweredUp, reportPanel, reportName, start } = commands;

function acknowledge({ code, reply }: Command<unknown, { result: number }>): Uint8Array {
  return envelope.wrap({ code, body: reply ? encode(reply, { result: 0 }) : new Uint8Array() }, 'host');
}

export function react(packet: Packet): Reaction | undefined {
  const found = recognise([poweredUp, reportPanel, reportName], packet, 'sign');
  // Real panels also send messages that the document lacks.
  if (!found || isProblem(found.values)) return undefined;
  if (found.command === poweredUp) {
    const starting = envelope.wrap({ code: start.code, body: encode(start.request, {}) }, 'host');
    return { frames: [acknowledge(poweredUp), starting] };
  }
  if (found.command === reportName) {
    return { frames: [acknowledge(reportName)], facts: found.values };
  }
  const { width, height, colors, firmware } = found.values as RequestOf<typeof reportPanel>;
  return {
    frames: [acknowledge(reportPanel)],
    facts: { width, height, colors: colors === 'mono' ? 'mono' : '7', firmware: String(firmware) },
  };
}

/** Gives a waiting panel the time to be started by `react`, so that nothing is sent to it too early. */
export function* awaitStartUp(): Conversation {
  const asked = yield { kind: 'listen', wanted: ({ code }) => code === poweredUp.code, timeoutMs: ASKS_WITHIN_MS };
  if (asked) yield { kind: 'listen', wanted: ({ code }) => code === reportName.code, timeoutMs: REPORTS_WITHIN_MS };
}
