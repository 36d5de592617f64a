<script lang="ts">
  import * as words from '../../messages/editor-content.ts';
  import { frames as frameNames } from '../../messages/editor.ts';
  import { createBitmap, type Bitmap, type Color, type Frame, type Size } from '../../raster/bitmap.ts';
  import { RED, type ColorMode } from '../../raster/colors.ts';
  import { checkPictureSize } from '../../raster/limits.ts';
  import { shifted, TOOLS, type Tool } from '../../raster/tools.ts';
  import { mirror } from '../../raster/transform.ts';
  import { asDrawing } from '../../show/edit-content.ts';
  import { insertedAfter } from '../../show/lists.ts';
  import type { DrawingContent } from '../../show/show.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { feedback } from '../state/feedback.svelte.ts';
  import { say } from '../state/language.svelte.ts';
  import NumberInput from '../ui/NumberInput.svelte';
  import Swatches from '../ui/Swatches.svelte';
  import DrawingBoard from './DrawingBoard.svelte';
  import Sequence from './Sequence.svelte';
  import Thumbnail from './Thumbnail.svelte';

  const [MIN_FRAME_MS, MAX_FRAME_MS] = [20, 60_000];
  /** Zooming stops once no more than this many dots fill the board. */
  const CLOSEST_DOTS = 12;

  const blank = ({ width, height }: Size): Bitmap => createBitmap(width, height);
  const FRAME_CHANGES: [keyof typeof words.frameChanges, (bitmap: Bitmap) => Bitmap][] = [
    ['left', (bitmap) => shifted(bitmap, { x: -1, y: 0 })],
    ['right', (bitmap) => shifted(bitmap, { x: 1, y: 0 })],
    ['up', (bitmap) => shifted(bitmap, { x: 0, y: -1 })],
    ['down', (bitmap) => shifted(bitmap, { x: 0, y: 1 })],
    ['flip', mirror],
    ['clear', blank],
  ];

  const { content, box, colors }: { content: DrawingContent; box: Size; colors: ColorMode } = $props();
  let tool: Tool | undefined = $state('pencil');
  let color: Color = $state(RED);
  let zoom = $state(1);
  let chosenFrame = $state(0);
  const index = $derived(Math.min(chosenFrame, content.frames.length - 1));
  const frame = $derived(content.frames[index]);

  function setFrames(frames: readonly Frame[], burstKind?: string): void {
    editor.changeContent({ ...content, frames }, burstKind);
  }

  function changeFrame(changes: Partial<Frame>, burstKind?: string): void {
    if (frame) setFrames(content.frames.with(index, { ...frame, ...changes }), burstKind);
  }

  function insert(added: Frame): void {
    checkPictureSize(added.bitmap, content.frames.length + 1);
    setFrames(insertedAfter(content.frames, index, added));
  }

  function zoomOut(): void {
    zoom = Math.max(1, zoom / 2);
    if (zoom === 1) tool ??= 'pencil';
  }
</script>

{#if frame}
  {@const { bitmap, ms } = frame}
  {@const closest = Math.max(bitmap.width, bitmap.height) / zoom <= CLOSEST_DOTS}
  <div class="actions" role="group" aria-label={say(words.tool)}>
    {#each TOOLS as name (name)}
      <button aria-pressed={tool === name} onclick={() => (tool = name)}>{say(words.tools[name])}</button>
    {/each}
  </div>
  <DrawingBoard {bitmap} {tool} {color} {colors} {zoom} onchange={(bitmap) => changeFrame({ bitmap })} />
  <div class="actions">
    <button aria-disabled={closest} onclick={() => closest || (zoom *= 2)}>{say(words.zoomIn)}</button>
    <button aria-disabled={zoom === 1} onclick={zoomOut}>{say(words.zoomOut)}</button>
    {#if zoom > 1}<button aria-pressed={!tool} onclick={() => (tool = undefined)}>
        {say(words.tools.scroll)}
      </button>{/if}
    {#if bitmap.width !== box.width || bitmap.height !== box.height}
      <button onclick={() => feedback.guard(() => editor.changeContent(asDrawing(content, box, colors)))}>
        {say(words.matchZone(box.width, box.height))}
      </button>
    {/if}
  </div>
  <Swatches mode={colors} value={color} onpick={(picked) => (color = picked)} />
  <div class="actions one-row" role="group" aria-label={say(words.wholeFrame)}>
    {#each FRAME_CHANGES as [name, change] (name)}
      <button onclick={() => changeFrame({ bitmap: change(bitmap) })}>{say(words.frameChanges[name])}</button>
    {/each}
  </div>
  <Sequence
    items={content.frames}
    selected={index}
    names={frameNames}
    blankLike={(model) => ({ ...model, bitmap: blank(model.bitmap) })}
    oninsert={insert}
    onchange={setFrames}
    onselect={(chosen) => (chosenFrame = chosen)}
  >
    {#snippet picture(shown)}<Thumbnail bitmap={shown.bitmap} />{/snippet}
  </Sequence>
  {#if content.frames.length > 1}
    <div class="fields time">
      <NumberInput
        label={words.frameTime}
        value={ms}
        min={MIN_FRAME_MS}
        max={MAX_FRAME_MS}
        onchange={(ms) => changeFrame({ ms }, 'frame time')}
      />
      <button onclick={() => setFrames(content.frames.map((other) => ({ ...other, ms })))}>
        {say(words.timeForAll)}
      </button>
    </div>
  {/if}
{/if}

<style>
  .time {
    align-items: end;
  }

  .time button {
    padding-inline: 4px;
    font-size: 0.8125rem;
  }
</style>
