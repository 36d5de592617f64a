// Opens a font file, or says what is wrong with it. Loaded on demand, since it brings opentype.js with it.
import { viewOf } from '../../bytes/bytes.ts';
import type { Phrase } from '../../messages/phrase.ts';
import { isProblem, Problem } from '../../messages/problem.ts';
import * as say from '../../messages/text.ts';
import { loadCode } from '../load-code.ts';
import { OutlineFont } from './font.ts';
import { parseFont } from './parse.ts';

const SFNT_TAGS = ['\0\x01\0\0', 'true', 'OTTO'];
const OUTLINE_TABLES = ['glyf', 'CFF ', 'CFF2'];
const SFNT_DIRECTORY = { countAt: 4, start: 12, entryLength: 16, offsetAt: 8, lengthAt: 12 };
const WOFF_DIRECTORY = { countAt: 12, start: 44, entryLength: 20, offsetAt: 4, lengthAt: 8 };

const tagAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));
const refusal = (reason: Phrase): Problem => new Problem('invalid', reason, say.chooseAFont);

export async function openFont(bytes: Uint8Array): Promise<OutlineFont> {
  const tag = tagAt(bytes, 0);
  const isWoff = tag === 'wOFF' || tag === 'wOF2';
  if (tagAt(bytes, isWoff ? 4 : 0) === 'ttcf') throw refusal(say.fontCollection);
  if (!isWoff && !SFNT_TAGS.includes(tag)) throw refusal(say.notAFont);
  try {
    const file = tag === 'wOF2' ? await unpackWoff2(bytes) : bytes;
    checkTables(file);
    const font = new OutlineFont(parseFont(file));
    if (!font.hasInk()) throw refusal(say.fontWithoutOutlines);
    return font;
  } catch (cause) {
    throw isProblem(cause) ? cause : Object.assign(refusal(say.damagedFont), { cause });
  }
}

async function unpackWoff2(bytes: Uint8Array): Promise<Uint8Array> {
  const { default: decompress } = await loadCode(import('woff2-encoder/decompress'));
  return decompress(bytes);
}

/** Glyphs are parsed lazily, so a file that was cut short would otherwise pass, and fail later. */
function checkTables(file: Uint8Array): void {
  const { countAt, start, entryLength, offsetAt, lengthAt } =
    tagAt(file, 0) === 'wOFF' ? WOFF_DIRECTORY : SFNT_DIRECTORY;
  const view = viewOf(file);
  const entries = Array.from({ length: view.getUint16(countAt) }, (_, index) => start + index * entryLength);
  const endOf = (entry: number): number => view.getUint32(entry + offsetAt) + view.getUint32(entry + lengthAt);
  if (entries.length === 0 || entries.some((entry) => endOf(entry) > file.length)) throw refusal(say.damagedFont);
  if (!entries.some((entry) => OUTLINE_TABLES.includes(tagAt(file, entry)))) throw refusal(say.fontWithoutOutlines);
}
