import {
  MarkupKind,
  type ClientCapabilities,
  type Hover,
  type HoverParams,
} from 'vscode-languageserver';
import { typeOf, valueAt } from '../../core/data/access';
import { formatPath } from '../../core/data/path';
import { holds } from '../../core/editing/outline-search';
import { printable } from '../../core/text/printable';
import type { Analysis } from '../analysis';
import { previewOf } from './preview';

const LONGEST_VALUE = 400;

export function hoverAt(
  analysis: Analysis,
  { position }: HoverParams,
  client: ClientCapabilities,
): Hover | null {
  const found = analysis.valueAt(position);
  const value = found && valueAt(analysis.opened.data, found.path);
  if (found === undefined || value === undefined) return null;

  const facts = `${printable(formatPath(found.path))}: ${typeOf(value)}\n${previewOf(value, LONGEST_VALUE)}`;
  const description = analysis.schema.guide?.at(found.path).description ?? '';
  const isMarkdown = client.textDocument?.hover?.contentFormat?.[0] === MarkupKind.Markdown;
  const parts = isMarkdown ? [fenced(facts), escaped(description)] : [facts, description];
  const { key, span, children } = found.node;
  const isOnValue = !children && holds(span, analysis.document.offsetAt(position));
  return {
    contents: {
      kind: isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
      value: parts.filter(Boolean).join('\n\n'),
    },
    range: analysis.rangeOf(isOnValue ? span : (key ?? span)),
  };
}

/** No line of the text can close the fence: a path has its type after it, and a value is JSON. */
function fenced(text: string): string {
  return `\`\`\`text\n${text}\n\`\`\``;
}

/** Markdown that shows the text as it is, so that nothing in a schema becomes a link or an image. */
function escaped(text: string): string {
  return text
    .split(/\r\n?|\n/)
    .map((line) =>
      line.trim().replace(/[\\`*_[\]<>&~|#$@]|:(?=\/)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/gi, '\\$&'),
    )
    .join('  \n');
}
