<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import * as words from '../../messages/app.ts';
  import type { Color } from '../../raster/bitmap.ts';
  import type { ColorMode } from '../../raster/colors.ts';
  import type { TextContent } from '../../show/show.ts';
  import { withColor, withText } from '../../show/spans.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { say } from '../state/language.svelte.ts';
  import Field from '../ui/Field.svelte';
  import Swatches from '../ui/Swatches.svelte';

  const { content, colors, underText }: { content: TextContent; colors: ColorMode; underText?: Snippet } = $props();
  let box: HTMLTextAreaElement | undefined = $state();
  /** Until then the box has no caret that a person chose. */
  let visited = false;

  /** Goes in at the caret. The box is not given the focus, which would bring up a phone's keyboard. */
  export async function insert(characters: string): Promise<void> {
    const { text } = content;
    const [start, end] = visited && box ? [box.selectionStart, box.selectionEnd] : [text.length, text.length];
    editor.changeContent(withText(content, text.slice(0, start) + characters + text.slice(end)));
    await tick();
    box?.setSelectionRange(start + characters.length, start + characters.length);
  }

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
      onfocus={() => (visited = true)}
      oninput={(event) => editor.changeContent(withText(content, event.currentTarget.value), 'typing')}></textarea>
  {/snippet}
</Field>
{@render underText?.()}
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
