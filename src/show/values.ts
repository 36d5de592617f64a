// Live values: how one is checked and worded. Composing shows each value's `start`, so a show with other
// values is that show with other starts.
import { Problem } from '../base/problem.ts';
import * as say from '../messages/values.ts';
import type { Color } from '../raster/bitmap.ts';
import { contentsOf, type Show, type Value, type ValueRule } from './show.ts';

const MAX_VALUES = 100;
export const MAX_RULES = 100;
export const MAX_VALUE_LENGTH = 1000;
const MAX_VALUE_NAME_LENGTH = 40;
const NAME = /^[\p{L}\p{M}\p{N}_-]+$/u;
const NUMBER = /^\s*[-+]?(?:\d{1,15}(?:\.\d*)?|\.\d+)\s*$/;
/** Some boards would obey these. The replacement character is what is left of bytes that were not UTF-8. */
const NOT_TEXT = /(?![\t\n])[\p{Cc}\p{Cs}\ufffd]/u;

export const placeholderOf = (name: string): string => `{${name}}`;

export function checkValueName(name: string): string {
  if (NAME.test(name) && name.length <= MAX_VALUE_NAME_LENGTH) return name;
  throw new Problem('invalid', say.badName(name, MAX_VALUE_NAME_LENGTH));
}

/** The text that a value takes for `given`, without the line end that a shell adds. Throws for what is no text. */
export function checkValueText(name: string, given: unknown): string {
  if (typeof given !== 'string' && !Number.isFinite(given)) throw new Problem('invalid', say.notTextOrNumber(name));
  const text = String(given).replace(/\r\n?/g, '\n').replace(/\n$/, '');
  if (text.length > MAX_VALUE_LENGTH) throw new Problem('invalid', say.tooLong(name, text.length, MAX_VALUE_LENGTH));
  const [stray] = NOT_TEXT.exec(text) ?? [];
  if (stray) throw new Problem('invalid', say.notText(name, stray.charCodeAt(0)));
  return text;
}

/** The show with these starts. A name that it lacks is declared. Throws for a bad name or text. */
export function withValues(show: Show, starts: Readonly<Record<string, string | number>>): Show {
  const values = new Map(show.values?.map((value) => [value.name, value]));
  for (const [name, start] of Object.entries(starts)) {
    values.set(name, { ...values.get(name), name: checkValueName(name), start: checkValueText(name, start) });
  }
  if (values.size > MAX_VALUES) throw new Problem('invalid', say.tooMany(MAX_VALUES));
  return values.size > 0 ? { ...show, values: [...values.values()] } : show;
}

/** Those that some text shows. */
export function shownValues({ pages, values = [] }: Show): Value[] {
  const texts = contentsOf({ pages }).flatMap((content) => (content.kind === 'text' ? content.text : []));
  return values.filter(({ name }) => texts.some((text) => text.includes(placeholderOf(name))));
}

export function numberIn(text: string): number | undefined {
  return NUMBER.test(text) ? Number(text) : undefined;
}

/** What the sign shows for a value, after its rules and its format. */
export function displayOf(value: Value): { readonly text: string; readonly color?: Color } {
  const rule = value.rules?.find((each) => matches(each, value.start));
  return { text: rule?.text ?? formatted(value), color: rule?.color };
}

function matches({ when, value }: ValueRule, text: string): boolean {
  const [number, bound] = [numberIn(text), numberIn(value)];
  if (number === undefined || bound === undefined) return when === 'equals' && text.trim() === value.trim();
  return { equals: number === bound, 'at-most': number <= bound, 'at-least': number >= bound }[when];
}

export function formatted({ start, format, source }: Value): string {
  const number = numberIn(start);
  if (number === undefined) return start;
  if (source?.kind === 'timer') return durationText(Math.max(0, Math.ceil(number)));
  if (!format) return start;
  const { digits = 1, decimals = start.trim().split('.')[1]?.length ?? 0 } = format;
  const places = Math.min(decimals, 20);
  return number.toLocaleString('en', {
    minimumIntegerDigits: digits,
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    useGrouping: false,
    signDisplay: 'negative',
  });
}

/** As `05:00`, or `1:05:00` from an hour on. */
function durationText(seconds: number): string {
  const [hours, ...rest] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return [...(hours ? [hours] : []), ...rest.map((part) => String(part).padStart(2, '0'))].join(':');
}
