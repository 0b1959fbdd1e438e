import { T } from '../../../generated/simpledata/grammar';
import type { Token } from '../../core/engine/contract';
import { appendMember, removeMember } from '../../core/kit/inline-members';
import { LineEditor } from '../../core/kit/line-editor';
import type { Outline } from '../../core/outline';
import type { Path } from '../../core/path';
import { replace, type TextEdit } from '../../core/text-edit';
import type { Value } from '../../core/values';
import { spell } from './writer';

export class SimpledataEditor extends LineEditor {
  protected readonly commentMarks = ['#'];

  override delete(path: Path): readonly TextEdit[] {
    if (path.length === 1) return super.delete(path);
    return [removeMember(this.nodeAt(path.slice(0, 1)), this.nodeAt(path))];
  }

  protected replaceValue({ span }: Outline, value: Value): TextEdit[] {
    const staysCharacter =
      (span as Token).type === T.CHARACTER_STRING &&
      typeof value === 'string' &&
      [...value].length === 1;
    return [replace(span, staysCharacter ? `'${value}'` : spell(value))];
  }

  protected addEntry(parent: Outline, value: Value, path: Path): TextEdit[] {
    if (path.length > 1) return [appendMember(this.source, parent, spell(value))];
    return [this.addBelow(undefined, [`${path[0]}: ${spell(value)}`])];
  }
}
