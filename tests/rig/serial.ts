// Virtual signs on the adapter's cable. Each hears, and is heard, only at its own baud rate and parity.
import type { Parity } from '../../src/protocol/sign.ts';
import type { VirtualSign } from '../../src/protocol/virtual-sign.ts';
import { Adapter } from './adapter.ts';
import { startFarEnd, type FarEnd, type Tap } from './far-end.ts';
import type { LineSettings } from './line-settings.ts';

export interface SerialSign {
  readonly sign: VirtualSign;
  readonly baudRate: number;
  readonly parity?: Parity;
}

export interface SerialRig extends Tap {
  lineSettings(): LineSettings | undefined;
  /** Puts bytes on the cable, as noise would. */
  send(bytes: Uint8Array): void;
  unplug(): Promise<void>;
  /** With the signs that it had, or with these. An adapter that is plugged in stays so. */
  plug(signs?: readonly SerialSign[]): Promise<void>;
}

interface Cable {
  readonly rig: SerialRig;
  readonly close: () => Promise<void>;
}

interface Surroundings {
  /** The UMOCKDEV_DIR. */
  readonly root: string;
  readonly echo?: boolean;
}

/** With no signs, the adapter starts unplugged. */
export async function attachSerial(signs: readonly SerialSign[], surroundings: Surroundings): Promise<Cable> {
  const { root } = surroundings;
  const tap: Tap = { heard: [], inject: {} };
  let ends = new Map<SerialSign, FarEnd>();

  const adapter = new Adapter(root, (bytes) => {
    if (surroundings.echo) adapter.send(bytes);
    const line = adapter.lineSettings();
    const listening = signs.filter((sign) => isTuned(sign, line));
    if (listening.length > 0) tap.heard.push(bytes);
    for (const sign of listening) ends.get(sign)?.hear(bytes);
  });
  const unplug = (): Promise<void> => {
    for (const end of ends.values()) end.stop();
    return adapter.unplug();
  };
  const wire = (each: SerialSign): FarEnd =>
    startFarEnd(each.sign, 'serial', {
      ...each,
      inject: tap.inject,
      send: (bytes) => isTuned(each, adapter.lineSettings()) && adapter.send(bytes),
      hangUp: () => void unplug(),
    });
  const plug = async (others = signs): Promise<void> => {
    signs = others;
    for (const end of ends.values()) end.stop();
    await adapter.plug();
    ends = new Map(signs.map((each) => [each, wire(each)]));
  };

  if (signs.length > 0) await plug();
  return {
    rig: { ...tap, plug, unplug, lineSettings: () => adapter.lineSettings(), send: (bytes) => adapter.send(bytes) },
    close: unplug,
  };
}

function isTuned({ baudRate, parity = 'none' }: SerialSign, line: LineSettings | undefined): boolean {
  return line?.baudRate === baudRate && line.parity === parity;
}

/** Runs in the page, in place of a person at the chooser. */
export function pickGrantedPort(): void {
  if (!('serial' in navigator)) return;
  Serial.prototype.requestPort = async function () {
    if (!navigator.userActivation.isActive) throw new DOMException('Must be handling a user gesture.', 'SecurityError');
    const [port] = await this.getPorts();
    if (!port) throw new DOMException('No port selected by the user.', 'NotFoundError');
    return port;
  };
}
