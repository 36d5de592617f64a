import { boundsOf } from '../../../raster/bitmap.ts';
import { RED } from '../../../raster/colors.ts';
import type { Scene, ScenePage } from '../../../show/scene.ts';
import { toPercent } from '../../effects.ts';
import type { Packet } from '../../envelope.ts';
import { settingsOf } from '../../protocol.ts';
import type { Sign } from '../../sign.ts';
import { createVirtualSign, on, type Handler, type Objection, type ReplyPacket } from '../../virtual-sign.ts';
import type { VirtualSign } from '../../virtual-sign.ts';
import { sceneOfBars } from '../bars.ts';
import { keeps } from '../echoed.ts';
import { passwordHandlers } from '../password.ts';
import { LEVELS, settings } from '../settings.ts';
import { ACK, Assembly } from '../upload.ts';
import { BRIGHTNESS, sharedCommands, SLOTS, START } from './commands.ts';
import { programCrc } from './crc.ts';
import type { Dialect, Info, Slot, Start } from './dialect.ts';
import { decompress } from './lzss.ts';

/** What a dialect's panel does beyond the shared commands. */
export interface Habits {
  /** Must include one for its device info. */
  readonly handlers: (state: Readonly<Info>) => readonly Handler[];
  /** Its answer to an opcode that it lacks. */
  readonly unknown?: ReplyPacket;
}

const { uploadProgram } = sharedCommands;

function pageOf({ content, motion: { effect, speed, stay } }: Slot, sign: Sign): ScenePage {
  return { zones: [{ box: boundsOf(sign), effect, speed: toPercent(speed, LEVELS), content }], seconds: stay };
}

export function createProgramPanel(dialect: Dialect, sign: Sign, habits: Habits): VirtualSign {
  const kept: Info = { on: true, level: BRIGHTNESS.max, flip: 0 };
  const slots = new Map<number, { readonly start: Start; readonly page: ScenePage }>();
  let slotCount = 0;
  let incoming: { readonly start: Start; readonly assembly: Assembly } | undefined;
  let bars: Scene | undefined;

  function begin(start: Start): number {
    incoming = undefined;
    if (start.slot >= start.slotCount || start.slotCount > SLOTS) return START.refused;
    const held = slots.get(start.slot)?.start;
    if (held?.crc === start.crc && held.length === start.length) {
      [slotCount, bars] = [start.slotCount, undefined];
      return START.alreadyStored;
    }
    incoming = { start, assembly: new Assembly() };
    return START.goOn;
  }

  function store(start: Start, stream: Uint8Array): boolean {
    const program = decompress(stream, start.length);
    if (programCrc(program) !== start.crc) return false;
    slots.set(start.slot, { start, page: pageOf(dialect.decodeSlot(program, sign), sign) });
    [slotCount, bars] = [start.slotCount, undefined];
    return true;
  }

  function refuse({ code, body }: Packet, objection: Objection): ReplyPacket | undefined {
    if (objection === 'unknown') return habits.unknown;
    if (code === dialect.startProgram.code) return { body: Uint8Array.of(START.refused) };
    return code === uploadProgram.code ? uploadProgram.refuse(body, objection) : undefined;
  }

  return createVirtualSign({
    envelope: dialect.envelope,
    handlers: [
      on(dialect.startProgram, (start) => ({ status: begin(start) })),
      on(uploadProgram, (piece) => {
        if (!incoming) return { index: piece.index, status: ACK.badIndex };
        const { start, assembly } = incoming;
        return assembly.take(piece, Infinity, (stream) => store(start, stream));
      }),
      on(sharedCommands.showBars, ({ heights }) => {
        const red = heights.map((height) => ({ height, color: RED }));
        bars = sceneOfBars(red, sign);
        return undefined;
      }),
      keeps(sharedCommands.setBrightness, kept),
      keeps(sharedCommands.setPower, kept),
      keeps(sharedCommands.setFlip, kept),
      ...passwordHandlers(settingsOf(settings, sign).password),
      ...habits.handlers(kept),
    ],
    refuse,
    display: () => ({
      scene: bars ?? { pages: Array.from({ length: slotCount }, (_, slot) => slots.get(slot)?.page ?? []).flat() },
      on: kept.on,
      brightness: toPercent(kept.level, BRIGHTNESS),
      mirrored: kept.flip !== 0,
    }),
    restart() {
      [incoming, bars] = [undefined, undefined];
    },
  });
}
