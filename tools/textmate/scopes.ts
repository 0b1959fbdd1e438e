// The TextMate scope of each of YINI's tokens, by its name or else by the roles that take it.
import type { CompiledGrammar } from '../../src/core/engine/contract';
import { hiddenTypesOf } from '../../src/core/engine/vocabulary';
import type { Meanings, Word } from '../../src/yini/meanings';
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

type Row = readonly [types: readonly number[], scope: string | undefined];

/** The first row that holds a token gives its scope. */
function rowsOf({ starts, words, ignoredLines }: Meanings, tokens: readonly string[]): Row[] {
  return [
    [starts.string, 'string.quoted.other.raw.yini'],
    [starts.number, SCOPES.number],
    ...starts.word.map((type): Row => [[type], scopeOfWord(words[tokens[type]])]),
    [starts.name, SCOPES.key],
    [starts.header, SCOPES.sectionMarker],
    [ignoredLines, SCOPES.lineComment],
    [[...starts.marker, ...starts.terminator], SCOPES.directive],
    // Such a token is a whole member, whose parts are coloured one by one.
    [starts.keyedLiteral, undefined],
  ];
}

function scopeOfWord(word: Word): string {
  if (word === null) return 'constant.language.null.yini';
  return typeof word === 'boolean' ? 'constant.language.boolean.yini' : SCOPES.number;
}

export function scopesIn(grammar: CompiledGrammar, meanings: Meanings): Labelling {
  const { tokens } = grammar.tables;
  const hidden = hiddenTypesOf(grammar);
  const rows = rowsOf(meanings, tokens);
  return (type) => {
    const named = SCOPE_OF_TOKEN[tokens[type]];
    if (named !== undefined) return named;
    const row = rows.find(([types]) => types.includes(type));
    if (row) return row[1];
    return hidden.has(type) ? SCOPES.lineComment : AS_BEGUN;
  };
}
