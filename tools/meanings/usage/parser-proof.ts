// Proves that the parser takes, with no fault, every run of tokens that the writer and fixes make of the usual forms.
import { after, either, many, maybe, sequence, type Pattern, type Rest } from '../yini/patterns';
import { CLEAN, type Position, type Stepper } from './stepper';

/** The tokens that the writer may choose from. */
export interface WrittenTokens {
  readonly names: readonly string[];
  readonly scalars: readonly string[];
}

const BREAK = 'NEWLINE';
const END = '';

export function parsesUsualForms(stepper: Stepper, { names, scalars }: WrittenTokens): boolean {
  const name = either(...names);
  // A fix may put an operand in quotes, however many there are.
  const operands = many(sequence('PLUS', 'RAW_STRING'));
  const joined = sequence('RAW_STRING', operands);
  const value = either(...scalars, joined, 'OPEN_BRACKET', 'OPEN_BRACE');
  // The fix of a doubled comma may leave a trailing one.
  const inside = (entry: Pattern, between: Pattern, closer: string): Pattern =>
    sequence(
      maybe(sequence(many(BREAK), entry, many(sequence(between, entry)), maybe('COMMA'))),
      many(BREAK),
      closer,
    );
  const comma = sequence('COMMA', many(BREAK));
  /** An opener stands for its whole list or object, and this is what follows it there. */
  const insides: Record<string, Pattern | undefined> = {
    OPEN_BRACKET: inside(value, comma, 'CLOSE_BRACKET'),
    OPEN_BRACE: inside(
      either(sequence(name, 'COLON', value), sequence('HEX_MEMBER', operands)),
      either(comma, sequence(BREAK, 'COMMA')),
      'CLOSE_BRACE',
    ),
  };
  const header = sequence(either('MARKERS', 'NUMBERED_MARKER'), name);
  const lines = many(sequence(maybe(either(header, sequence(name, 'EQUALS', value))), BREAK));
  const document = sequence(lines, maybe(sequence('TERMINATOR', many(BREAK))), 'EOF');

  const { tokens, parser } = stepper.sources.tables;
  const isCollection = (rule: number): boolean =>
    ['list', 'object'].includes(stepper.meanings.rules[parser.rules[rule].name].role);
  const seen = new Set<string>();
  const tasks: [Position, Rest][] = [[stepper.start, [document, END]]];
  // The list grows while it is walked.
  for (const [position, rest] of tasks) {
    for (const token of tokens) {
      for (const further of after(rest, [token])) {
        let next = stepper.after([token], position);
        if (next.cost !== CLEAN) return false;
        const body = insides[token];
        if (body) {
          // What a collection takes depends on its own rule alone, so each is proved apart, once.
          const depth = next.stack.findLastIndex(({ rule }) => isCollection(rule));
          if (depth <= 0) return false;
          add({ ...next, stack: next.stack.slice(depth) }, [body, END]);
          const previous = tokens.indexOf(token.replace('OPEN', 'CLOSE'));
          next = { ...next, stack: next.stack.slice(0, depth), previous };
        }
        add(next, further);
      }
    }
  }
  return true;

  function add(position: Position, rest: Rest): void {
    const key = JSON.stringify([position, rest]);
    if (!seen.has(key)) tasks.push([position, rest]);
    seen.add(key);
  }
}
