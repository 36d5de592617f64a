import type { Target } from '../../show/capabilities.ts';
import { viewTarget } from '../../show/orientation.ts';
import { editor } from '../state/editor.svelte.ts';

/** The sign as people see it, which is what zones are laid out on. A sign that takes no dots cannot be turned. */
export function viewOf(target: Target): Target {
  return target.dots ? viewTarget(target, editor.show) : target;
}
