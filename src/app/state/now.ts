import { wallTimeOf, type WallTime } from '../../bytes/wall-time.ts';

export function now(): WallTime {
  return wallTimeOf(new Date());
}
