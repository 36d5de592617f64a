// Hands and keys, as the editor's controls share them.
import type { Point } from '../../raster/shapes.ts';

export const ARROWS: Readonly<Partial<Record<string, Point>>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface Drag {
  readonly onmove: (event: PointerEvent) => void;
  /** `completed` is false when the browser took the gesture for itself. */
  readonly onend: (completed: boolean) => void;
}

/** Follows the finger, pen or mouse that went down, wherever it goes and whatever becomes of the element under it. */
export function followPointer({ pointerId }: PointerEvent, { onmove, onend }: Drag): void {
  const listening = new AbortController();
  const follow = (event: PointerEvent): void => {
    if (event.pointerId !== pointerId) return;
    if (event.type === 'pointermove') {
      onmove(event);
      return;
    }
    listening.abort();
    onend(event.type === 'pointerup');
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, follow, { signal: listening.signal });
}

export const startsDrag = ({ button, isPrimary }: PointerEvent): boolean => button === 0 && isPrimary;
