// A show as it is edited and as it is stored differ only in their bitmaps.
import { Problem } from '../../base/problem.ts';
import * as say from '../../messages/format.ts';
import type { Size } from '../../raster/bitmap.ts';
import { storedContentsOf, type Content, type Page, type Show, type Zone } from '../../show/show.ts';
import { packBitmap, unpackBitmap } from './pixels.ts';
import type { StoredShow } from './schema.ts';

const MAX_SHOW_MEGAPIXELS = 100;

type Framed<B> = { readonly frames: readonly { readonly bitmap: B; readonly ms: number }[] };
type ContentWith<B, C = Content> = C extends Framed<unknown> ? Omit<C, 'frames'> & Framed<B> : C;
type ZoneWith<B> = Omit<Zone, 'content' | 'setAside'> & {
  readonly content: ContentWith<B>;
  readonly setAside?: readonly ContentWith<B>[];
};
type PageWith<B> = Omit<Page, 'zones'> & { readonly zones: readonly ZoneWith<B>[] };
type ShowWith<B> = Omit<Show, 'pages'> & { readonly pages: readonly PageWith<B>[] };

async function convert<From extends Size, To>(
  show: ShowWith<From>,
  change: (bitmap: From) => Promise<To>,
): Promise<ShowWith<To>> {
  const frames = storedContentsOf(show).flatMap((content) => ('frames' in content ? content.frames : []));
  const megapixels = frames.reduce((sum, { bitmap }) => sum + bitmap.width * bitmap.height, 0) / 1e6;
  if (megapixels > MAX_SHOW_MEGAPIXELS)
    throw new Problem('invalid', say.tooManyPixels(Math.ceil(megapixels), MAX_SHOW_MEGAPIXELS));

  const inContent = async (content: ContentWith<From>): Promise<ContentWith<To>> => {
    if (!('frames' in content)) return content;
    const frames = await oneByOne(content.frames, async ({ bitmap, ms }) => ({ bitmap: await change(bitmap), ms }));
    return { ...content, frames };
  };
  const inZone = async ({ content, setAside, ...zone }: ZoneWith<From>): Promise<ZoneWith<To>> => ({
    ...zone,
    content: await inContent(content),
    ...(setAside && { setAside: await oneByOne(setAside, inContent) }),
  });
  const pages = await oneByOne(show.pages, async (page) => ({ ...page, zones: await oneByOne(page.zones, inZone) }));
  return { ...show, pages };
}

/** Each compressor takes memory of its own, and a show may have thousands of frames. */
async function oneByOne<From, To>(items: readonly From[], change: (item: From) => Promise<To>): Promise<To[]> {
  const changed: To[] = [];
  for (const item of items) changed.push(await change(item));
  return changed;
}

export const packShow = (show: Show): Promise<StoredShow> => convert(show, packBitmap);
export const unpackShow = (show: StoredShow): Promise<Show> => convert(show, unpackBitmap);

export function fontIdsIn(show: Show | StoredShow): Set<string> {
  return new Set(
    storedContentsOf<ContentWith<Size>>(show).flatMap((content) => ('style' in content ? content.style.font : [])),
  );
}

export function textsIn(show: Show | StoredShow): string[] {
  return storedContentsOf<ContentWith<Size>>(show).flatMap((content) =>
    'text' in content && content.text.trim() ? content.text : [],
  );
}
