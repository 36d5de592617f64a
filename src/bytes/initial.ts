import type { Form } from './form.ts';

/** What a form holds before anyone has touched it. `now` is written `2026-12-31T23:59:59`. */
export function initialValue(form: Form, now = '2000-01-01T00:00:00'): unknown {
  switch (form.kind) {
    case 'number':
      return form.initial ?? Math.min(Math.max(0, form.min), form.max);
    case 'choice':
      return Object.keys(form.options)[0];
    case 'flag':
      return form.initial ?? false;
    case 'text':
      return form.initial ?? '';
    case 'file':
      return new Uint8Array();
    case 'color':
      return 0xff0000;
    case 'date':
      return now.slice(0, 10);
    case 'time':
    case 'datetime':
      return now.slice(form.kind === 'time' ? 11 : 0, form.seconds ? 19 : 16);
    case 'optional':
      return undefined;
    case 'list':
      return Array.from({ length: form.min }, () => initialValue(form.item, now));
    case 'group':
      return Object.fromEntries(Object.entries(form.fields).map(([key, field]) => [key, initialValue(field, now)]));
    case 'variant': {
      const [kind, body] = Object.entries(form.cases)[0] ?? [];
      const members = body ? initialValue(body, now) : {};
      return { kind, ...(members as object) };
    }
  }
}
