// The TextMate scope of each of YINI's tokens, by the rules that take it or else by its name.
import type { Grammar } from '../../src/core/engine/contract';
import { firstTokensOf, hiddenTypesOf } from '../../src/core/engine/vocabulary';
import { AS_BEGUN, PLAIN, type Labelling } from './labelled-states';

export const SCOPES = {
  key: 'support.type.property-name.yini',
  // Most themes colour only the second.
  section: 'entity.name.section.yini entity.name.namespace.yini',
  sectionMarker: 'keyword.other.section.yini',
  number: 'constant.numeric.yini',
  escapingString: 'string.quoted.other.escaping.yini',
  escape: 'constant.character.escape.yini',
  lineComment: 'comment.line.yini',
  blockComment: 'comment.block.yini',
  directive: 'keyword.other.directive.yini',
} as const;

export const SCOPE_OF_TOKEN: Readonly<Record<string, string>> = {
  SPACE: PLAIN,
  NEWLINE: PLAIN,
  INVISIBLE_CHARACTERS: 'invalid.illegal.yini',
  BLOCK_COMMENT: SCOPES.blockComment,
  MULTILINE_COMMENT: SCOPES.blockComment,
  UNCLOSED_COMMENT: SCOPES.blockComment,
  CLASSIC_STRING: SCOPES.escapingString,
  CLASSIC_TRIPLE_STRING: SCOPES.escapingString,
  STRICT: SCOPES.directive,
  LENIENT: SCOPES.directive,
  EQUALS: 'keyword.operator.assignment.yini',
  PLUS: 'keyword.operator.concatenation.yini',
  COLON: 'punctuation.separator.key-value.yini',
  COMMA: 'punctuation.separator.comma.yini',
  OPEN_BRACKET: 'punctuation.definition.list.begin.yini',
  CLOSE_BRACKET: 'punctuation.definition.list.end.yini',
  OPEN_BRACE: 'punctuation.definition.object.begin.yini',
  CLOSE_BRACE: 'punctuation.definition.object.end.yini',
};

/** The first row whose rule can start with a token gives its scope. */
const SCOPE_OF_RULE: readonly (readonly [string, string | undefined])[] = [
  ['stringLiteral', 'string.quoted.other.raw.yini'],
  ['numberLiteral', SCOPES.number],
  ['booleanLiteral', 'constant.language.boolean.yini'],
  ['nullLiteral', 'constant.language.null.yini'],
  ['name', SCOPES.key],
  ['sectionHeader', SCOPES.sectionMarker],
  ['ignoredLine', SCOPES.lineComment],
  ['marker', SCOPES.directive],
  ['terminator', SCOPES.directive],
  // Such a token is a whole member, whose parts are coloured one by one.
  ['hexMember', undefined],
];

export function scopesIn(grammar: Grammar): Labelling {
  const hidden = hiddenTypesOf(grammar);
  return (type) => {
    const named = SCOPE_OF_TOKEN[grammar.tables.tokens[type]];
    if (named !== undefined) return named;
    const row = SCOPE_OF_RULE.find(([rule]) => firstTokensOf(grammar, rule).has(type));
    if (row) return row[1];
    return hidden.has(type) ? SCOPES.lineComment : AS_BEGUN;
  };
}
