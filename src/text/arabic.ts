// Joins Arabic, Persian and Urdu by choosing each letter's presentation form, since pixel fonts have no shaping tables.
import type { Cluster, Paragraph } from './clusters.ts';

/** Unicode lists a letter's forms in this order. One that joins only to the letter before it has the first two. */
const [ISOLATED, FINAL, INITIAL, MEDIAL] = [0, 1, 2, 3];
const FORM_RANGES = [
  [0xfe80, 0xfefc],
  [0xfb50, 0xfbb1],
  [0xfbd3, 0xfbe9],
  [0xfbfc, 0xfbff],
] as const;
const LAM = '\u0644';
const TATWEEL = '\u0640';
const JOINER = '\u200d';
const NON_JOINER = '\u200c';

/** The forms of each letter and lam-alef ligature, read from the engine's own Unicode tables. */
const FORMS = new Map<string, string[]>([
  [TATWEEL, Array<string>(4).fill(TATWEEL)],
  [JOINER, Array<string>(4).fill('')],
]);
for (const [first, last] of FORM_RANGES) {
  for (let code = first; code <= last; code++) {
    const form = String.fromCharCode(code);
    const letters = form.normalize('NFKC');
    FORMS.set(letters, [...(FORMS.get(letters) ?? []), form]);
  }
}

interface Letter {
  readonly cluster: Cluster;
  readonly forms: readonly string[];
}

/** The clusters that bear on joining, with each lam and alef made one. */
function lettersOf(paragraph: Paragraph): Letter[] {
  const letters: Letter[] = [];
  for (const cluster of paragraph) {
    const base = cluster.text.charAt(0) || cluster.source;
    if (!cluster.text && base !== JOINER && base !== NON_JOINER) continue;
    const before = letters.at(-1);
    const ligature = before?.forms === FORMS.get(LAM) && FORMS.get(LAM + base);
    if (before && ligature) {
      before.cluster.text += cluster.text.slice(1);
      cluster.text = '';
      letters[letters.length - 1] = { cluster: before.cluster, forms: ligature };
    } else {
      letters.push({ cluster, forms: FORMS.get(base) ?? [] });
    }
  }
  return letters;
}

function joins(first: Letter | undefined, second: Letter | undefined): boolean {
  return first?.forms[INITIAL] !== undefined && second?.forms[FINAL] !== undefined;
}

export function joinArabic(paragraph: Paragraph): void {
  lettersOf(paragraph).forEach((letter, index, letters) => {
    const { cluster, forms } = letter;
    cluster.joined = joins(letters[index - 1], letter);
    const [alone, onward] = cluster.joined ? [FINAL, MEDIAL] : [ISOLATED, INITIAL];
    const form = forms[joins(letter, letters[index + 1]) ? onward : alone];
    if (form) cluster.text = form + cluster.text.slice(1);
  });
}
