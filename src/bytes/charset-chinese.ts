import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { charset, encodedOrNothing } from './charset.ts';

const encode = createMultibyteEncoder('gbk');
const decode = (bytes: Uint8Array): string => createMultibyteDecoder('gbk')(bytes);

/** What GBK added inside the rows of GB2312, as first and last code. */
const GBK_ADDITIONS = [
  [0xa2a1, 0xa2b0],
  [0xa2e3, 0xa2e4],
  [0xa6d9, 0xa6fe],
  [0xa8bb, 0xa8c0],
] as const;

function isGb2312(character: string): boolean {
  if (character < '\x80') return true;
  const [row = 0, cell = 0] = encodedOrNothing(encode, character) ?? [];
  const code = row * 256 + cell;
  const inRows = (row >= 0xa1 && row <= 0xa9) || (row >= 0xb0 && row <= 0xf7);
  const added = GBK_ADDITIONS.some(([first, last]) => code >= first && code <= last);
  return inRows && cell >= 0xa1 && !added && !/\p{Private_Use}/u.test(character);
}

export const gbk = charset('GBK', {
  has: (character) => encodedOrNothing(encode, character) !== undefined,
  encode,
  decode,
});

export const gb2312 = charset('GB2312', { has: isGb2312, encode, decode });
