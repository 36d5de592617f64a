<script lang="ts">
  import * as words from '../../messages/app.ts';
  import { feedback } from '../state/feedback.svelte.ts';
  import { say } from '../state/language.svelte.ts';
  import Field from '../ui/Field.svelte';

  const { question } = $derived(feedback);

  function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    question?.answer(String(new FormData(event.currentTarget).get('typed') ?? ''));
  }
</script>

{#if question}
  {#key question}
    <dialog
      aria-labelledby="question-title"
      aria-describedby="question-text"
      onclose={() => question?.answer(undefined)}
      {@attach (dialog) => dialog.showModal()}
    >
      <form class="stack" onsubmit={submit}>
        <h2 id="question-title">{say(words.areYouSure)}</h2>
        <p id="question-text">{say(question.text)}</p>
        {#if question.input}
          {@const { label, secret } = question.input}
          <Field {label}>
            {#snippet children(id)}<input
                {id}
                name="typed"
                type={secret ? 'password' : 'text'}
                autocomplete="off"
                required
              />{/snippet}
          </Field>
        {/if}
        <div class="fields">
          <button type="button" onclick={() => question?.answer(undefined)}>{say(words.goBack)}</button>
          <button class="primary">{say(words.goAhead)}</button>
        </div>
      </form>
    </dialog>
  {/key}
{/if}

<style>
  dialog {
    width: 26rem;
    max-width: calc(100vw - 20px);
    padding: 18px;
    border: 1px solid var(--rule);
    border-radius: 16px;
    background: var(--card);
    color: inherit;
  }

  dialog::backdrop {
    background: rgb(0 0 0 / 0.55);
  }
</style>
