import { T } from '../../../generated/mallard/grammar';
import { kindOf } from '../../core/kit/admission';
import { LineEditor } from '../../core/kit/line-editor';
import type { Outline } from '../../core/outline';
import type { Path } from '../../core/path';
import { Refusal } from '../../core/refusal';
import { replace, type TextEdit } from '../../core/text-edit';
import type { Value } from '../../core/values';
import { CODES } from './codes';
import type { Definition } from './listener';
import { definitionOf, isKey, spell, typeWordOf } from './writer';

export const TYPE_WORDS = new Map<number, string>([
  [T.INT_TYPE, 'int'],
  [T.DECIMAL_TYPE, 'decimal'],
  [T.BOOL_TYPE, 'bool'],
  [T.STRING_TYPE, 'string'],
]);

export class MallardEditor extends LineEditor {
  override stored(path: Path, value: Value): Value {
    const wanted = TYPE_WORDS.get(this.nodeAt<Definition>(path).type);
    const given = typeof value === 'object' ? undefined : typeWordOf(value);
    if (wanted === undefined || given === wanted || (given === 'int' && wanted === 'decimal'))
      return super.stored(path, value);
    const found = given === 'decimal' ? 'a fraction' : kindOf(value);
    throw new Refusal(CODES['wrong-type'], { path, details: { found, wanted } });
  }

  override rename(path: Path, name: string): readonly TextEdit[] {
    if (!isKey(name)) throw new Refusal(CODES['malformed-key'], { path });
    return super.rename(path, name);
  }

  protected replaceValue({ span }: Outline, value: Value): TextEdit[] {
    return [replace(span, spell(value))];
  }

  protected addEntry(_parent: Outline, value: Value, [key]: Path): TextEdit[] {
    return [this.addBelow(undefined, [definitionOf(String(key), value)])];
  }
}
