import { library } from '../../../messages/header.ts';
import type { Panel } from '../panel.ts';

export const panel: Panel = {
  id: 'library',
  name: library,
  group: 'create',
  order: 20,
  load: () => import('./Library.svelte'),
};
