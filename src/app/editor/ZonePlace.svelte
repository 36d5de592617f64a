<script lang="ts">
  import * as words from '../../messages/editor.ts';
  import type { Rect, Size } from '../../raster/bitmap.ts';
  import { moved } from '../../show/lists.ts';
  import type { Page } from '../../show/show.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { say } from '../state/language.svelte.ts';
  import BoxFields from './BoxFields.svelte';

  const { page, box, view }: { page: Page; box: Rect; view: Size } = $props();
  const front = $derived(page.zones.length - 1);

  function bringToFront(): void {
    if (editor.zoneIndex === front) return;
    editor.changePage({ zones: moved(page.zones, editor.zoneIndex, front) });
    editor.select(editor.pageIndex, front);
  }
</script>

<details>
  <summary>{say(words.zonePlace)}</summary>
  <div class="stack">
    <BoxFields {box} bounds={view} onchange={(area) => editor.changeZone({ area }, 'area')} />
    <p class="hint">{say(words.boxKeys)}</p>
    {#if front > 0}
      <button aria-disabled={editor.zoneIndex === front} onclick={bringToFront}>{say(words.bringToFront)}</button>
    {/if}
  </div>
</details>
