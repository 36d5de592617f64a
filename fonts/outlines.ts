// Cuts the outline fonts down to the characters that we bundle. WOFF, because opentype.js reads it with no decoder.
import subsetFont from 'subset-font';
import { outlineFile, OUTLINES, type OutlineName } from '../src/text/font-files.ts';
import { codePointsOf, parseFont } from '../src/text/outline/parse.ts';
import { readFromPackage, SOURCES, type Source } from './sources.ts';

interface Recipe {
  readonly source: Source;
  /** Narrows the font's range. */
  readonly keeps?: (character: string) => boolean;
}

/** The characters that a legacy double-byte encoding has from one code to another. */
function charactersOf(encoding: string, first: number, last: number, lowestTrail: number): string[] {
  const decoder = new TextDecoder(encoding);
  const codes = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  return codes
    .filter((code) => (code & 0xff) >= lowestTrail)
    .map((code) => decoder.decode(Uint8Array.of(code >> 8, code)));
}

const COMMON_HANZI = new Set(charactersOf('gbk', 0xb0a1, 0xd7f9, 0xa1));
const MORE_HAN = new Set([
  ...charactersOf('gbk', 0xd8a1, 0xf7fe, 0xa1),
  ...charactersOf('big5', 0xa440, 0xc67e, 0x40),
  ...charactersOf('euc-jp', 0xb0a1, 0xcfd3, 0xa1),
]);

export const OUTLINE_RECIPES: Record<OutlineName, Recipe> = {
  'smooth-alphabets': { source: SOURCES.notoSans },
  'smooth-hebrew-arabic': { source: SOURCES.dejaVu },
  'smooth-emoji': { source: SOURCES.notoEmoji },
  'smooth-symbols': { source: SOURCES.dejaVu },
  'smooth-cjk': {
    source: SOURCES.notoSansSc,
    keeps: (character) => COMMON_HANZI.has(character) || !OUTLINES['smooth-more-han'].test(character),
  },
  'smooth-more-han': {
    source: SOURCES.notoSansSc,
    keeps: (character) => MORE_HAN.has(character) && !COMMON_HANZI.has(character),
  },
};

export async function outlineFiles(name: OutlineName): Promise<[file: string, bytes: Uint8Array][]> {
  const { source, keeps = () => true } = OUTLINE_RECIPES[name];
  const bytes = await readFromPackage(source.package, source.file);
  const characters = codePointsOf(parseFont(bytes))
    .map((code) => String.fromCodePoint(code))
    .filter((character) => OUTLINES[name].test(character) && keeps(character));
  // Every font keeps the characters by which its size and its strokes are measured.
  const options = { targetFormat: 'woff', keepFeatures: ['kern'], noHinting: true } as const;
  return [[outlineFile(name), await subsetFont(bytes, `Hl十${characters.join('')}`, options)]];
}
