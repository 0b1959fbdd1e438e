import type { Diagnostic } from '../../core/diagnostics/diagnostic';
import { problemsIn, withProblems } from '../../schema/check';
import { pathOfUrl, urlOfPath } from '../../schema/file-access';
import { NamedSchemas } from '../../schema/named-schemas';
import { Schema } from '../../schema/schema';
import { parseSchemaFile, readSchemaFile, SchemaRefusal } from '../../schema/schema-file';
import { Failure, WrongCall } from '../command-error';
import { readBytes, STANDARD_STREAM } from '../files/bytes';
import { type InputFile } from '../files/read-file';
import type { Terminal } from '../terminal';
import { quoted } from '../wording';

/** Checks files against the schema of `--schema`, or else each against the one that it names. */
export class SchemaCheck {
  private readonly named = new NamedSchemas();
  private readonly schema?: Schema;

  constructor(
    private readonly terminal: Terminal,
    private readonly chosen?: string,
  ) {
    if (chosen !== undefined) this.schema = this.refusingCall(() => load(chosen));
  }

  /** All the diagnostics of the file, its own too. */
  diagnosticsOf(file: InputFile, path: string): readonly Diagnostic[] {
    const { schema } = this;
    const opened = file.open();
    const problems = schema
      ? this.refusingCall(() => problemsIn(opened, schema))
      : this.named.problemsIn(opened, urlOfPath(path));
    return withProblems(file, problems);
  }

  private refusingCall<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof Failure) throw new WrongCall(`--schema: ${error.message}`);
      if (!(error instanceof SchemaRefusal)) throw error;
      const { file, diagnostics, message, help, code } = error;
      const refusal = `Cannot use the schema ${quoted(this.chosen ?? '')}`;
      if (!file?.located || diagnostics.length === 0)
        throw new WrongCall(`${refusal}: ${message}; ${help} (${code})`);
      this.terminal.show(diagnostics, file.located.source, pathOfUrl(file.url));
      throw new WrongCall(refusal);
    }
  }
}

/** Whoever names a pipe on the command line means it, so this one file need not be a regular one. */
function load(path: string): Schema {
  if (/^https?:\/\//i.test(path)) return new Schema(readSchemaFile(path, path));
  const url = urlOfPath(path === STANDARD_STREAM ? 'stdin' : path);
  return new Schema(parseSchemaFile(readBytes(path), url));
}
