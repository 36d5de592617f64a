// A link fills the editor. It never connects or sends.
import { isLink, openLink } from '../../files/link-format.ts';
import { t } from '../../messages/phrase.ts';
import { Problem } from '../../messages/problem.ts';
import { connection } from './connection.svelte.ts';
import { editor } from './editor.svelte.ts';
import { feedback } from './feedback.svelte.ts';
import { inTurn } from './opening.ts';
import { chosen } from './sign.svelte.ts';

async function follow(hash: string): Promise<void> {
  if (!isLink(hash)) return;
  const content = editor.zone?.content;
  const link = await openLink(hash, { sign: chosen.sign, text: content?.kind === 'text' ? content.text : '' });
  const sameBoard = link.protocol === chosen.protocol;
  chosen.set(link.protocol, link.sign);
  chosen.insisted = link.given.has('protocol');
  if (sameBoard && !link.given.has('size'))
    chosen.adopt({ ...connection.facts, ...(link.given.has('colors') && { colors: undefined }) });
  await connection.heedName();
  if (link.show) editor.open(link.show);
  connection.forgetOutcome();
  const faults = t(link.faults.map(({ en }) => en).join(' '), link.faults.map(({ zh }) => zh).join(''));
  feedback.alert = link.faults.length > 0 ? new Problem('invalid', faults) : undefined;
}

/** Opens the link in the address bar, after any that is still being opened. */
export function followAddressBar(): Promise<unknown> {
  const { hash } = location;
  return inTurn(() => follow(hash));
}

export { allOpened as linksFollowed } from './opening.ts';
