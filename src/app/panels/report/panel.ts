import * as words from '../../../messages/field-kit.ts';
import type { Panel } from '../panel.ts';

export const panel: Panel = {
  id: 'report',
  name: words.report,
  group: 'tools',
  order: 60,
  load: () => import('./Report.svelte'),
};
