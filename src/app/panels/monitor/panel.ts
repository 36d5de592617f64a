import * as words from '../../../messages/field-kit.ts';
import type { Panel } from '../panel.ts';

export const panel: Panel = {
  id: 'monitor',
  name: words.monitor,
  group: 'tools',
  order: 20,
  load: () => import('./Monitor.svelte'),
};
