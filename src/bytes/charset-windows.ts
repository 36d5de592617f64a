import { createSinglebyteDecoder, createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { charset, encodedOrNothing } from './charset.ts';

const encode = createSinglebyteEncoder('windows-1250');

export const windows1250 = charset('Windows-1250', {
  has: (character) => encodedOrNothing(encode, character) !== undefined,
  encode,
  decode: createSinglebyteDecoder('windows-1250'),
});
