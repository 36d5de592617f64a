<script lang="ts">
  import * as words from '../../messages/editor-content.ts';
  import { say } from '../state/language.svelte.ts';
  import { SYMBOLS } from './symbols.ts';

  const { onpick }: { onpick: (symbol: string) => void } = $props();
  let group = $state(0);
</script>

<details>
  <summary>{say(words.symbols)}</summary>
  <div class="stack">
    <div class="actions one-row">
      {#each SYMBOLS as [name], index (name)}
        <button aria-pressed={index === group} onclick={() => (group = index)}>{say(name)}</button>
      {/each}
    </div>
    <div class="symbols">
      {#each SYMBOLS[group]?.[1] ?? [] as symbol (symbol)}
        <button class="quiet" onclick={() => onpick(symbol)}>{symbol}</button>
      {/each}
    </div>
  </div>
</details>

<style>
  details {
    margin-bottom: calc(-1 * var(--gap));
  }

  .symbols {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(44px, 1fr));
  }

  .symbols button {
    padding: 0;
    font-size: 1.35rem;
    /* The sign draws them in the text's colour. */
    font-variant-emoji: text;
  }
</style>
