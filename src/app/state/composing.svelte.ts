import * as linkWords from '../../messages/link.ts';
import { Problem } from '../../messages/problem.ts';
import { compose, type Composition } from '../../show/compose.ts';
import type { Offer } from '../../show/context.ts';
import type { Show } from '../../show/show.ts';
import { now } from './now.ts';
import { fonts } from './fonts.svelte.ts';
import { chosen } from './sign.svelte.ts';

/** Composes shows for the chosen sign, with what the person has agreed to. */
class Composing {
  #agreed: { readonly protocol: string; readonly offer: Offer }[] = $state.raw([]);

  readonly accepted: readonly Offer[] = $derived(
    this.#agreed.filter(({ protocol }) => protocol === chosen.protocol.id).map(({ offer }) => offer),
  );

  accept(offer: Offer): void {
    this.#agreed = [...this.#agreed, { protocol: chosen.protocol.id, offer }];
  }

  async compose(show: Show, elapsedMs = 0): Promise<Composition> {
    const { target, writesFlash } = chosen;
    if (!target) throw new Problem('invalid', linkWords.notSupported);
    return compose(show, target, { fonts, now: now(), accepted: this.accepted, writesFlash, elapsedMs });
  }
}

export const composing = new Composing();
