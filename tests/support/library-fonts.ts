import { beforeEach, vi } from 'vitest';
import * as libraryFonts from '../../src/api/fonts.ts';
import { Fonts } from '../../src/text/fonts.ts';
import { readFontFile } from './fonts.ts';

/** Unbuilt, the library's source has no fonts beside it. This gives it some, for the calling file's tests. */
export function useBuiltFonts() {
  const fonts = new Fonts(readFontFile);
  beforeEach(() => void vi.spyOn(libraryFonts, 'fontsAt').mockReturnValue(fonts));
}
