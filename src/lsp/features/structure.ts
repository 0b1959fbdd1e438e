// The outline and the folds of a document.
import {
  SymbolKind,
  type ClientCapabilities,
  type DocumentSymbol,
  type SymbolInformation,
  type FoldingRange,
} from 'vscode-languageserver';
import { childOf, typeOf, type TypeName } from '../../core/data/access';
import type { Outline } from '../../core/editing/outline';
import { extentOf } from '../../core/editing/outline-search';
import { printable } from '../../core/text/printable';
import { isScalar, type Value } from '../../core/data/value';
import { coloursOf } from '../../formats/colours';
import type { Analysis } from '../analysis';
import { previewOf } from './preview';

const KINDS: Record<TypeName, SymbolKind> = {
  string: SymbolKind.String,
  number: SymbolKind.Number,
  boolean: SymbolKind.Boolean,
  null: SymbolKind.Null,
  list: SymbolKind.Array,
  object: SymbolKind.Object,
};

/** The first version of the protocol had no kind past `Array`. */
const EARLY_KINDS = { ...KINDS, null: SymbolKind.Constant, object: SymbolKind.Namespace };

const LONGEST_DETAIL = 60;

export function symbolsOf(
  analysis: Analysis,
  _: unknown,
  client: ClientCapabilities,
): DocumentSymbol[] | SymbolInformation[] {
  const { symbolKind, hierarchicalDocumentSymbolSupport } =
    client.textDocument?.documentSymbol ?? {};
  const symbols = nestedSymbolsOf(analysis, symbolKind?.valueSet ? KINDS : EARLY_KINDS);
  const flattened = (level: DocumentSymbol[], containerName?: string): SymbolInformation[] =>
    level.flatMap(({ name, kind, range, children = [] }) => [
      { name, kind, location: { uri: analysis.uri, range }, containerName },
      ...flattened(children, name),
    ]);
  return hierarchicalDocumentSymbolSupport ? symbols : flattened(symbols);
}

function nestedSymbolsOf(analysis: Analysis, kinds: typeof KINDS): DocumentSymbol[] {
  const symbolsIn = ({ children = new Map() }: Outline, parent: Value): DocumentSymbol[] =>
    [...children].flatMap(([step, node]: [string | number, Outline]) => {
      const value = childOf(parent, step);
      // The items of a plain list would only bury the names.
      if (value === undefined || (typeof step === 'number' && isScalar(value))) return [];
      return {
        name: nameOf(step),
        kind: kinds[typeOf(value)],
        range: analysis.rangeOf(extentOf(node)),
        selectionRange: analysis.rangeOf(node.key ?? node.span),
        ...(isScalar(value)
          ? { detail: previewOf(value, LONGEST_DETAIL) }
          : { children: symbolsIn(node, value) }),
      };
    });
  return symbolsIn(analysis.opened.outline, analysis.opened.data);
}

/** The protocol allows no blank name. */
function nameOf(step: string | number): string {
  if (typeof step === 'number') return `[${step}]`;
  return step.trim() === '' ? JSON.stringify(step) : printable(step);
}

export function foldsOf(
  analysis: Analysis,
  _: unknown,
  client: ClientCapabilities,
): FoldingRange[] {
  const byStart = new Map<number, FoldingRange>();
  const add = (fold: FoldingRange): void => {
    // An editor has one fold to a line, and the outer one comes first.
    if (fold.endLine > fold.startLine && !byStart.has(fold.startLine))
      byStart.set(fold.startLine, fold);
  };
  const addWithin = ({ children }: Outline): void => {
    for (const node of children?.values() ?? []) {
      const { start, end } = analysis.rangeOf(extentOf(node));
      add({ startLine: start.line, endLine: end.character === 0 ? end.line - 1 : end.line });
      addWithin(node);
    }
  };
  addWithin(analysis.opened.outline);
  commentBlocksOf(analysis).forEach(add);
  // The editor's limit cuts the comments first.
  return [...byStart.values()]
    .slice(0, client.textDocument?.foldingRange?.rangeLimit)
    .sort((a, b) => a.startLine - b.startLine);
}

/** Comments that start their lines and follow each other. */
function commentBlocksOf(analysis: Analysis): FoldingRange[] {
  const blocks: FoldingRange[] = [];
  let lastLine = -1;
  let open: FoldingRange | undefined;
  for (const stretch of coloursOf(analysis.format, analysis.text, analysis.options)) {
    const { start, end } = analysis.rangeOf(stretch);
    if (stretch.colour !== 'comment' || start.line === lastLine) open = undefined;
    else if (open?.endLine === start.line - 1) open.endLine = end.line;
    else blocks.push((open = { startLine: start.line, endLine: end.line, kind: 'comment' }));
    lastLine = end.line;
  }
  return blocks;
}
