// Text for the card's own font: plain, ended by a zero, or rich, with a colour and a size before every character.
import { gb2312 } from '../../bytes/charset-chinese.ts';
import { charset } from '../../bytes/charset.ts';
import { list } from '../../bytes/collections.ts';
import { decode, encode, type Field, type ValueOf } from '../../bytes/field.ts';
import { bits } from '../../bytes/scalars.ts';
import { text } from '../../bytes/strings.ts';
import { struct } from '../../bytes/struct.ts';
import { labels } from '../../messages/commands.ts';
import { t } from '../../messages/phrase.ts';
import { isSame } from '../../show/scene.ts';
import { basicColor, fontSize } from './fields.ts';

/** The card breaks a line at a carriage return. No other control character is text to it. */
export const cardCharset = charset(gb2312.name, {
  has: (character) => character === '\n' || (!/\p{Control}/u.test(character) && gb2312.missing(character).length === 0),
  encode: (plain) => gb2312.encode(plain.replaceAll('\n', '\r')),
  decode: (bytes) => gb2312.decode(bytes).replaceAll('\r', '\n'),
});

export const plainText = text(cardCharset, labels.text, { terminator: 0 });

const look = { color: basicColor(bits(4)), size: fontSize(bits(4)) };
const lookByte = struct(look);
const run = struct({ text: text(cardCharset, labels.text), ...look });
const CHARACTER_BYTES = 3;

export type RichRun = ValueOf<typeof run>;

export const richText: Field<readonly RichRun[]> = {
  form: list(t('Stretches of text', '文字段'), run, { min: 1 }).form,
  read(reader) {
    const runs: RichRun[] = [];
    while (reader.remaining > 0) {
      const bytes = reader.bytes(CHARACTER_BYTES);
      if (bytes.every((byte) => byte === 0)) break;
      const current = decode(lookByte, bytes.subarray(0, 1));
      const character = cardCharset.decode(bytes.subarray(bytes[1] === 0 ? 2 : 1));
      const last = runs.at(-1);
      if (last && isSame({ color: last.color, size: last.size }, current)) last.text += character;
      else runs.push({ text: character, ...current });
    }
    return runs;
  },
  write(writer, runs) {
    for (const { text: characters, ...current } of runs) {
      const lead = encode(lookByte, current);
      const bytes = cardCharset.encode(characters);
      for (let at = 0; at < bytes.length; at++) {
        const first = bytes[at] ?? 0;
        writer.bytes(lead);
        writer.bytes(first < 0x80 ? [0, first] : [first, bytes[++at] ?? 0]);
      }
    }
    writer.bytes(new Uint8Array(CHARACTER_BYTES));
  },
};
