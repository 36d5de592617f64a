<!-- Sits under the preview, which stays in sight however far the editor is scrolled. -->
<script lang="ts">
  import { notices as noticesName } from '../../messages/app.ts';
  import * as words from '../../messages/editor.ts';
  import { editing } from '../state/editing.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { say } from '../state/language.svelte.ts';
  import { preview } from '../state/preview.svelte.ts';

  const notices = $derived(preview.current?.notices ?? []);

  function goToNotices(): void {
    const log = document.querySelector<HTMLElement>(`[role=log][aria-label='${say(noticesName)}']`);
    log?.setAttribute('tabindex', '-1');
    log?.scrollIntoView({ block: editing.noticesBelow ? 'start' : 'center' });
    log?.focus();
  }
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
  {#if notices.length > 0}
    <button class={['note', { bad: notices.some(({ blocks }) => blocks) }]} onclick={goToNotices}>
      {say(words.noticeCount(notices.length))}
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
  }

  button {
    flex: auto;
    padding: 0 clamp(4px, 1.2vw, 14px);
    font-size: 0.8125rem;
    white-space: nowrap;
  }

  @media (min-width: 40rem) {
    .toolbar {
      flex-basis: auto;
      margin: 6px 0 0 8px;
    }
  }
</style>
