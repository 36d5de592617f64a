// Loaded only for text that has right-to-left characters.
import bidiFactory from 'bidi-js';
import { joinArabic } from './arabic.ts';
import type { Cluster, Paragraph } from './clusters.ts';
import { codeOf, RIGHT_TO_LEFT } from './scripts.ts';

const bidi = bidiFactory();
const LONGEST_LOOK_BACK = 500;

/** bidi-js goes by code units, so each cluster is given as one unit of the same direction. */
function standIn({ source, text }: Cluster): string {
  if (text.startsWith(' ')) return source.charAt(0) === '\t' ? ' ' : source.charAt(0);
  if (codeOf(source) <= 0xffff) return /\p{Cc}/u.test(source) ? '\u200b' : source.charAt(0);
  if (RIGHT_TO_LEFT.test(source)) return '\u05d0';
  return /\p{L}/u.test(text) ? 'a' : '!';
}

/** From every digit bidi-js looks back to the last letter. Repeating that letter now and then keeps the time linear. */
function standInsFor(paragraph: Paragraph): { units: string[]; places: number[] } {
  const units: string[] = [];
  let [letter, since] = ['\u200e', 0];
  const places = paragraph.map(standIn).map((unit) => {
    const type = bidi.getBidiCharTypeName(unit);
    if (type === 'L' || type === 'R' || type === 'AL') [letter, since] = [unit, 0];
    else if (++since > LONGEST_LOOK_BACK && type === 'EN') {
      units.push(letter);
      since = 0;
    }
    return units.push(unit) - 1;
  });
  return { units, places };
}

/** Sets each cluster's level, mirrors brackets and joins letters. The first letter decides the paragraph's direction. */
export function shapeRightToLeft(paragraph: Paragraph): void {
  const { units, places } = standInsFor(paragraph);
  const { levels } = bidi.getEmbeddingLevels(units.join(''));
  paragraph.forEach((cluster, index) => {
    cluster.level = levels[places[index] ?? 0] ?? 0;
    const mirrored = cluster.level % 2 === 1 && bidi.getMirroredCharacter(cluster.text.charAt(0));
    if (mirrored) cluster.text = mirrored + cluster.text.slice(1);
  });
  joinArabic(paragraph);
}
