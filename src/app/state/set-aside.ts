// What a zone held before it was given another kind of content. Zones have no identity and contents are immutable, so
// each content hands this on to the one that replaces it.
import type { Content } from '../../show/show.ts';

const earlier = new WeakMap<Content, readonly Content[]>();

/** At most one of each other kind. */
export function setAsideBy(content: Content): readonly Content[] {
  return earlier.get(content) ?? [];
}

export function noteReplacement(before: Content, after: Content): void {
  const kept = [...setAsideBy(before), before].filter(({ kind }) => kind !== after.kind);
  earlier.set(after, kept);
}
