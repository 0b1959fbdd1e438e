// What a format's lexer makes of whole texts.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CharStream, LexerInterpreter, Token } from 'antlr4ng';
import { changedSpellings, type Lexer } from '../../../src/conformance/sentences/lexer-tour';
import { folderOf } from '../../generate/modules';
import { compileLexer } from '../../tables/compile-lexer';
import { GrammarError, type Recognizer } from '../../tables/recognizer';
import type { Words } from './words';
import type { FormatMeanings } from './format-meanings';

const PLACE_OF_WORD = /<([A-Z_]+)>/g;
const MOST_SHOWN = 4;

/** Tries each spelling of each word in its lines, where another rule may take it, or it another's. */
export function lineFaults(meanings: FormatMeanings, words: Words, lexer: Recognizer): string[] {
  const { lines, file } = meanings;
  const untried = [...words.keys()]
    .filter((rule) => !Object.keys(lines).some((line) => line.includes(`<${rule}>`)))
    .map((rule) => `The word ${rule} stands in none of the "lines" of ${file}.`);
  const tokensIn = tokenizer(lexer);
  const misread = Object.entries(lines).flatMap(([line, expected]) => {
    const text = fillingsOf(line, words).find((each) => tokensIn(each) !== expected);
    if (text === undefined) return [];
    const [given, wanted] = [tokensIn(text), expected].map(
      (tokens) => tokens || 'no visible token',
    );
    const origin = text === line ? '' : `, made from ${JSON.stringify(line)},`;
    return `The text ${JSON.stringify(text)}${origin} gives ${given}, where the code counts on ${wanted}. It is among the "lines" of ${file}.`;
  });
  return [...untried, ...misread];
}

/** The line with the first spelling of every word, and then with each other spelling in turn. */
function fillingsOf(line: string, words: Words): string[] {
  const filled = (text: string): string =>
    text.replace(PLACE_OF_WORD, (place, rule: string) => words.get(rule)?.[0] ?? place);
  const others = [...line.matchAll(PLACE_OF_WORD)].flatMap(
    ([place, rule]) => words.get(rule)?.map((word) => line.replaceAll(place, () => word)) ?? [],
  );
  return [line, ...others].map(filled);
}

/** Gives the names of a text's visible tokens. */
function tokenizer(lexer: Recognizer): (text: string) => string {
  const { vocabulary, ruleNames, channels = [], modes = [], atn } = lexer;
  return (text) => {
    const input = CharStream.fromString(text);
    const running = new LexerInterpreter('', vocabulary, ruleNames, channels, modes, atn, input);
    running.removeErrorListeners();
    return running
      .getAllTokens()
      .filter(({ channel }) => channel === Token.DEFAULT_CHANNEL)
      .map(({ type }) => vocabulary.getSymbolicName(type))
      .join(' ');
  };
}

/** The shortest spellings that the lexer takes otherwise than the one last generated did. */
export function whatChanged(name: string, lexer: Recognizer): string[] {
  const module = join(__dirname, '../../../generated', folderOf(name), 'grammar.ts');
  if (!existsSync(module)) return [];
  try {
    const shortest = new Map<string, string>();
    for (const { text, tokens } of changedSpellings(
      require(module).grammar.tables,
      compiled(lexer),
    )) {
      const [before, now] = tokens.map((token) => token ?? 'no token');
      const change =
        before === now
          ? `is still ${now}, with other commands`
          : `was ${before}, and is now ${now}`;
      if (!shortest.has(change)) shortest.set(change, `${JSON.stringify(text)} ${change}.`);
    }
    return [...shortest.values()].slice(0, MOST_SHOWN);
  } catch (error) {
    if (error instanceof GrammarError) return [error.message];
    throw error;
  }
}

function compiled(lexer: Recognizer): Lexer {
  const tokens = Array.from(
    { length: lexer.atn.maxTokenType + 1 },
    (_, type) => lexer.vocabulary.getSymbolicName(type) ?? 'EOF',
  );
  return { tokens, lexer: compileLexer(lexer) };
}
