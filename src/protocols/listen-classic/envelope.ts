// Destination, source, opcode and packet number. A request then has its total length, "frame 1 of 1" and its length
// again; a reply has one length.
import { concat, viewOf } from '../../bytes/bytes.ts';
import { encode } from '../../bytes/field.ts';
import { u16le, u32le, u8 } from '../../bytes/scalars.ts';
import { constant, struct } from '../../bytes/struct.ts';
import { number } from '../../bytes/values.ts';
import { length as lengthLabel } from '../../messages/bytes.ts';
import { labels } from '../../messages/commands.ts';
import { t } from '../../messages/phrase.ts';
import type { Envelope } from '../envelope.ts';
import { framed, frameRule, insideOf } from '../listen/frame.ts';

/** Our own limit: the document gives none. */
export const MAX_BODY_LENGTH = 65_535;
/** With 10 bytes allowed, the 6th generation's reply to its frame number 10 would pass for one of these. */
const MAX_REPLY_LENGTH = 8;
/** No card has this address, and no request of the 6th generation has it in this place. */
const HOST = 0;
const HEADER_LENGTHS = { host: 16, sign: 10 };
const FIRST_OF_ONE = 0x0101;

const routing = {
  address: number(u8, labels.address),
  source: constant(u8, HOST),
  code: number(u16le, t('Opcode', '命令')),
  tag: number(u16le, t('Packet number', '包号')),
  total: number(u32le, lengthLabel),
};
const headers = {
  host: struct({ ...routing, frame: constant(u16le, FIRST_OF_ONE), length: routing.total }),
  sign: struct(routing),
};

function requestLength(header: DataView): number | undefined {
  const length = header.getUint32(12, true);
  return header.getUint16(10) === FIRST_OF_ONE && header.getUint32(6, true) === length ? length : undefined;
}

export const envelope: Envelope = {
  rule: (from) =>
    from === 'host'
      ? frameRule(HEADER_LENGTHS.host, MAX_BODY_LENGTH, requestLength)
      : frameRule(HEADER_LENGTHS.sign, MAX_REPLY_LENGTH, (header) => header.getUint32(6, true)),

  wrap({ code, address = 1, tag = 0, body }, from) {
    const values = { address, code: Number(code), tag, total: body.length, length: body.length };
    return framed(concat([encode<object>(headers[from], values), body]));
  },

  unwrap(frame, from) {
    const inside = insideOf(frame);
    const header = viewOf(inside);
    // The document leaves open whether a reply swaps the two addresses.
    const address = header.getUint8(from === 'sign' && header.getUint8(0) === HOST ? 1 : 0);
    const body = inside.subarray(HEADER_LENGTHS[from]);
    return { address, code: header.getUint16(2, true), tag: header.getUint16(4, true), body };
  },
};
