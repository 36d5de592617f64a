import { crc32 } from '../../bytes/checksums.ts';
import * as words from '../../messages/app.ts';
import { Problem } from '../../messages/problem.ts';
import { Fonts } from '../../text/fonts.ts';

export interface UserFont {
  readonly id: string;
  readonly family: string;
  readonly bytes: Uint8Array;
}

async function readBundled(name: string): Promise<Uint8Array> {
  const response = await fetch(`fonts/${name}`).catch(() => undefined);
  if (!response?.ok) throw new Problem('unavailable', words.fileUnavailable(name), words.fileUnavailableAdvice);
  return new Uint8Array(await response.arrayBuffer());
}

export const fonts = new Fonts(readBundled);

class UserFonts {
  list: readonly UserFont[] = $state.raw([]);

  /** The id follows from the bytes, so a show finds its font again on any device that has the same file. */
  async add(bytes: Uint8Array): Promise<UserFont> {
    const id = `user-${crc32(bytes).toString(16)}`;
    const font = { ...(await fonts.add(id, bytes)), bytes };
    this.list = [...this.list.filter((other) => other.id !== id), font];
    return font;
  }

  remove(id: string): void {
    fonts.remove(id);
    this.list = this.list.filter((font) => font.id !== id);
  }
}

export const userFonts = new UserFonts();
