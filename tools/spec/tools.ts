// What format, set and lint make of one example, for an author to judge.

import { exactJsonOf } from '../../src/conformance/exact-json';
import { valuesIn } from '../../src/core/data/access';
import type { Value } from '../../src/core/data/value';
import { Document } from '../../src/core/editing/document';
import { openYini } from '../../src/yini/edit/open';
import type { EditionValue } from '../../src/yini/edition-value';
import { lintYini } from '../../src/yini/lint/lint';
import { readYini } from '../../src/yini/reader';
import { formatYini } from '../../src/yini/write/formatter';
import { cut, shown } from './describe';
import type { Example } from './impact';

export function describeTools({ text, mode }: Example, spec: EditionValue): string[] {
  const options = { spec, mode };
  const last = [...valuesIn(readYini(text, options).data)].findLast(
    ([, value]) => value === null || typeof value !== 'object',
  );
  const [path, value] = last ? [last[0], anotherThan(last[1])] : [['added'], 1];
  const open = (): Document => new Document('YINI', text, (input) => openYini(input, options));
  const tools: Record<string, () => string> = {
    format: () => shown(formatYini(text, options)),
    set: () => `to ${exactJsonOf(value)}, ${shown(String(open().set(path, value)))}`,
    lint: () =>
      lintYini(text, options)
        .diagnostics.map(({ code }) => code)
        .join(', ') || 'no remarks',
  };
  return [
    `The tools on ${shown(text, mode)}, in ${spec.meanings.name}`,
    ...Object.entries(tools).map(([name, run]) => `  ${`${name}:`.padEnd(7)} ${cut(tried(run))}`),
  ];
}

function anotherThan(value: Value): Value {
  if (typeof value === 'boolean') return !value;
  return typeof value === 'string' ? 'other' : value === 1 ? 2 : 1;
}

function tried(run: () => string): string {
  try {
    return run();
  } catch (error) {
    return `refuses: ${(error as Error).message}`;
  }
}
