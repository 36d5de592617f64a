// Undo, redo and pasting a picture work anywhere on the page, whether or not the editor is open.
import { editor } from './editor.svelte.ts';
import { feedback } from './feedback.svelte.ts';

const TYPED_INTO = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=file])';

const isIn = ({ target }: Event, selector: string): boolean => target instanceof Element && !!target.closest(selector);

/** A box outside `messageCard` holds nothing of the show, and keeps the browser's own undo. */
export function undoByKey(event: KeyboardEvent, messageCard: Element | undefined): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isIn(event, 'dialog')) return;
  if (isIn(event, TYPED_INTO) && !messageCard?.contains(event.target as Element)) return;
  // On a keyboard without Latin letters, the key's place decides.
  const key = /^[ -~]$/.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
  if (key !== 'z' && key !== 'y') return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) editor.redo();
  else editor.undo();
}

export function pastePicture(event: ClipboardEvent): void {
  const { files = [], types = [] as readonly string[] } = event.clipboardData ?? {};
  const picture = [...files].find(({ type }) => type.startsWith('image/'));
  // Office programs copy words together with a picture of them.
  const meansWords = types.includes('text/plain') && types.includes('text/html') && isIn(event, TYPED_INTO);
  if (!picture || meansWords) return;
  event.preventDefault();
  feedback.alert = undefined;
  void feedback.guard(async () => (await import('../editor/place.ts')).placePictureFile(picture));
}
