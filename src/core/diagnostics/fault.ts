import { CODES as LIMIT_CODES } from '../../../generated/codes/limit';
import type { Span } from '../text/source';
import type { TextEdit } from '../text/text-edit';
import type { Code } from './catalogue';

/** A fault as a reader finds it. The catalogue supplies its wording and severity. */
export interface Fault {
  readonly code: Code;
  readonly span: Span;
  readonly variant?: string;
  /** Fills the placeholders of the wording. `{text}` is the text of the span unless given. */
  readonly details?: Readonly<Record<string, string | number>>;
  readonly fix?: TextEdit;
  readonly related?: { readonly span: Span; readonly message: string };
}

export { LIMIT_CODES };

/** Ends a read at once. Its fault becomes the only diagnostic. */
export class LimitExceeded extends Error {
  readonly fault: Fault;

  constructor(name: keyof typeof LIMIT_CODES, limit: number, span: Span) {
    super(name);
    this.fault = { code: LIMIT_CODES[name], span, details: { limit } };
  }
}
