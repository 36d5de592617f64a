import * as words from '../../../messages/field-kit.ts';
import { chosen } from '../../state/sign.svelte.ts';
import type { Panel } from '../panel.ts';

export const panel: Panel = {
  id: 'patterns',
  name: words.patterns,
  group: 'tools',
  order: 40,
  applies: () => chosen.target !== undefined,
  load: () => import('./Patterns.svelte'),
};
