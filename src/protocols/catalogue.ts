// Every family of signs, a line each. A protocol's code loads only when it is chosen.
import * as say from '../messages/link.ts';
import { t, type Phrase } from '../messages/phrase.ts';
import { Problem } from '../messages/problem.ts';
import { ADVERTISED } from './coolled/advertised.ts';
import type { Advertised, Protocol } from './protocol.ts';

export interface CatalogueEntry {
  readonly id: string;
  readonly name: Phrase;
  readonly load: () => Promise<{ readonly protocol: Protocol }>;
  /** How it shows in a Bluetooth chooser, which must open before any protocol can load. */
  readonly advertised?: Advertised;
}

function entry(id: string, name: Phrase, load: CatalogueEntry['load'], advertised?: Advertised): CatalogueEntry {
  return { id, name, load, advertised };
}

/** The most common first: that is the order of the list in the app, and of the search for an unknown board. */
// prettier-ignore
export const CATALOGUE: readonly [CatalogueEntry, ...CatalogueEntry[]] = [
  entry('coolled', t('CoolLED, CoolLEDA, S and X', 'CoolLED、CoolLEDA、S、X'), () => import('./coolled/index.ts'), ADVERTISED.classic),
];

export function entryOf(id: string): CatalogueEntry {
  const found = CATALOGUE.find((candidate) => candidate.id === id);
  if (!found) throw new Problem('invalid', say.unknownProtocol(id));
  return found;
}

export async function loadProtocol(id: string): Promise<Protocol> {
  return (await entryOf(id).load()).protocol;
}

export function entryAdvertisedAs(name: string): CatalogueEntry | undefined {
  return CATALOGUE.find(({ advertised }) => advertised?.names.test(name));
}
