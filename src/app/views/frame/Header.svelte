<script lang="ts">
  import { entryOf } from '../../../drivers/catalogue.ts';
  import * as words from '../../../messages/app.ts';
  import { connection } from '../../state/connection.svelte.ts';
  import { language, say } from '../../state/language.svelte.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { preferences } from '../../state/preferences.ts';
  import { recipients } from '../../state/recipients.svelte.ts';
  import { chosen } from '../../state/sign.svelte.ts';
  import Lazy from '../../ui/Lazy.svelte';

  const count = $derived(recipients.ids.length);
  const name = $derived.by(() => {
    if (count > 0) return say(words.signCount(count));
    if (connection.route === 'virtual') return say(words.simulation);
    return chosen.name ?? connection.panelName ?? (connection.link && say(entryOf(chosen.protocol.id).name));
  });
  const hasLevels = $derived(count === 0 && (name !== undefined || !!preferences.get(connection.levelsKey)));
  const isConnected = $derived(count === 0 && connection.isConnected);
</script>

<header>
  <h1 class={{ unseen: name }}><img src="icon.svg" alt="" width="28" height="28" />{say(words.name)}</h1>
  {#if name}
    <button class="pill sign" onclick={() => navigation.go('sign')}>
      <span class={['lamp', { lit: isConnected }]}></span>
      <span class="name" dir="auto">{name}</span>
      {#if count === 0}<span class="unseen">{say(words.linkStates[isConnected ? 'open' : 'closed'])}</span>{/if}
    </button>
  {/if}
  <span class="room"></span>
  {#if hasLevels}<Lazy load={() => import('./Levels.svelte')} />{/if}
  <button
    class={['pill', { spare: hasLevels }]}
    lang={language.current === 'en' ? 'zh-Hans' : 'en'}
    onclick={() => language.toggle()}
  >
    {say(words.otherLanguage)}
  </button>
</header>

<style>
  header {
    display: flex;
    grid-area: head;
    gap: 6px;
    align-items: center;
    padding: 6px var(--margin);
  }

  h1 {
    display: flex;
    gap: 8px;
    align-items: center;
    font-size: 1.2rem;
    letter-spacing: -0.02em;
  }

  .room {
    flex: 1;
    margin-left: -6px;
  }

  .sign {
    flex: initial;
    font-weight: 650;
  }

  .name {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .lamp {
    flex: none;
    width: 10px;
    height: 10px;
    border: 2px solid var(--edge);
    border-radius: 50%;
  }

  .lit {
    border: 0;
    background: var(--good);
  }

  /* The Sign view has the language too. */
  @media (max-width: 30rem) {
    .spare {
      display: none;
    }
  }

  @media (max-height: 32rem) {
    header {
      padding-block: 2px;
    }
  }
</style>
