<script lang="ts">
  import * as words from '../../messages/app.ts';
  import type { Target } from '../../show/capabilities.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { say } from '../state/language.svelte.ts';
  import Lettering from './Lettering.svelte';
  import MovementFields from './MovementFields.svelte';
  import TextEditor from './TextEditor.svelte';

  const { target }: { target: Target } = $props();
  const content = $derived(editor.zone?.content);
</script>

<section class="card" aria-label={say(words.message)}>
  {#if content?.kind === 'text'}<TextEditor {content} colors={target.colors} />{/if}
  <MovementFields {target} />
  {#if content?.kind === 'text'}
    <Lettering style={content.style} onchange={(style) => editor.changeContent({ ...content, style }, 'style')} />
  {/if}
</section>
