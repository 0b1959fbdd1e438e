// Which rules are on, and where.
import type { Code } from '../../core/diagnostics/catalogue';
import { nearest } from '../../core/text/nearest';
import type { Fault } from '../../core/diagnostics/fault';
import { countUpTo, type Span } from '../../core/text/source';
import { CODES } from '../codes';
import type { Edition } from '../edition';
import { isComment, textOfComment } from '../places/comments';
import { LINT_CODES, type Subject } from './rule';

/** The lint rules, and the reader's own warnings and notices, which lint passes on under their names. */
function rulesWith(codes: Readonly<Record<string, Code>>): Code[] {
  return [
    ...Object.values(LINT_CODES),
    ...Object.values(codes).filter(({ severity, editions = {} }) =>
      [severity, ...Object.values(editions).map((row) => row?.severity ?? {})]
        .flatMap((byMode) => Object.values(byMode))
        .some((verdict) => verdict === 'warning' || verdict === 'notice'),
    ),
  ];
}

export const RULES = rulesWith(CODES);

const RULE_NAMES = RULES.map(({ name }) => name);

/** The rule's name for its code too, and for `blank_value`, which needs no backticks as a key. */
export function ruleNamed(word: string, edition?: Edition): string | undefined {
  const name = word.replaceAll('_', '-');
  const rules = edition?.value ? rulesWith(edition.codes) : RULES;
  return rules.find((rule) => rule.name === name || rule.code === name)?.name;
}

export function unknownRule(name: string): Omit<Fault, 'span'> {
  const similar = nearest(name, RULE_NAMES);
  return {
    code: LINT_CODES['unknown-rule'],
    variant: similar && 'similar',
    details: { name, similar: similar ?? '' },
  };
}

/** What follows ` -- ` is the author's reason. */
const INSTRUCTION =
  /^\s*yini-lint-(disable-next-line|disable-line|disable|enable)(?![\w-])(.*?)(?:\s--\s.*)?$/s;

/** The comments that switch rules off, such as `// yini-lint-disable-next-line quoted-literal`. */
export class CommentSwitches {
  readonly faults: Fault[] = [];
  private readonly offOnLine = new Map<number, string[]>();
  /** By rule: the stretches where it is off, in order. */
  private readonly offBetween = new Map<string, { starts: number[]; ends: number[] }>();

  constructor(private readonly subject: Subject) {
    const { edition, source } = subject.lookahead;
    const all = edition.value ? rulesWith(edition.codes).map(({ name }) => name) : RULE_NAMES;
    for (const comment of subject.remarks.filter((remark) => isComment(remark, edition))) {
      const [, action, list] =
        INSTRUCTION.exec(textOfComment(source.slice(comment), edition)) ?? [];
      if (action === undefined) continue;
      const words = list.split(/[\s,]+/).filter(Boolean);
      for (const word of words)
        if (!ruleNamed(word, edition)) this.faults.push({ ...unknownRule(word), span: comment });
      this.note(
        action,
        words.length === 0 ? all : words.flatMap((word) => ruleNamed(word, edition) ?? []),
        comment,
      );
    }
  }

  isOff(rule: string, offset: number): boolean {
    if (this.offOnLine.get(this.subject.source.lineNumberAt(offset))?.includes(rule)) return true;
    const { starts = [], ends = [] } = this.offBetween.get(rule) ?? {};
    return countUpTo(starts, offset) > countUpTo(ends, offset);
  }

  private note(action: string, rules: readonly string[], comment: Span): void {
    const { source, statements } = this.subject;
    if (action.endsWith('-line')) {
      const line =
        action === 'disable-line'
          ? source.lineNumberAt(comment.start)
          : source.lineNumberAt(comment.end) + 1;
      this.offOnLine.set(line, [...(this.offOnLine.get(line) ?? []), ...rules]);
      return;
    }
    // Above all content, a comment speaks for the whole file, its very start too.
    const isAtTop =
      comment.start < (statements.find(({ kind }) => kind !== 'marker')?.start ?? Infinity);
    for (const rule of rules) {
      const { starts, ends } = this.offBetween.get(rule) ?? { starts: [], ends: [] };
      const isOff = starts.length > ends.length;
      if (action === 'disable' && !isOff)
        starts.push(isAtTop && starts.length === 0 ? 0 : comment.start);
      if (action === 'enable' && isOff) ends.push(comment.start);
      this.offBetween.set(rule, { starts, ends });
    }
  }
}
