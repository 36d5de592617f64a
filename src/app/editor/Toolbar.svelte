<!-- Sits under the preview, which stays in sight however far the editor is scrolled. -->
<script lang="ts">
  import * as words from '../../messages/editor.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { say } from '../state/language.svelte.ts';
  import { preview } from '../state/preview.svelte.ts';
</script>

<div class="toolbar">
  <button aria-disabled={!editor.canUndo} onclick={() => editor.undo()}>{say(words.undo)}</button>
  <button aria-disabled={!editor.canRedo} onclick={() => editor.redo()}>{say(words.redo)}</button>
  {#if editor.show.pages.length > 1}
    <button
      aria-pressed={!preview.onlySelectedPage}
      onclick={() => (preview.onlySelectedPage = !preview.onlySelectedPage)}
    >
      {say(words.playAllPages)}
    </button>
  {/if}
</div>

<style>
  .toolbar {
    display: flex;
    flex-basis: 100%;
    gap: 6px;
    margin-left: -4px;
    padding-bottom: 6px;
    color: var(--ink);
    font-size: 0.875rem;
  }

  button {
    flex: auto;
    white-space: nowrap;
  }

  @media (min-width: 40rem) {
    .toolbar {
      flex-basis: auto;
      margin: 6px 0 0 8px;
    }
  }
</style>
