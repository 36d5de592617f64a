import { isProblem } from '../../messages/problem.ts';
import { Channel } from '../channel.ts';
import type { Conversation } from '../conversation.ts';
import type { Driver } from '../protocol.ts';
import type { Sign, SignFacts } from '../sign.ts';
import { commands } from './commands.ts';
import { inDialectOf } from './dialect.ts';
import { ANY_DEVICE, envelope } from './envelope.ts';
import { deviceOf } from './settings.ts';

/** The document gives no figure. Changing a scene or a source takes a processor a moment. */
const REPLY_TIMEOUT_MS = 2000;

export function createDriver(sign: Sign): Driver {
  const channel = new Channel(envelope, { timeoutMs: REPLY_TIMEOUT_MS, address: sign.address });
  const { family } = deviceOf(sign);

  /** The table puts the address among the words; the example has FF there, and the address in the header. */
  function* readAddress(): Conversation<{ address: number }> {
    const answer = yield* channel.exchange(commands.readAddress, {});
    const told = [answer?.values.address, answer?.packet.address];
    return { address: told.find((address) => address !== ANY_DEVICE) ?? ANY_DEVICE };
  }

  function* probe(): Conversation<SignFacts> {
    try {
      if (family === 'card') return yield* readAddress();
      if (family === 'meshow') yield* channel.tell(commands.readDuration, { item: 0 });
      else yield* channel.tell(commands.listSources, {});
    } catch (error) {
      // A refusal in this protocol's own frame gives the device away just as well.
      if (!isProblem(error, 'refused')) throw error;
    }
    return {};
  }

  const common: Driver = {
    run: (command, values) =>
      command === commands.readAddress ? readAddress() : channel.send(inDialectOf(sign, command), values),
    probe,
  };
  if (family === 'card') return common;
  if (family === 'meshow') {
    return { ...common, setPower: (on) => channel.tell(on ? commands.showCanvas : commands.showBlack, {}) };
  }
  return {
    ...common,
    setPower: (on) => channel.tell(commands.setPower, { on }),
    setBrightness: (percent) => channel.tell(commands.setBrightness, { level: Math.round(percent) }),
  };
}
