// The public types of settings. They need none of our internals, and no schema library.
import type { Diagnostic } from '../core/diagnostics/diagnostic';

/** Where a value came from. A default is one of `defaults`, or one of the schema. */
export type Origin =
  | {
      readonly source: 'file';
      readonly file: string;
      readonly line: number;
      readonly column: number;
    }
  | { readonly source: 'env'; readonly variable: string }
  | { readonly source: 'default' };

/** One about a file has `file` and mostly a `range`; one about a variable has `variable`. */
export interface ConfigDiagnostic extends Omit<Diagnostic, 'range'> {
  readonly range?: Diagnostic['range'];
  readonly file?: string;
  readonly variable?: string;
  /** The setting that it is about, such as `Server.port`. */
  readonly path?: string;
  /** All of it as the command prints it, with the place and the line of the file. */
  readonly rendered: string;
}

export interface Environment {
  /** Only the variables whose names start with it are read. */
  readonly prefix: string;
  /** Usually `process.env`. */
  readonly variables: Readonly<Record<string, string | undefined>>;
}

/** What we use of version 1 of the Standard Schema interface, which zod, valibot and others have. */
export interface StandardSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

export interface StandardResult {
  readonly value?: unknown;
  readonly issues?: readonly StandardIssue[] | undefined;
}

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}
