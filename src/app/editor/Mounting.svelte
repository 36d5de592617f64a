<script lang="ts">
  import * as words from '../../messages/editor.ts';
  import type { Show } from '../../show/show.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { say } from '../state/language.svelte.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import Select from '../ui/Select.svelte';

  const { show }: { show: Show } = $props();
</script>

<details>
  <summary>{say(words.mounting)}</summary>
  <div class="stack">
    <Select
      label={words.rotation}
      value={`${show.rotation}`}
      options={words.rotations}
      onchange={(degrees) => editor.change({ ...show, rotation: Number(degrees) as Show['rotation'] })}
    />
    <Checkbox
      label={words.mirrored}
      checked={show.mirrored}
      onchange={(mirrored) => editor.change({ ...show, mirrored })}
    />
    <p class="hint">{say(words.mountingHint)}</p>
  </div>
</details>
