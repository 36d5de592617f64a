import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buildFonts } from '../../fonts/build.ts';
import { Fonts } from '../../src/text/fonts.ts';

export const fontFolder = await buildFonts();

export const readFontFile = (name: string) => readFile(join(fontFolder, name));

/** Shared by a file's tests. One that adds fonts or counts reads makes its own from `readFontFile`. */
export const fonts = new Fonts(readFontFile);
