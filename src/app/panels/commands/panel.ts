import * as words from '../../../messages/command-panel.ts';
import type { Panel } from '../panel.ts';

export const panel: Panel = {
  id: 'commands',
  name: words.commands,
  group: 'tools',
  order: 10,
  load: () => import('./Commands.svelte'),
};
