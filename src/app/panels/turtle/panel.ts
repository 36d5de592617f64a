import { turtle } from '../../../messages/source-panels.ts';
import type { Panel } from '../panel.ts';

export const panel: Panel = {
  id: 'turtle',
  name: turtle,
  group: 'create',
  order: 60,
  load: () => import('./Turtle.svelte'),
};
