import { share } from '../../../messages/header.ts';
import type { Panel } from '../panel.ts';

export const panel: Panel = {
  id: 'share',
  name: share,
  group: 'create',
  order: 25,
  load: () => import('./Share.svelte'),
};
