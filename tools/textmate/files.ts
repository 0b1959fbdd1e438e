import type { Grammar } from '../../src/core/engine/contract';
import type { Tables } from '../../src/core/engine/tables';
import type { Rules } from '../meanings/spellings';
import { textMateGrammarOf } from './grammar';
import { languageConfigurationOf } from './language-configuration';

/** What editors and highlighters need of an edition. */
export function textMateFiles(tables: Tables, lexer: Rules): [path: string, content: string][] {
  const json = (content: object): string => `${JSON.stringify(content, null, 2)}\n`;
  return [
    ['generated/textmate/yini.tmLanguage.json', json(textMateGrammarOf({ tables } as Grammar))],
    ['generated/textmate/language-configuration.json', json(languageConfigurationOf(lexer))],
  ];
}
