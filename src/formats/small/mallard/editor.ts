import { T } from '../../../../generated/mallard/grammar';
import { kindOf } from '../../kit/write/admission';
import { LineEditor } from '../../kit/edit/line-editor';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import { YiniError } from '../../../core/diagnostics/yini-error';
import { replace, type TextEdit } from '../../../core/text/text-edit';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';
import type { Definition } from './listener';
import { definitionOf, isKey, spell, typeNameOf } from './writer';

export const TYPE_NAMES = new Map<number, string>([
  [T.INT_TYPE, 'int'],
  [T.DECIMAL_TYPE, 'decimal'],
  [T.BOOL_TYPE, 'bool'],
  [T.STRING_TYPE, 'string'],
]);

export class MallardEditor extends LineEditor {
  override stored(path: Path, value: Value): Value {
    const wanted = TYPE_NAMES.get(this.nodeAt<Definition>(path).type);
    const given = typeof value === 'object' ? undefined : typeNameOf(value);
    if (wanted === undefined || given === wanted || (given === 'int' && wanted === 'decimal'))
      return super.stored(path, value);
    const found = given === 'decimal' ? 'a fraction' : kindOf(value);
    throw new YiniError(CODES['wrong-type'], { path, details: { found, wanted } });
  }

  override rename(path: Path, name: string): readonly TextEdit[] {
    if (!isKey(name)) throw new YiniError(CODES['malformed-key'], { path });
    return super.rename(path, name);
  }

  protected replaceValue({ span }: Outline, value: Value): TextEdit[] {
    return [replace(span, spell(value))];
  }

  protected addEntry(_parent: Outline, value: Value, [key]: Path): TextEdit[] {
    return [this.addBelow(undefined, [definitionOf(String(key), value)])];
  }
}
