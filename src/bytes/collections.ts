// Fields that repeat, branch or may be absent.
import * as say from '../messages/bytes.ts';
import type { Phrase } from '../messages/phrase.ts';
import { Problem } from '../messages/problem.ts';
import type { Reader } from './cursor.ts';
import type { Field } from './field.ts';
import type { Range } from './form.ts';
import type { Scalar } from './scalars.ts';
import { struct, type Countable, type Layout, type Values } from './struct.ts';
import { choice } from './values.ts';

interface ListOptions extends Partial<Range> {
  /** A fixed number of items, or the scalar before them that counts them. Without it they run to the end. */
  readonly count?: number | Scalar;
}

export function list<T>(label: Phrase, item: Field<T>, { count, ...range }: ListOptions = {}): Countable<T> {
  const natural = typeof count === 'number' ? { min: count, max: count } : (count ?? { min: 0, max: Infinity });
  const { min = natural.min, max = natural.max } = range;

  function readWhile(reader: Reader, more: (read: number) => boolean): T[] {
    const items: T[] = [];
    while (more(items.length)) items.push(item.read(reader));
    return items;
  }
  const readItems = (reader: Reader, wanted: number): T[] => readWhile(reader, (read) => read < wanted);

  return {
    form: { kind: 'list', label, item: item.form, min, max },
    readItems,
    read(reader) {
      if (count === undefined) return readWhile(reader, () => reader.remaining > 0);
      return readItems(reader, typeof count === 'number' ? count : count.read(reader));
    },
    write(writer, items) {
      if (items.length < min || items.length > max) {
        throw new Problem('invalid', say.wrongItemCount(label, items.length, min, max));
      }
      if (typeof count === 'object') count.write(writer, items.length);
      for (const value of items) item.write(writer, value);
    },
  };
}

type Cases = Readonly<Record<string, readonly [code: number, name: Phrase, layout: Layout]>>;

export type CaseValues<C extends Cases> = { [Key in keyof C]: { kind: Key } & Values<C[Key][2]> }[keyof C];

/** A tag, then the layout that the tag selects. */
export function variant<const C extends Cases>(scalar: Scalar, label: Phrase, cases: C): Field<CaseValues<C>> {
  const tag = choice<string>(scalar, label, cases);
  const bodies = Object.entries(cases).map(([key, [, name, layout]]) => ({ key, name, body: struct(layout) }));
  const bodyOf = (kind: string): Field<object> | undefined => bodies.find(({ key }) => key === kind)?.body;
  const forms = Object.fromEntries(bodies.map(({ key, name, body }) => [key, { ...body.form, label: name }]));
  return {
    form: { kind: 'variant', label, cases: forms },
    read(reader) {
      const kind = tag.read(reader);
      return { kind, ...bodyOf(kind)?.read(reader) } as CaseValues<C>;
    },
    write(writer, value) {
      const { kind } = value as { kind: string };
      tag.write(writer, kind);
      bodyOf(kind)?.write(writer, value);
    },
  };
}

/** The last field of a layout, which some devices leave out. */
export function optional<T>(inner: Field<T>): Field<T | undefined> {
  return {
    form: { kind: 'optional', inner: inner.form },
    read: (reader) => (reader.remaining > 0 ? inner.read(reader) : undefined),
    write(writer, value) {
      if (value !== undefined) inner.write(writer, value);
    },
  };
}
