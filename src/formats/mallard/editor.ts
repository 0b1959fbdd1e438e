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
import { definitionOf, spell, typeWordOf } from './writer';

export const TYPE_WORDS = new Map<number, string>([
  [T.INT_TYPE, 'int'],
  [T.DECIMAL_TYPE, 'decimal'],
  [T.BOOL_TYPE, 'bool'],
  [T.STRING_TYPE, 'string'],
]);

export class MallardEditor extends LineEditor {
  protected readonly commentMarks = ['//'];

  protected replaceValue({ span, type }: Definition, value: Value, path: Path): TextEdit[] {
    const wanted = TYPE_WORDS.get(type) as string;
    const given = typeWordOf(value);
    if (given !== wanted && !(given === 'int' && wanted === 'decimal')) {
      const found = given === 'decimal' ? 'a fraction' : kindOf(value);
      throw new Refusal(CODES['wrong-type'], { path, details: { found, wanted } });
    }
    return [replace(span, spell(value))];
  }

  protected addEntry(_parent: Outline, value: Value, [key]: Path): TextEdit[] {
    return [this.addBelow(undefined, [definitionOf(String(key), value)])];
  }
}
