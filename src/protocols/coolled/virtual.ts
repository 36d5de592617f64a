import { encode } from '../../bytes/field.ts';
import { viewOf } from '../../bytes/bytes.ts';
import { boundsOf, cutIntoScreens, type Bitmap } from '../../raster/bitmap.ts';
import { EMPTY_SCENE, sceneOf, type Display } from '../../show/scene.ts';
import type { Command } from '../command.ts';
import { toPercent } from '../effects.ts';
import type { Packet } from '../envelope.ts';
import { settingsOf } from '../protocol.ts';
import type { Medium, Sign } from '../sign.ts';
import { createVirtualSign, on, type Handler, type Objection, type ReplyPacket } from '../virtual-sign.ts';
import type { VirtualSign } from '../virtual-sign.ts';
import { commands, effects } from './commands.ts';
import { capacityOf, decodeText } from './content.ts';
import { envelope } from './envelope.ts';
import { LEVELS, settings } from './settings.ts';
import { ACK, ack, Assembly } from './upload.ts';

/** The panel decides how long a screenful stays, and does not say. */
const SECONDS_A_SCREEN = 3;

function packetOf<Request>({ code, request }: Command<Request>, values: Request): Packet {
  return { code, body: encode(request, values) };
}

/** Only an upload has a way of saying no. */
function refuse({ code, body }: Packet, objection: Objection): ReplyPacket | undefined {
  if (code !== commands.uploadText.code || body.length < 5) return undefined;
  const status = objection === 'busy' ? ACK.failed : ACK.badChecksum;
  return { body: encode(ack, { index: viewOf(body).getUint16(3), status }) };
}

export function createPanel(sign: Sign, medium: Medium): VirtualSign {
  const kept = { ...settingsOf(settings, sign), effect: 'left', speed: 127, level: 255, on: true, mirrored: false };
  let strip: Bitmap | undefined;
  let assembly = new Assembly();
  let started = true;

  const keeps = <Request extends Partial<typeof kept>>(command: Command<Request, Request>): Handler =>
    on(command, (values) => {
      Object.assign(kept, values);
      return values;
    });

  function storeText(content: Uint8Array): number {
    const decoded = decodeText(content, sign);
    strip = decoded ?? strip;
    return decoded ? ACK.ok : ACK.badData;
  }

  function display(): Display {
    const { effect, mirrored } = kept;
    const whole = effects.list.some(({ id, strip: takesStrip }) => id === effect && takesStrip);
    const bitmaps = strip && (whole ? [strip] : cutIntoScreens(strip, sign.width));
    const movement = { effect, speed: toPercent(kept.speed, LEVELS) };
    return {
      scene: bitmaps
        ? sceneOf({ box: boundsOf(sign), ...movement, content: { kind: 'dots', bitmaps } }, SECONDS_A_SCREEN)
        : EMPTY_SCENE,
      on: kept.on && started,
      brightness: toPercent(kept.level, LEVELS),
      mirrored,
    };
  }

  function reports({ code }: Packet): Packet[] {
    if (code !== commands.start.code) return [];
    const { width, height } = sign;
    const colors = sign.colors === 'mono' ? 'mono' : 'seven';
    return [
      packetOf(commands.reportPanel, { id: 1, width, height, colors, firmware: 6 }),
      packetOf(commands.reportName, { name: 'CoolLEDX' }),
    ];
  }

  return createVirtualSign({
    envelope,
    handlers: [
      on(commands.uploadText, (piece) => assembly.take(piece, capacityOf(sign).bytes, storeText)),
      on(commands.showBars, () => undefined),
      keeps(commands.setEffect),
      keeps(commands.setSpeed),
      keeps(commands.setBrightness),
      keeps(commands.setPower),
      keeps(commands.setMirrored),
      on(commands.checkPassword, ({ password }) => ({ status: password === kept.password ? 0 : 1 })),
      on(commands.setPassword, ({ password }) => {
        kept.password = password;
        return { status: 0 };
      }),
      on(commands.start, () => {
        started = true;
        return { flag: 0 };
      }),
    ],
    gather: (packet) => (started || packet.code === commands.start.code ? { whole: packet } : { reply: undefined }),
    followUp: reports,
    announce: () => (started ? [] : [packetOf(commands.poweredUp, {})]),
    refuse,
    display,
    restart() {
      assembly = new Assembly();
      started = medium !== 'serial';
    },
  });
}
