import type { Document } from '../../core/editing/document';
import type { FormatOptions } from '../codec';
import { formatNamed } from '../registry';
import { writeAs } from '../write';
import { documentOf, errorOf } from './small-formats';

type Operation = (document: Document) => unknown;

/** Tables of tests for one small format, all on one sample text. */
export function operationsOn(name: string, text: string, options: FormatOptions = {}) {
  const write = (data, settings?) => writeAs(formatNamed(name)!, data, { settings }, () => {});
  const code = (rule: string) => `${name.toUpperCase()}-${rule}`;
  return {
    write,
    open: (other = text, settings?) => documentOf(name, other, { ...options, settings }),

    /** Each row is an edit, the text that it replaces, and what it puts there. */
    edits(rows: [Operation, string, string][]) {
      test.each(rows.map(([edit, before, after]) => ({ edit, before, after })))(
        'an edit turns $before into $after',
        ({ edit, before, after }) => {
          for (const lineBreak of ['\n', '\r\n']) {
            const saved = (some: string) => some.replaceAll('\n', lineBreak);
            const document = documentOf(name, saved(text), options);
            edit(document);
            expect(text).toContain(before);
            expect(String(document)).toBe(saved(text.replace(before, () => after)));
          }
        },
      );
    },

    refusals(rows: [string, Operation][]) {
      test.each(rows)('an operation is refused under rule %s', (rule, operation) => {
        expect(errorOf(() => operation(documentOf(name, text, options)))).toBe(code(rule));
      });
    },

    unwritable(rows: [string, unknown][]) {
      test.each(rows)('rule %s refuses to write %p', (rule, data) => {
        expect(errorOf(() => write(data))).toBe(code(rule));
      });
    },
  };
}
