import { nameOf, parseFont } from '../src/text/outline/parse.ts';
import { OUTLINE_RECIPES } from './outlines.ts';
import { readFromPackage, SOURCES, type Source } from './sources.ts';
import { STRIKE_RECIPES } from './strikes.ts';

export const NOTICES_FILE = 'LICENSES.txt';

async function noticeOf(source: Source): Promise<string> {
  const made = Object.entries({ ...STRIKE_RECIPES, ...OUTLINE_RECIPES }).filter(
    ([, recipe]) => recipe.source === source,
  );
  // Some packages' licence files leave the holder blank, and the font itself names them.
  const copyright = nameOf(parseFont(await readFromPackage(source.package, source.file)), 'copyright') ?? '';
  const licence = await readFromPackage(source.package, source.licence);
  const heading = `${made.map(([name]) => name).join(', ')}: made from ${source.title} (npm package ${source.package})`;
  return [heading, copyright.trim(), licence.toString().trim()].join('\n\n');
}

/** The copyright notice and the licence of every source, which must travel with the fonts. */
export async function notices(): Promise<Uint8Array> {
  const texts = await Promise.all(Object.values(SOURCES).map(noticeOf));
  return Buffer.from(`${texts.join(`\n\n${'='.repeat(80)}\n\n`)}\n`);
}
