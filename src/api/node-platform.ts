// The targets of Node. Each transport loads when it is first used.
import type { Phrase } from '../base/phrase.ts';
import { Problem } from '../base/problem.ts';
import { checkType } from '../bytes/check.ts';
import { decodeInNode } from '../formats/picture/node.ts';
import * as say from '../messages/node-transports.ts';
import { didYouMean } from '../messages/options.ts';
import { SocketTransport } from '../transports/node/network.ts';
import { parseTarget } from '../transports/target.ts';
import type { Platform } from './open-device.ts';

/** What this process has learnt about each panel's largest write. */
const writeSizes = new Map<string, string>();

function adviceOn(target: string): Phrase {
  if (/^(COM\d+$|\/dev\/)/i.test(target)) return didYouMean(`serial:${target}`);
  return /^[\w.-]+:\d+$/.test(target) ? didYouMean(`tcp://${target}`) : say.badTargetAdvice;
}

export const node: Platform<string> = {
  decoder: decodeInNode,
  datagramsTo: (target) => new SocketTransport(parseTarget(target)),
  async transportTo(target, signal) {
    checkType('target', typeof target === 'string', 'text');
    const [, scheme = '', rest = ''] = /^(\w+):(.+)$/.exec(target) ?? [];
    if (/^(tcp|udp)$/i.test(scheme)) return new SocketTransport(parseTarget(target));
    if (scheme === 'serial') return new (await import('../transports/node/serial.ts')).NodeSerialTransport(rest);
    if (scheme !== 'bluetooth') throw new Problem('invalid', say.badTarget(target), adviceOn(target));
    const [{ findPeripheral }, { BluetoothTransport }] = await Promise.all([
      import('../transports/node/bluez.ts'),
      import('../transports/bluetooth.ts'),
    ]);
    return new BluetoothTransport(await findPeripheral(rest, signal), { writeSizes });
  },
};
