import { fontAdded } from '../../messages/opening.ts';
import { editor } from '../state/editor.svelte.ts';
import { userFonts } from '../state/fonts.svelte.ts';
import { notes } from '../state/notes.svelte.ts';
import { bytesOf, type Opener } from './opener.ts';

const TAGS = ['\0\x01\0\0', 'true', 'OTTO', 'ttcf', 'wOFF', 'wOF2'];

export const opener: Opener = {
  order: 30,
  // A text may begin with the same letters, but has no zero among the numbers that follow them.
  recognises: (head) => TAGS.includes(String.fromCharCode(...head.subarray(0, 4))) && head.subarray(4, 16).includes(0),
  async open(file) {
    const { id, family } = await userFonts.add(await bytesOf(file));
    const content = editor.zone?.content;
    if (content && 'style' in content) editor.changeContent({ ...content, style: { ...content.style, font: id } });
    notes.add(fontAdded(family));
  },
};
