<script lang="ts">
  import * as words from '../../messages/app.ts';
  import type { Color } from '../../raster/bitmap.ts';
  import {
    BLUE,
    colorFromHex,
    colorToHex,
    CYAN,
    GREEN,
    MAGENTA,
    RED,
    WHITE,
    YELLOW,
    type ColorMode,
  } from '../../raster/colors.ts';
  import { say } from '../state/language.svelte.ts';

  interface Props {
    mode: ColorMode;
    value: Color | 'rainbow' | undefined;
    onpick: (color: Color) => void;
    onrainbow?: () => void;
  }

  const { mode, value, onpick, onrainbow }: Props = $props();
  const colors = $derived(mode === 'rg' ? [RED, YELLOW, GREEN] : [RED, YELLOW, GREEN, CYAN, BLUE, MAGENTA, WHITE]);
</script>

{#if mode !== 'mono'}
  <div class="swatches" role="group" aria-label={say(words.color)}>
    {#each colors as color (color)}
      <button type="button" aria-pressed={value === color} onclick={() => onpick(color)}>
        <span class="dot" style:background="#{colorToHex(color)}"></span>{say(words.colorNames[color] ?? words.color)}
      </button>
    {/each}
    {#if onrainbow}
      <button type="button" aria-pressed={value === 'rainbow'} onclick={onrainbow}>
        <span class="dot rainbow"></span>{say(words.rainbow)}
      </button>
    {/if}
    {#if mode === '64' || mode === 'full'}
      <label class="button">
        <input
          class="dot"
          type="color"
          value="#{colorToHex(typeof value === 'number' ? value : RED)}"
          oninput={(event) => onpick(colorFromHex(event.currentTarget.value) ?? RED)}
        />{say(words.otherColor)}
      </label>
    {/if}
  </div>
{/if}

<style>
  .swatches {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(4.2rem, 1fr));
    gap: 4px;
  }

  button,
  .button {
    flex-direction: column;
    gap: 1px;
    padding: 4px 0 2px;
    border-color: transparent;
    font-size: 0.75rem;
  }

  .dot {
    width: 20px;
    height: 20px;
    min-height: 0;
    padding: 0;
    border: 1px solid var(--edge);
    border-radius: 50%;
  }

  input::-webkit-color-swatch-wrapper {
    padding: 0;
  }

  input::-webkit-color-swatch {
    border: 0;
    border-radius: 50%;
  }

  .rainbow {
    background: conic-gradient(red, yellow, lime, cyan, blue, magenta, red);
  }
</style>
