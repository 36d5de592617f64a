<script lang="ts">
  import * as words from '../../messages/app.ts';
  import type { Color } from '../../raster/bitmap.ts';
  import type { ColorMode } from '../../raster/colors.ts';
  import type { TextContent } from '../../show/show.ts';
  import { withColor, withText } from '../../show/spans.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { say } from '../state/language.svelte.ts';
  import Field from '../ui/Field.svelte';
  import Swatches from '../ui/Swatches.svelte';

  const { content, colors }: { content: TextContent; colors: ColorMode } = $props();
  let box: HTMLTextAreaElement | undefined = $state();

  function paint(color: Color | 'rainbow'): void {
    editor.changeContent(withColor(content, color, box?.selectionStart, box?.selectionEnd), 'color');
  }
</script>

<Field label={words.text}>
  {#snippet children(id)}
    <textarea
      {id}
      bind:this={box}
      rows="2"
      dir="auto"
      spellcheck="false"
      placeholder={say(words.textPlaceholder)}
      value={content.text}
      oninput={(event) => editor.changeContent(withText(content, event.currentTarget.value), 'typing')}></textarea>
  {/snippet}
</Field>
<Swatches
  mode={colors}
  value={content.spans.length > 0 ? undefined : content.color}
  onpick={paint}
  onrainbow={() => paint('rainbow')}
/>

<style>
  textarea {
    font-size: 1.25rem;
    line-height: 1.25;
    resize: vertical;
  }
</style>
