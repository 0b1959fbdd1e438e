import type { CompiledGrammar } from '../../src/core/engine/contract';
import type { Meanings } from '../../src/yini/meanings';
import type { Rules } from '../meanings/spellings';
import { textMateGrammarOf } from './grammar';
import { languageConfigurationOf } from './language-configuration';

/** What editors and highlighters need of an edition. */
export function textMateFiles(
  grammar: CompiledGrammar,
  meanings: Meanings,
  lexer: Rules,
): [path: string, content: string][] {
  const json = (content: object): string => `${JSON.stringify(content, null, 2)}\n`;
  return [
    ['generated/textmate/yini.tmLanguage.json', json(textMateGrammarOf(grammar, meanings))],
    ['generated/textmate/language-configuration.json', json(languageConfigurationOf(lexer))],
  ];
}
