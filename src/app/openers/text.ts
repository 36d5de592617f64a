import { decodeText, peekText } from '../../files/text.ts';
import { pageOf, showOf, textContent } from '../../show/show.ts';
import { editor } from '../state/editor.svelte.ts';
import { bytesOf, type Opener } from './opener.ts';

export const opener: Opener = {
  order: 100,
  recognises: (head) => peekText(head) !== '',
  async open(file) {
    editor.open(showOf(pageOf(textContent(decodeText(await bytesOf(file)).text.trim()))));
  },
};
