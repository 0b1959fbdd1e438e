// Puts a fault into words. A text without faults never loads this.
import { WORDING } from '../../../generated/codes/wording';
import { printable } from '../text/printable';
import type { Source } from '../text/source';
import type { TextEdit } from '../text/text-edit';
import type { Wording, Wordings } from './catalogue';
import type { AnyDiagnostic, Diagnostic } from './diagnostic';
import type { Fault } from './fault';

/** Details are cut short, so that a message stays one readable line; echoed input most of all. */
const ECHOES = ['text', 'found', 'name', 'section', 'value', 'digits'];
const LONGEST_ECHO = 60;
const LONGEST_DETAIL = 240;
const LONGEST_FIXED_LINE = 160;

export function diagnose<Level extends AnyDiagnostic['severity']>(
  fault: Fault,
  severity: Level,
  source: Source,
): Omit<Diagnostic, 'severity'> & { readonly severity: Level } {
  const { code, span, fix, related } = fault;
  const details = { text: source.slice(span), ...fault.details };
  const { message, help } = wordingOf({ ...fault, details });
  const fixed = fix && fixedLine(fix, source);
  return {
    code: code.code,
    name: code.name,
    severity,
    message,
    help: fixed ? `write ${fixed}` : help,
    range: source.rangeOf(span),
    related: related ? [{ message: related.message, range: source.rangeOf(related.span) }] : [],
    ...(fix && { fix }),
  };
}

export function wordingOf({
  code,
  variant = '',
  details = {},
}: Omit<Fault, 'span'>): Required<Wording> {
  const wordings = code.message === undefined ? WORDING[code.code] : (code as Wordings);
  const { message, help } = { ...wordings, ...wordings.variants?.[variant] };
  const fill = (template: string): string =>
    template.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
      name in details
        ? shorten(String(details[name]), ECHOES.includes(name) ? LONGEST_ECHO : LONGEST_DETAIL)
        : placeholder,
    );
  return { message: fill(message), help: fill(help) };
}

/** The line as it reads after the fix, unless that is too long or spans lines. */
function fixedLine(fix: TextEdit, source: Source): string | undefined {
  const line = source.lineAt(fix.start);
  const length = line.end - line.start - (fix.end - fix.start) + fix.text.length;
  if (
    fix.start < line.start ||
    fix.end > line.end ||
    length > LONGEST_FIXED_LINE ||
    fix.text.includes('\n')
  )
    return;
  const { text } = source;
  return printable(
    (text.slice(line.start, fix.start) + fix.text + text.slice(fix.end, line.end)).trim(),
  );
}

function shorten(detail: string, longest: number): string {
  const characters = [...detail.slice(0, longest * 2 + 1)];
  const shown = printable(characters.slice(0, longest).join(''));
  return characters.length > longest ? `${shown}…` : shown;
}
