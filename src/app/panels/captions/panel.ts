import { captions } from '../../../messages/source-panels.ts';
import type { Panel } from '../panel.ts';

export const panel: Panel = {
  id: 'captions',
  name: captions,
  group: 'create',
  order: 50,
  load: () => import('./Captions.svelte'),
};
