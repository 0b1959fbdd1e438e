// Recovery from a list or object that lacks its closer.
import type { OpenRule, Token } from '../../core/engine/contract';
import type { Problem } from '../../core/problem';
import { insert, replace } from '../../core/text-edit';
import { CODES } from '../codes';
import { isCloser, isOpener } from '../lookahead';
import { T } from '../syntax';
import type { Mend, Situation } from './situation';

/** The mend if the token at fault shows that the open list or object should have ended before it. */
export function mendMissingCloser(situation: Situation): Mend | undefined {
  const { token, memory } = situation;
  const container = situation.container as OpenRule;
  if (!situation.expects(closerOf(container))) return undefined;
  if (isCloser(token)) return mendWrongCloser(situation, container);

  const mayEndHere =
    situation.isAtLineStart || token.type === T.EOF || token.type === T.EQUALS || isOpener(token);
  if (!mayEndHere) return undefined;
  const open = [...situation.containers()].filter(({ name }) => name !== 'colonList');
  const outermost = open[open.length - 1];
  const isCutOff = situation.isAtLineStart && memory.brackets.isBarrier(token);
  const isOpenEnded = isCutOff || isCloserSwallowed(situation, container.first);
  if (!isOpenEnded && memory.brackets.isClosed(outermost.first)) return undefined;

  const closers = open.map(closerOf);
  const problems = unclosed(situation, container, closers);
  if (situation.startsStatement)
    return { problems, spoils: 'value', insert: [...closers, ...situation.statementEnd] };
  // In `on = 1` the name has already passed for an item.
  if (token.type === T.EQUALS)
    return { problems, spoils: 'value', skipTo: situation.restOfLine().end, insert: closers };
  // In a list of objects, the next one opens while this one is still open.
  if (isOpener(token) && situation.isInObject && open[1]?.name === 'inlineList') {
    return {
      problems: unclosed(situation, container, [T.CLOSE_BRACE]),
      spoils: 'value',
      insert: [T.CLOSE_BRACE, T.COMMA],
    };
  }
  return undefined;
}

/** In `{ a: [1 }` the closer is that of the outer object; in `[1 }` it is the wrong kind. */
function mendWrongCloser(situation: Situation, container: OpenRule): Mend {
  const { token, memory } = situation;
  const closer = closerOf(container);
  const open = [...situation.containers()].filter(({ name }) => name !== 'colonList');
  const belongsOutside =
    open.some((outer) => closerOf(outer) === token.type) &&
    !memory.brackets.isClosed(open[open.length - 1].first);
  const problems = unclosed(situation, container, [closer]);
  if (belongsOutside) return { problems, spoils: 'value', insert: [closer] };
  const fix = replace(token, spell([closer]));
  const related = { span: token, message: 'closed' };
  return {
    problems: problems.map((problem) => ({ ...problem, variant: 'mismatched', fix, related })),
    spoils: 'value',
    skipTo: token.end,
    insert: [closer],
  };
}

function unclosed(situation: Situation, { name, first }: OpenRule, closers: number[]): Problem[] {
  if (isCloserSwallowed(situation, first)) return [];
  const problem = {
    code: CODES[name === 'inlineList' ? 'unclosed-list' : 'unclosed-object'],
    span: first,
    details: { closers: spell(closers) },
  };
  // The mend is plain if nothing of the list or object stands on a later line.
  const { lookahead, token } = situation;
  const last = lookahead.lastOnLine(first, (next) => next.start >= token.start);
  const isPlain = lookahead.contentAt(last.end).start === token.start && last.type !== T.COMMA;
  const text = name === 'inlineList' ? spell(closers) : ` ${spell(closers)}`;
  return [isPlain ? { ...problem, fix: insert(last.end, text) } : problem];
}

/** Whether an earlier mistake, such as an unclosed string, has taken a closer with it. */
function isCloserSwallowed({ memory: { swallower } }: Situation, opener: Token): boolean {
  return swallower !== undefined && swallower.hasCloser && swallower.start > opener.start;
}

function closerOf({ name }: OpenRule): number {
  return name === 'inlineList' ? T.CLOSE_BRACKET : T.CLOSE_BRACE;
}

function spell(closers: number[]): string {
  return closers.map((type) => (type === T.CLOSE_BRACKET ? ']' : '}')).join('');
}
