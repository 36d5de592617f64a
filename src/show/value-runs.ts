// A text with its values filled in. It is read once, so braces inside a value are never taken for another value.
import type { TextRun } from '../text/types.ts';
import { PLACEHOLDER, type TextContent, type Value } from './show.ts';
import { runsOf } from './spans.ts';
import { displayOf } from './values.ts';

/** A value has its rule's colour, or else that of the first letter of its name. */
export function runsWithValues(content: TextContent, values: readonly Value[]): TextRun[] {
  const typed = runsOf(content);
  const runs: TextRun[] = [];
  let offset = 0;
  for (const { 0: placeholder, 1: name, index } of content.text.matchAll(PLACEHOLDER)) {
    const value = values.find((declared) => declared.name === name);
    if (!value) continue;
    const span = content.spans.find(({ start, end }) => start <= index + 1 && index + 1 < end);
    const { text, color = span?.color ?? content.color } = displayOf(value);
    const filled = runsOf({ ...content, text, color, spans: [] }).map((run) => ({ ...run, value: value.name }));
    runs.push(...sliceRuns(typed, offset, index), ...filled);
    offset = index + placeholder.length;
  }
  return [...runs, ...sliceRuns(typed, offset, Infinity)];
}

function sliceRuns(runs: readonly TextRun[], start: number, end: number): TextRun[] {
  let next = 0;
  return runs.flatMap((run) => {
    const at = next;
    next += run.text.length;
    const text = run.text.slice(Math.max(0, start - at), Math.max(0, end - at));
    return text ? { ...run, text } : [];
  });
}
