// Captures and sample files belong to others, so they live beside the checkout, and tests of them skip without it.
import { existsSync, readFileSync } from 'node:fs';

const folder = new URL('../../../shared/protocols/', import.meta.url);

export const hasShared = existsSync(folder);

export const sharedFile = (path: string) => new Uint8Array(readFileSync(new URL(path, folder)));

/** Empty without the folder, so that a skipped suite can still be collected. */
export const captures = (id: string) =>
  hasShared ? JSON.parse(readFileSync(new URL(`${id}/captures.json`, folder), 'utf8')) : [];
