// What both dialects make of a zone: pictures, which are files of their own, and screenfuls of text.
import { Problem } from '../../messages/problem.ts';
import { tooManyScreenfuls } from '../../messages/windows.ts';
import type { Bitmap } from '../../raster/bitmap.ts';
import { bitmapsOf, isSame, type SceneZone } from '../../show/scene.ts';
import type { Screenful } from '../windows.ts';
import { letter, type Lettering } from './lettering.ts';

/** Items are numbered in three digits. */
export const MAX_ITEMS = 1000;

export type Item = { readonly picture: string } | Lettering;

export class Items {
  /** By their names of three characters, d00 onwards, which keep clear of the numbered pictures that signs come with. */
  readonly pictures = new Map<string, Bitmap>();

  readonly cut = ({ content, box }: SceneZone, seconds: number): Screenful<Item>[] => {
    if (content.kind === 'text') return letter(content, box).map((item) => ({ item, seconds }));
    return bitmapsOf(content).map((bitmap, at) => ({
      item: { picture: this.#nameOf(bitmap) },
      seconds: content.kind === 'animation' ? (content.frames[at]?.ms ?? 0) / 1000 : seconds,
    }));
  };

  #nameOf(bitmap: Bitmap): string {
    for (const [name, known] of this.pictures) if (isSame(known, bitmap)) return name;
    checkItemCount(this.pictures.size + 1);
    const name = `d${this.pictures.size.toString(36).padStart(2, '0')}`;
    this.pictures.set(name, bitmap);
    return name;
  }
}

export function checkItemCount(count: number): void {
  if (count > MAX_ITEMS) throw new Problem('invalid', tooManyScreenfuls(count, MAX_ITEMS));
}
