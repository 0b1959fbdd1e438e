import { join } from 'node:path';
import { loadCases } from '../../conformance/file-access';
import { Document } from '../../core/editing/document';
import type { Grammar } from '../../core/engine/contract';
import type { FormatOptions } from '../codec';
import { formatNamed, FORMATS } from '../registry';

/** The formats that have a grammar, codes and cases of their own, YINI aside. */
export const SMALL_FORMATS = FORMATS.filter(
  ({ name, isEditable }) => isEditable && name !== 'yini',
);

export function partsOf(name: string) {
  return {
    cases: loadCases(join(__dirname, '../../../spec-tests', name)),
    grammar: require(`../../../generated/${name}/grammar`).grammar as Grammar,
  };
}

export function documentOf(name: string, text: string, options: FormatOptions = {}): Document {
  const format = formatNamed(name)!;
  const open = (input: string) => format.load().open(input, options);
  return new Document(format.title, text, open);
}

/** The code that an action is refused with. */
export function errorOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    return (error as { code?: string }).code ?? String(error);
  }
  return 'not refused';
}
