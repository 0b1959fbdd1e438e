import { grammar, T } from '../../../../generated/simpledata/grammar';
import type { Token } from '../../../core/engine/contract';
import { soleTokenType } from '../../../core/engine/vocabulary';
import { appendMember, removeMember } from '../../kit/edit/inline-members';
import { LineEditor, type Edited } from '../../kit/edit/line-editor';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import { YiniError } from '../../../core/diagnostics/yini-error';
import { replace, type TextEdit } from '../../../core/text/text-edit';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';
import { faultOfName } from './listener';
import { spell } from './writer';

export class SimpledataEditor extends LineEditor {
  constructor(
    edited: Edited,
    private readonly reserved: ReadonlySet<string>,
  ) {
    super(edited);
  }

  override rename(path: Path, name: string): readonly TextEdit[] {
    const broken = faultOfName(soleTokenType(grammar, name), name, this.reserved);
    if (broken) throw new YiniError(CODES[broken], { path, details: { text: name } });
    return super.rename(path, name);
  }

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
