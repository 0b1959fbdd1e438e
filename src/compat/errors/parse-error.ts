import type { ToolingDiagnostic, YiniParseErrorDetails } from '../types';

/** The first fault of a document, or a failure of the library itself. */
export class YiniParseError extends Error implements YiniParseErrorDetails {
  override name: 'YiniSyntaxError' | 'YiniInternalError';
  // Only declared, so that a field which is not known is absent, and a printed error stays short.
  declare readonly type: YiniParseErrorDetails['type'];
  declare readonly typeKey: YiniParseErrorDetails['typeKey'];
  declare readonly sourceType: YiniParseErrorDetails['sourceType'];
  declare readonly fileName?: string;
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly endLine?: number;
  declare readonly endColumn?: number;
  declare readonly rule?: string;
  declare readonly ruleName?: string;
  declare readonly advice?: string;
  declare readonly hint?: string;
  declare readonly help?: string;
  /** Every fault of the document, in the order of the text. */
  readonly diagnostics: ToolingDiagnostic[];

  constructor({ message, diagnostics = [], ...details }: YiniParseErrorDetails) {
    super(message);
    const isSyntax = details.type === 'Syntax-Error' || details.type === 'Syntax-Warning';
    this.name = isSyntax ? 'YiniSyntaxError' : 'YiniInternalError';
    this.diagnostics = diagnostics;
    const known = Object.entries(details).filter(([, value]) => value !== undefined);
    Object.assign(this, Object.fromEntries(known));
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
