// The open show and the chosen sign, saved at every change. Before edited work is replaced, the tab moves on to a new
// draft, and the old one stays in the library.
import { untrack } from 'svelte';
import { asProblem, type Problem } from '../../base/problem.ts';
import { newId } from '../../formats/archive/ids.ts';
import { FORMAT_VERSION } from '../../formats/archive/version.ts';
import { draftKept } from '../../messages/app.ts';
import type { Sign } from '../../protocol/sign.ts';
import { storedContentsOf, type Show } from '../../show/show.ts';
import type { Draft } from '../../storage/drafts.ts';
import { connection } from './connection.svelte.ts';
import { editor } from './editor.svelte.ts';
import { feedback } from './feedback.svelte.ts';
import { fonts, userFonts } from './fonts.svelte.ts';
import { notes } from './notes.svelte.ts';
import { preferences } from './preferences.ts';
import { chosen } from './sign.svelte.ts';
import { claim, recall, remember } from './tab.ts';

export type Part = 'show' | 'sign';

/** Where the open show came from: a file, which has only a name, or an entry of the library. */
export interface Source {
  readonly name: string;
  readonly entry?: { readonly id: string; readonly savedAt: number };
}

const PARTS: readonly Part[] = ['show', 'sign'];

/** The journal is written at every keystroke, and more would hold the page up. */
const MAX_JOURNAL_PAGES = 100;

type Storage = typeof import('../../storage/drafts.ts');
let storage: Storage | undefined;
const loadStorage = async (): Promise<Storage> => (storage ??= await import('../../storage/drafts.ts'));

const present = (): { show: Show; sign: Sign } => ({ show: editor.show, sign: chosen.sign });

class DraftState {
  id: string = $state(newId());
  source: Source | undefined = $state.raw();
  /** The hash of the link that this draft has followed. */
  link: string | undefined = $state();
  /** The parts as they were when they last held nothing that exists only here. */
  #settled: { show?: Show; sign?: Sign } = $state.raw({});
  #saved: Draft | undefined;
  #savedAt = 0;

  readonly edited: readonly Part[] = $derived(PARTS.filter((part) => present()[part] !== this.#settled[part]));

  /** Takes up this tab's own draft, or in a new tab the latest one, and then saves every change. Never throws. */
  async start(): Promise<void> {
    this.settle('show', 'sign');
    const isStored = await this.#restore().catch((error: unknown) => {
      notes.trouble = asProblem(error);
      return true;
    });
    void claim(this.id);
    if (isStored) this.#saved = this.#snapshot();
    this.#save();
    $effect.root(() => {
      $effect(() => {
        void [present(), this.edited, this.link, chosen.protocolPinned];
        untrack(() => this.#save());
      });
    });
    for (const event of ['beforeunload', 'pagehide'])
      addEventListener(event, () => void storage?.draftWriter.flush().catch(() => undefined));
  }

  /** Marks parts as safe elsewhere, such as in the library, a file or a link. */
  settle(...parts: Part[]): void {
    this.#settled = { ...this.#settled, ...Object.fromEntries(parts.map((part) => [part, present()[part]])) };
  }

  /** To be called just before this part is replaced. */
  setAside(part: Part): void {
    // A draft that has not been saved under its id yet has only just been set aside.
    if (!this.edited.includes(part) || this.#saved?.id !== this.id) return;
    this.#save();
    this.id = newId();
    void claim(this.id);
    // After the change that follows, which ends any news.
    if (!notes.trouble) queueMicrotask(() => (feedback.toast = { text: draftKept }));
  }

  /** Opens a show that came from elsewhere. */
  open(show: Show, source?: Source): void {
    this.setAside('show');
    editor.open(show);
    this.source = source;
    this.settle('show');
  }

  /** Says whether the database holds the draft as it now is, or there is none to hold. */
  async #restore(): Promise<boolean> {
    const memory = recall();
    const id = memory.id ?? preferences.get('draft');
    if (!id) return true;
    const isFree = (await claim(id)) ?? id === memory.id;
    const { findDraft, removeSpareDrafts } = await loadStorage();
    const { draft, place, trouble } = await findDraft(id, memory.journal);
    notes.trouble = trouble;
    if (!draft) return true;

    await chosen.load(draft.sign);
    chosen.protocolPinned = memory.protocolPinned ?? false;
    editor.show = draft.show;
    if (storedContentsOf(draft.show).some((content) => 'style' in content && !fonts.has(content.style.font)))
      await userFonts.restore();
    const isCopy = !isFree && place === 'stored';
    this.settle(...PARTS.filter((part) => isCopy || !draft.edited.includes(part)));
    if (draft.name) this.source = { name: draft.name };
    this.link = memory.link;
    this.#savedAt = draft.savedAt;
    if (isCopy) removeSpareDrafts().catch(() => undefined);
    if (isFree && place !== 'taken') this.id = id;
    return isFree && place === 'stored';
  }

  #snapshot(): Draft {
    const { id, edited, source } = this;
    const name = source?.name ?? '';
    return { kind: 'draft', version: FORMAT_VERSION, id, name, savedAt: this.#savedAt, ...present(), edited };
  }

  #save(): void {
    const last = this.#saved;
    // What a board says about itself on connecting is not the person's work.
    if (connection.busy && last && last.sign !== chosen.sign && last.sign === this.#settled.sign) this.settle('sign');
    const isSaved =
      last?.id === this.id &&
      PARTS.every(
        (part) => last[part] === present()[part] && last.edited.includes(part) === this.edited.includes(part),
      );
    if (!isSaved) this.#savedAt = Math.max(Date.now(), this.#savedAt + 1);
    const draft = (this.#saved = this.#snapshot());
    // Without pictures, a show is stored just as it is edited.
    const isPlain =
      draft.savedAt > 0 &&
      draft.show.pages.length <= MAX_JOURNAL_PAGES &&
      storedContentsOf(draft.show).every((content) => !('frames' in content));
    remember({
      id: this.id,
      journal: isPlain ? draft : undefined,
      link: this.link,
      protocolPinned: chosen.protocolPinned,
    });
    if (isSaved) return;
    void this.#write(draft).then((trouble) => {
      // Trouble with restoring stays in sight until the person's first change.
      if (trouble ?? last) notes.trouble = trouble;
    });
  }

  async #write(draft: Draft): Promise<Problem | undefined> {
    preferences.set('draft', draft.id);
    try {
      await (await loadStorage()).draftWriter.save(draft);
      return undefined;
    } catch (error) {
      return asProblem(error);
    }
  }
}

export const draft = new DraftState();
