import type { Align } from './types.ts';

const SHARE_ON_THE_LEFT: Record<Align, number> = { left: 0, center: 0.5, right: 1 };

/** How many of so many spare columns go before aligned text. */
export function indentFor(align: Align, spareColumns: number): number {
  return Math.floor(Math.max(0, spareColumns) * SHARE_ON_THE_LEFT[align]);
}
