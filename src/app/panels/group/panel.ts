import * as words from '../../../messages/field-kit.ts';
import type { Panel } from '../panel.ts';

export const panel: Panel = {
  id: 'group',
  name: words.group,
  group: 'tools',
  order: 50,
  load: () => import('./Group.svelte'),
};
