// Editing a show's values, and counting.
import { Problem } from '../base/problem.ts';
import { nameTaken } from '../messages/values.ts';
import { contentsOf, type Show, type TextContent, type Zone } from './show.ts';
import { checkValueName, numberIn, placeholderOf } from './values.ts';

const LAST_DIGITS = /^(.*?)(\d{1,15})\s*$/s;

/** A number, a ticket such as A17, or a stand-in such as `--`. */
export const isCountable = (text: string): boolean => LAST_DIGITS.test(text) || !/\p{L}/u.test(text);

/** One more or less, with the same decimals, leading zeros and prefix. Counting down stops at zero. */
export function stepped(text: string, by: 1 | -1): string {
  const isNumber = numberIn(text) !== undefined;
  const [, prefix = '', figure = '0'] = isNumber ? ['', '', text.trim()] : (LAST_DIGITS.exec(text) ?? []);
  const number = Number(figure);
  const next = (number >= 0 ? Math.max(0, number + by) : number + by).toFixed(
    Math.min(20, figure.split('.')[1]?.length ?? 0),
  );
  return prefix + (/^0\d/.test(figure) ? next.padStart(figure.length, '0') : next);
}

/** `base`, or that with a number, so that it changes the meaning of no text. */
export function unusedName(show: Show, base: string): string {
  const texts = contentsOf(show).flatMap((content) => ('text' in content ? content.text : []));
  for (let count = 1; ; count++) {
    const name = count === 1 ? base : `${base}${count}`;
    if (!isDeclared(show, name) && !texts.some((text) => text.includes(placeholderOf(name)))) return name;
  }
}

/** In its declaration and in every text. Throws for a name that is bad or taken. */
export function renameValue(show: Show, from: string, to: string): Show {
  if (to !== from && isDeclared(show, to)) throw new Problem('invalid', nameTaken(to));
  const name = checkValueName(to);
  const values = show.values?.map((value) => (value.name === from ? { ...value, name } : value));
  return { ...replacedInTexts(show, placeholderOf(from), placeholderOf(name)), values };
}

/** From every text too. */
export function removeValue(show: Show, name: string): Show {
  const { values = [], ...rest } = replacedInTexts(show, placeholderOf(name), '');
  const others = values.filter((value) => value.name !== name);
  return others.length > 0 ? { ...rest, values: others } : rest;
}

const isDeclared = ({ values = [] }: Show, name: string): boolean => values.some((value) => value.name === name);

function replacedInTexts(show: Show, old: string, text: string): Show {
  const inZone = (zone: Zone): Zone =>
    zone.content.kind === 'text' ? { ...zone, content: replaced(zone.content, old, text) } : zone;
  return { ...show, pages: show.pages.map((page) => ({ ...page, zones: page.zones.map(inZone) })) };
}

/** A span's edge inside a placeholder stays at its opening brace, or else goes to its end. */
function replaced(content: TextContent, old: string, text: string): TextContent {
  const moved = (offset: number): number => {
    const at = content.text.lastIndexOf(old, offset - 1);
    const isInside = at >= 0 && at < offset && offset < at + old.length;
    const edge = isInside ? at + (offset === at + 1 ? 0 : old.length) : offset;
    return content.text.slice(0, edge).split(old).join(text).length;
  };
  const spans = content.spans.map((span) => ({ ...span, start: moved(span.start), end: moved(span.end) }));
  return { ...content, text: content.text.split(old).join(text), spans: spans.filter(({ start, end }) => start < end) };
}
