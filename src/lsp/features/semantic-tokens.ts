import {
  SemanticTokensBuilder,
  SemanticTokenTypes,
  type SemanticTokens,
  type SemanticTokensLegend,
} from 'vscode-languageserver';
import { coloursOf, type Colour } from '../../formats/colours';
import type { Analysis } from '../analysis';

/** Only standard types, which every theme knows. A faulty token has its underline instead. */
const TYPES: Record<Exclude<Colour, 'error'>, SemanticTokenTypes> = {
  comment: SemanticTokenTypes.comment,
  string: SemanticTokenTypes.string,
  number: SemanticTokenTypes.number,
  keyword: SemanticTokenTypes.keyword,
  key: SemanticTokenTypes.property,
  section: SemanticTokenTypes.namespace,
  operator: SemanticTokenTypes.operator,
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: Object.values(TYPES),
  tokenModifiers: [],
};

export function semanticTokensOf(analysis: Analysis): SemanticTokens {
  const { format, text, options } = analysis;
  const builder = new SemanticTokensBuilder();
  for (const { start, end, colour } of coloursOf(format, text, options)) {
    if (colour === 'error') continue;
    const type = LEGEND.tokenTypes.indexOf(TYPES[colour]);
    // Few editors take a token that crosses lines.
    for (const part of text.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const { line, character } = analysis.document.positionAt(start + part.index);
      builder.push(line, character, part[0].length, type, 0);
    }
  }
  return { data: builder.build().data };
}
