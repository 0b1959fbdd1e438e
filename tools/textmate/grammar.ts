// YINI's TextMate grammar. Every expression comes from the lexer. Only the nesting is written here,
// and only as far as it changes a colour: no word is reserved, so its place makes it a name.
import type { CompiledGrammar } from '../../src/core/engine/contract';
import type { Meanings } from '../../src/yini/meanings';
import { GrammarError } from '../tables/recognizer';
import { LineLexer, type Block } from './line-lexer';
import { SCOPE_OF_TOKEN, SCOPES, scopesIn } from './scopes';

type Captures = Record<number, Rule>;

interface Rule {
  readonly name?: string;
  readonly include?: string;
  readonly match?: string;
  readonly begin?: string;
  readonly end?: string;
  readonly captures?: Captures;
  readonly beginCaptures?: Captures;
  readonly endCaptures?: Captures;
  readonly patterns?: readonly Rule[];
}

/** In a Markdown fence, a line starts where the fence's own rule left off. */
const LINE_START = '(?:^|\\G)';

export function textMateGrammarOf(grammar: CompiledGrammar, meanings: Meanings): object {
  const { lexer, tokens } = grammar.tables;
  const scoped = new LineLexer(lexer, scopesIn(grammar, meanings));
  /** Matches these tokens as if the lexer had no others. */
  const only = (names: readonly string[], mode?: string): string => {
    const labelOf = (type: number): string | undefined =>
      names.includes(tokens[type]) ? 'wanted' : undefined;
    const pattern = new LineLexer(lexer, labelOf, mode).tokenOf('wanted');
    if (pattern === undefined)
      throw new GrammarError(`The TextMate grammar needs the token ${names.join(' or ')}.`);
    return pattern;
  };
  const hashHex = new LineLexer(lexer, (type) => String(tokens[type] === 'HASH_HEX_VALUE')).tokenOf(
    'true',
  );
  const bracketed = (opener: string, closer: string, patterns: Rule[]): Rule => ({
    begin: only([opener]),
    end: only([closer]),
    beginCaptures: { 0: { name: SCOPE_OF_TOKEN[opener] } },
    endCaptures: { 0: { name: SCOPE_OF_TOKEN[closer] } },
    patterns,
  });
  const name = only(meanings.starts.name.map((type) => tokens[type]));
  const gap = `(?:${only(['SPACE', 'BLOCK_COMMENT'])})*`;
  const remark = only(['SPACE', 'BLOCK_COMMENT', 'LINE_COMMENT', 'HASH_HEX_VALUE']);
  const [document, token] = [{ include: '#document' }, { include: '#token' }];

  const repository: Record<string, Rule> = {
    document: {
      patterns: ['header', 'key', 'hash-hex', 'list', 'object', 'token'].map((rule) => ({
        include: `#${rule}`,
      })),
    },
    header: {
      begin: scoped.tokenOf(SCOPES.sectionMarker),
      end: '$',
      beginCaptures: { 0: { name: SCOPES.sectionMarker } },
      patterns: [{ name: SCOPES.section, match: name }, token],
    },
    key: { name: SCOPES.key, match: `(?:${name})(?=${gap}(?:${only(['EQUALS'])}))` },
    // The comment that the default edition reads as a number, where it is a member's whole value.
    'hash-hex': {
      match: `((?:${only(['EQUALS'])})${gap})(?=${hashHex ?? '(?!)'})(.+?)(?=${remark}|$)`,
      captures: { 1: { patterns: [token] }, 2: { name: SCOPES.number } },
    },
    list: bracketed('OPEN_BRACKET', 'CLOSE_BRACKET', [document]),
    object: bracketed('OPEN_BRACE', 'CLOSE_BRACE', [
      { name: SCOPES.key, match: name },
      {
        begin: only(['COLON', 'EQUALS']),
        end: `(?=${only(['COMMA', 'CLOSE_BRACE'])})`,
        beginCaptures: { 0: { patterns: [token] } },
        patterns: [document],
      },
      document,
    ]),
    token: {
      patterns: [
        ...scoped.blocks.map(blockRule),
        ...scoped.labels.flatMap((label) => tokenRule(label, scoped)),
      ],
    },
    escape: { name: SCOPES.escape, match: only(['ESCAPE'], 'STRING_PARTS') },
  };
  return {
    information_for_contributors: ['Generated from the lexer by `make generate`. Do not edit.'],
    name: 'yini',
    displayName: 'YINI',
    scopeName: 'source.yini',
    fileTypes: ['yini'],
    patterns: [document],
    repository,
  };
}

function tokenRule(label: string, lexer: LineLexer): Rule[] {
  const match = lexer.tokenOf(label);
  const inner = innerRuleOf(label);
  return match ? [{ name: label || undefined, match, captures: inner && { 0: inner } }] : [];
}

function blockRule({ label, firstLine, lastLine }: Block): Rule {
  const inner = innerRuleOf(label);
  return {
    name: label || undefined,
    begin: firstLine,
    end: `${LINE_START}(?:${lastLine})`,
    // These stand for the captures of both ends.
    captures: inner && { 0: inner },
    ...inner,
  };
}

function innerRuleOf(label: string): Rule | undefined {
  return label === SCOPES.escapingString ? { patterns: [{ include: '#escape' }] } : undefined;
}
