<script lang="ts">
  import * as words from '../../messages/app.ts';
  import { connection } from '../state/connection.svelte.ts';
  import { language, say } from '../state/language.svelte.ts';
  import { notes } from '../state/notes.svelte.ts';
  import { offline } from '../state/offline.svelte.ts';
  import { sending } from '../state/sending.svelte.ts';
  import OpenFile from './OpenFile.svelte';
</script>

<header class="stack">
  <div class="row">
    <h1><img src="icon.svg" alt="" width="28" height="28" />{say(words.name)}</h1>
    <OpenFile />
    <button class="quiet" lang={language.current === 'en' ? 'zh-Hans' : 'en'} onclick={() => language.toggle()}>
      {say(words.otherLanguage)}
    </button>
  </div>
  {#if offline.updateWaiting}
    <p class="note row">
      {say(words.updateReady)}
      <button disabled={connection.busy || sending.playback !== undefined} onclick={() => offline.update()}>
        {say(words.update)}
      </button>
    </p>
  {/if}
  <div aria-live="polite">
    {#if notes.trouble}<p class="note bad">{say(notes.trouble.inFull)}</p>{/if}
    {#if notes.lines.length > 0}
      {#await import('./OpenedNote.svelte') then { default: OpenedNote }}<OpenedNote />{/await}
    {/if}
  </div>
</header>

<style>
  header {
    gap: 0;
    padding: 6px 0;
  }

  header :global(.note) {
    margin-top: 6px;
  }

  h1 {
    display: flex;
    gap: 8px;
    align-items: center;
    margin-right: auto;
    font-size: 1.25rem;
    letter-spacing: -0.02em;
  }

  .note {
    justify-content: space-between;
  }
</style>
