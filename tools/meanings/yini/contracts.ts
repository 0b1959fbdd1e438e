// What a rule with each role may hold. A listener counts on no more than this, in any language.
import type { Role } from '../../../src/yini/roles';
import { either, many, maybe, sequence, type Pattern } from './patterns';

export interface Contract {
  /** For an author whose rule breaks it. */
  readonly holds: string;
  /**
   * Of roles, names of tokens, and these kinds of token: a `mark` has fixed spellings and no meaning,
   * `layout` is a line break too, and `remark` is any token that has no meaning.
   */
  readonly pattern: Pattern;
}

const LAYOUT = many('layout');
const LITERAL = either('string', 'number', 'word');
const VALUE = either(sequence('string', many('operand')), 'number', 'word', 'list', 'object');
const KEYED = sequence('keyedLiteral', many('operand'));
const STATEMENT = sequence(either('marker', 'header', 'member'), maybe('mark'));
const ITEMS = many(either('item', 'separator', 'layout'));

/** A rule with the role `through` has none: it counts as part of each rule that calls it. */
export const CONTRACTS: Readonly<Record<Exclude<Role, 'through'>, Contract>> = {
  document: {
    holds: 'statements and layout, then perhaps a terminator, and then the end of the text',
    pattern: sequence(
      many(either(sequence(STATEMENT, maybe('EOF')), 'layout', 'EOF')),
      maybe(sequence('terminator', LAYOUT)),
      'EOF',
    ),
  },
  marker: {
    holds: 'YINI_MARKER, and perhaps STRICT or LENIENT',
    pattern: sequence('YINI_MARKER', maybe(either('STRICT', 'LENIENT'))),
  },
  terminator: { holds: 'one mark, and then layout', pattern: sequence('mark', LAYOUT) },
  header: {
    holds: 'MARKERS or NUMBERED_MARKER, and one name',
    pattern: sequence(either('MARKERS', 'NUMBERED_MARKER'), 'name'),
  },
  member: {
    holds: 'one name, one mark and at most one value',
    pattern: either(
      sequence('name', LAYOUT, 'mark', maybe(sequence(LAYOUT, VALUE))),
      sequence('name', 'list'),
      KEYED,
    ),
  },
  list: {
    holds: 'an opening mark, any number of items and separators, and perhaps a closing mark',
    pattern: sequence('mark', ITEMS, either('mark', 'item', 'separator')),
  },
  item: { holds: 'one value', pattern: VALUE },
  object: {
    holds: 'any number of fields and separators between two marks',
    pattern: sequence('mark', many(either('field', 'separator', 'layout')), 'mark'),
  },
  field: {
    holds: 'one name, one mark and one value',
    pattern: either(sequence('name', LAYOUT, 'mark', LAYOUT, VALUE), KEYED),
  },
  separator: { holds: 'one mark', pattern: 'mark' },
  operand: {
    holds: 'one mark and one string, number or word; or PLUS_NUMBER',
    pattern: either(sequence('mark', LAYOUT, LITERAL), 'PLUS_NUMBER'),
  },
  keyedLiteral: {
    holds: 'HEX_NUMBER_OR_MEMBER or HEX_MEMBER',
    pattern: either('HEX_NUMBER_OR_MEMBER', 'HEX_MEMBER'),
  },
  string: { holds: 'one token', pattern: 'token' },
  number: { holds: 'one token', pattern: 'token' },
  word: { holds: 'one token', pattern: 'token' },
  name: { holds: 'one token', pattern: 'token' },
  layout: {
    holds: 'line breaks, and other tokens that have no meaning',
    pattern: many(either('layout', 'remark')),
  },
};
