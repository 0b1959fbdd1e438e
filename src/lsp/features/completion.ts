import {
  CompletionItemKind,
  type CompletionItem,
  type CompletionParams,
} from 'vscode-languageserver';
import { childOf, valueAt } from '../../core/data/access';
import { nearestIn } from '../../core/editing/outline';
import { YiniError } from '../../core/diagnostics/yini-error';
import { replace } from '../../core/text/text-edit';
import type { Value } from '../../core/data/value';
import type { Guide } from '../../schema/guide';
import { typeNamed } from '../../schema/phrases';
import { editionNamed } from '../../yini/edition';
import { Speller } from '../../yini/write/speller';
import { YiniWriter, type Style } from '../../yini/write/writer';
import type { Analysis } from '../analysis';
import { slotAt, type Slot } from './slot';

export const COMPLETION_TRIGGERS = (['EQUALS', 'COLON', 'QUOTE', 'APOSTROPHE'] as const).map(
  (rule) => editionNamed().spelt[rule].slice(-1),
);

type Offer = CompletionItem & { text: string };

/** The keys and values that the schema allows at a place in a YINI document. */
export function completionsAt(
  analysis: Analysis,
  { position }: CompletionParams,
): CompletionItem[] {
  const guide = analysis.isYini ? analysis.schema.guide : undefined;
  const slot = guide && slotAt(analysis, analysis.document.offsetAt(position));
  if (guide === undefined || slot === undefined) return [];
  const offersFor = slot.kind === 'value' ? valuesFor : namesFor;
  return offersFor(slot, guide.at(slot.path), analysis).map(({ text, ...item }, index) => ({
    ...item,
    // In the schema's order, not the alphabet's.
    sortText: String(index).padStart(5, '0'),
    textEdit: analysis.editOf(replace(slot.span, text)),
  }));
}

function namesFor(
  { kind, path, span, separator }: Slot,
  guide: Guide,
  analysis: Analysis,
): Offer[] {
  const { data, outline } = analysis.opened;
  const { requiredKeys } = guide;
  const backtick = analysis.edition.spellingAt('BACKTICK', analysis.text, span.start) ?? '';
  const isSetElsewhere = (key: string): boolean =>
    childOf(valueAt(data, path), key) !== undefined &&
    nearestIn(outline, [...path, key]).key?.start !== span.start;
  return guide.keys.flatMap((key) => {
    const name = Speller.of(analysis.edition).name(key);
    const { types, values, description } = guide.at([key]);
    const fits = kind === 'key' || types.includes('object') || types.length + values.length === 0;
    if (name === undefined || !fits || isSetElsewhere(key)) return [];
    const details = [types.map(typeNamed).join(' or '), requiredKeys.includes(key) && 'required'];
    return {
      label: key,
      kind: kind === 'key' ? CompletionItemKind.Property : CompletionItemKind.Module,
      detail: details.filter(Boolean).join(', '),
      documentation: description,
      filterText: backtick + key + backtick,
      text: name + separator,
    };
  });
}

function valuesFor({ span }: Slot, guide: Guide, { text, edition, options }: Analysis): Offer[] {
  const { QUOTE, APOSTROPHE, EQUALS, COLON } = edition.spelt;
  const quote = [QUOTE, APOSTROPHE].find((each) =>
    text.slice(span.start, span.end).startsWith(each),
  );
  const isAtSeparator =
    span.start === span.end && [EQUALS, COLON].some((each) => text.endsWith(each, span.start));
  const space = isAtSeparator ? ' ' : '';
  return guide.values.flatMap((value) => {
    const label = spelt(value, { quote, spec: options.spec });
    if (label === undefined) return [];
    return {
      label,
      kind: CompletionItemKind.Value,
      // Typing `de` finds "debug".
      filterText: typeof value === 'string' && quote === undefined ? value : label,
      text: space + label,
    };
  });
}

/** Undefined for a value that YINI cannot hold. */
function spelt(value: Value, style: Pick<Style, 'quote' | 'spec'>): string | undefined {
  try {
    return new YiniWriter({ step: '', width: Infinity, ...style }).value(value, '', 0);
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    return undefined;
  }
}
