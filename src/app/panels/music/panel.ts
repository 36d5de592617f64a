import { music } from '../../../messages/music.ts';
import { chosen } from '../../state/sign.svelte.ts';
import type { Panel } from '../panel.ts';

export const panel: Panel = {
  id: 'music',
  name: music,
  group: 'create',
  order: 40,
  applies: () => chosen.protocol.driver(chosen.sign, chosen.usualMedium).showBars !== undefined,
  load: () => import('./Music.svelte'),
};
