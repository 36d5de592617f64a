// What sending the message would bring with it, the weightiest first. One stands beside Send, and the rest are listed.
import { isSame } from '../../base/equality.ts';
import type { Phrase } from '../../base/phrase.ts';
import * as words from '../../messages/app.ts';
import type { Notice } from '../../show/context.ts';
import { BUNDLED_FONTS } from '../../text/bundled.ts';
import { offers } from './composing.svelte.ts';
import { editor } from './editor.svelte.ts';
import { feedback } from './feedback.svelte.ts';
import { preview } from './preview.svelte.ts';
import { recipients } from './recipients.svelte.ts';
import { sending } from './sending.svelte.ts';
import { chosen } from './sign.svelte.ts';

export interface Consequence {
  readonly text: Phrase;
  /** Nothing can be sent while it stands. */
  readonly blocks?: boolean;
  /** It is only listed. */
  readonly harmless?: boolean;
  readonly fix?: readonly [label: Phrase, act: () => unknown];
}

const LONG_SEND_MS = 8000;

const weightOf = ({ blocks, offer, whileConnected }: Notice): number =>
  blocks ? 3 : offer ? 2 : Number(!!whileConnected);

function fromNotice({ text, blocks, harmless, offer }: Notice, index: number, all: readonly Notice[]): Consequence {
  const isFirstWithOffer = offer && all.findIndex((other) => other.offer === offer) === index;
  return {
    text,
    blocks,
    harmless,
    fix: isFirstWithOffer ? [words.offers[offer], () => offers.accept(offer)] : undefined,
  };
}

function wayToSendFaster(): Consequence['fix'] {
  const [{ text }, narrow] = [editor, BUNDLED_FONTS.find((font) => font.narrow)];
  if (preview.medium === 'bluetooth' && chosen.protocol.links.bluetooth?.fastWriteSize && !chosen.sign.fastWrites)
    return [words.useFastWrites, () => chosen.change({ fastWrites: true })];
  if (!narrow || text?.style.font !== 'auto' || preview.current?.usesBoardFont) return undefined;
  return [words.useNarrowFont, () => editor.changeText({ ...text, style: { ...text.style, font: narrow.id } })];
}

async function keep(): Promise<void> {
  if (await feedback.confirm(words.keepingWears)) chosen.change({ keep: true });
}

function present(): Consequence[] {
  const { current } = preview;
  // Each ticked sign has consequences of its own, which its entry gives after a send.
  if (!current || preview.show !== editor.show || recipients.ids.length > 0) return [];
  const notices = current.notices
    .filter(({ text }) => !isSame(text, sending.playback?.text))
    .toSorted((a, b) => weightOf(b) - weightOf(a));
  const found = notices.map(fromNotice);
  const ms = current.cost?.estimatedMs ?? 0;
  if (ms > LONG_SEND_MS)
    found.splice(notices.filter(weightOf).length, 0, { text: words.takes(ms), fix: wayToSendFaster() });
  // Keeping would write every change of a value, and bring a stale one back after power-off.
  const canKeep = chosen.profile?.persistence === 'choice' && !chosen.sign.keep && !editor.show.values;
  const fix: Consequence['fix'] = canKeep ? [words.keepIt, keep] : undefined;
  const loss = found.find(({ text }) => isSame(text, chosen.profile?.lossNotice));
  if (loss) found[found.indexOf(loss)] = { ...loss, fix };
  else if (current.cost && !current.writesFlash) found.push({ text: words.lostAtPowerOff, fix });
  return found;
}

class Consequences {
  readonly all: readonly Consequence[] = $derived(present());
  readonly main: Consequence | undefined = $derived(this.all.find(({ harmless }) => !harmless));
}

export const consequences = new Consequences();
