<script lang="ts">
  import * as words from '../../messages/editor.ts';
  import type { Schedule } from '../../show/show.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { say } from '../state/language.svelte.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import TimeInput from './TimeInput.svelte';

  const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];
  const OPENING_HOURS: Schedule = { weekdays: EVERY_DAY, from: '09:00', until: '17:00' };

  const { schedule, byWeekday }: { schedule: Schedule | undefined; byWeekday: boolean } = $props();

  function change(changes: Partial<Schedule>, burstKind?: string): void {
    if (schedule) editor.changePage({ schedule: { ...schedule, ...changes } }, burstKind);
  }

  /** The last day stays, since a page without one would never show. */
  function toggle(day: number): void {
    const weekdays = EVERY_DAY.filter((other) => schedule?.weekdays.includes(other) !== (other === day));
    if (weekdays.length > 0) change({ weekdays });
  }
</script>

<details>
  <summary>{say(words.schedule)}{schedule ? ` · ${schedule.from}–${schedule.until}` : ''}</summary>
  <div class="fields">
    <Checkbox
      wide
      label={words.scheduled}
      checked={schedule !== undefined}
      onchange={(on) => editor.changePage({ schedule: on ? OPENING_HOURS : undefined })}
    />
    {#if schedule}
      {#each ['from', 'until'] as const as end (end)}
        <TimeInput
          label={words[end]}
          type="time"
          value={schedule[end]}
          onchange={(time) => change({ [end]: time }, end)}
        />
      {/each}
      {#if byWeekday || schedule.weekdays.length < EVERY_DAY.length}
        <div class="actions wide" role="group" aria-label={say(words.weekdays)}>
          {#each words.weekdayNames as [day, name] (day)}
            <button aria-pressed={schedule.weekdays.includes(day)} onclick={() => toggle(day)}>{say(name)}</button>
          {/each}
        </div>
      {/if}
    {/if}
  </div>
</details>
