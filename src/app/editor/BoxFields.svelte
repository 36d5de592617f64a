<script lang="ts">
  import * as words from '../../messages/editor.ts';
  import type { Rect, Size } from '../../raster/bitmap.ts';
  import { inFractions } from '../../show/boxes.ts';
  import NumberInput from '../ui/NumberInput.svelte';

  /** `onchange` is given fractions of `bounds`. */
  const { box, bounds, onchange }: { box: Rect; bounds: Size; onchange: (area: Rect) => void } = $props();
  const AXES = [
    ['x', 'width'],
    ['y', 'height'],
  ] as const;
  const change = (changes: Partial<Rect>): void => onchange(inFractions({ ...box, ...changes }, bounds));
</script>

<div class="fields">
  {#each AXES as [start, length] (start)}
    <NumberInput
      label={words.box[length]}
      value={box[length]}
      min={1}
      max={bounds[length]}
      onchange={(value) => change({ [length]: value, [start]: Math.min(box[start], bounds[length] - value) })}
    />
  {/each}
  {#each AXES as [start, length] (start)}
    <NumberInput
      label={words.box[start]}
      value={box[start]}
      min={0}
      max={bounds[length] - box[length]}
      onchange={(value) => change({ [start]: value })}
    />
  {/each}
</div>
