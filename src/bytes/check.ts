// Checks a program's value against a form, before any field can misread it. Ranges are checked by encoding.
import { Problem } from '../base/problem.ts';
import * as say from '../messages/options.ts';
import type { Form, GroupForm } from './form.ts';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function checkType(name: string, isRight: boolean, type: keyof typeof say.types): void {
  if (!isRight) throw new Problem('invalid', say.wrongType(name, say.types[type]));
}

/** Throws an 'invalid' Problem that names the first field that is missing, unknown or of the wrong type. */
export function checkShape(form: Form, value: unknown, path: string): void {
  if (form.kind === 'optional') {
    if (value !== undefined) checkShape(form.inner, value, path);
    return;
  }
  if (value === undefined) throw new Problem('invalid', say.missing(path));
  switch (form.kind) {
    case 'number':
    case 'color':
      checkType(path, typeof value === 'number', 'number');
      break;
    case 'flag':
      checkType(path, typeof value === 'boolean', 'flag');
      break;
    case 'file':
      checkType(path, value instanceof Uint8Array, 'bytes');
      break;
    case 'list':
      checkType(path, Array.isArray(value), 'list');
      (value as unknown[]).forEach((item, index) => checkShape(form.item, item, `${path}[${index}]`));
      break;
    case 'group':
      checkType(path, isObject(value), 'object');
      checkFields(form, value as Record<string, unknown>, `${path}.`);
      break;
    case 'variant': {
      checkType(path, isObject(value), 'object');
      const { kind, ...fields } = value as Record<string, unknown>;
      const chosen = form.cases[checkName(`${path}.kind`, String(kind), Object.keys(form.cases))];
      if (chosen) checkFields(chosen, fields, `${path}.`);
      break;
    }
    case 'choice':
      checkName(path, typeof value === 'string' ? value : JSON.stringify(value), Object.keys(form.options));
      break;
    default:
      checkType(path, typeof value === 'string', 'text');
  }
}

export function checkFields({ fields }: GroupForm, values: Record<string, unknown>, prefix = ''): void {
  for (const key of Object.keys(values)) checkName('field', key, Object.keys(fields));
  for (const [key, field] of Object.entries(fields)) checkShape(field, values[key], prefix + key);
}

/** Gives `name` if it is one of `known`. Otherwise it throws, and offers the nearest or all of them. */
export function checkName<Name extends string>(what: string, name: string, known: readonly Name[]): Name {
  const found = known.find((candidate) => candidate === name);
  if (found !== undefined) return found;
  const near = nearest(name, known);
  throw new Problem('invalid', say.unknown(what, name), near ? say.didYouMean(near) : say.oneOf(known));
}

/** The name that is fewest typing slips away, if that is few enough. */
function nearest(name: string, known: readonly string[]): string | undefined {
  const scored = known.map((other) => ({
    other,
    slips: editDistance(name.slice(0, 100).toLowerCase(), other.toLowerCase()),
  }));
  const [best] = scored.sort((a, b) => a.slips - b.slips);
  return best && best.slips <= Math.min(3, Math.ceil(best.other.length / 3)) ? best.other : undefined;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min((row[j] ?? 0) + Number(a[i] !== b[j]), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}
