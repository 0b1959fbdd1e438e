import type { AnyRenderable } from '../core/diagnostics/render';
import type { Source } from '../core/text/source';
import { isTerminal, STDERR, STDOUT, writeAll, type Content } from './files/descriptors';
import { systemCodeOf, systemError, type CommandError } from './command-error';
import type { GlobalFlags } from './arguments/flags';

const READER_LEFT: readonly unknown[] = ['EPIPE', 'ECONNRESET', 'EOF'];

/** Standard output and standard error, as `--quiet` and `--silent` want them. */
export class Terminal {
  constructor(private readonly flags: Pick<GlobalFlags, 'quiet' | 'silent'>) {}

  /** Writes to standard output, exactly as given. */
  write(content: Content): void {
    if (this.flags.silent) return;
    try {
      writeAll(STDOUT, content);
    } catch (error) {
      // After `| head` nobody wants the rest, but the run goes on to its true exit code.
      if (READER_LEFT.includes(systemCodeOf(error))) return;
      throw systemError('Cannot write to standard output', error);
    }
  }

  /** Lines on standard output. */
  print(lines: string | readonly string[]): void {
    this.write((sink) => [lines].flat().forEach((line) => sink(`${line}\n`)));
  }

  /** A line on standard error. */
  warn(line: string): void {
    if (this.flags.silent) return;
    try {
      writeAll(STDERR, `${line}\n`);
    } catch {
      // With standard error gone, there is nowhere left to say so.
    }
  }

  fail({ message }: CommandError): void {
    if (message !== '') this.warn(`Error: ${message}`);
  }

  /** A remark on standard error that `--quiet` leaves out. */
  note(remark: string): void {
    if (!this.flags.quiet) this.warn(`Note: ${remark}`);
  }

  /** A line that the next one replaces, and the empty one removes. Only a terminal gets it. */
  progress(line: string): void {
    const { quiet, silent } = this.flags;
    if (!quiet && !silent && isTerminal(STDERR)) writeAll(STDERR, `\r\x1b[K${line}`);
  }

  /** Diagnostics on standard error, each with a blank line after it. */
  show(diagnostics: readonly AnyRenderable[], source: Source, fileName: string): void {
    if (diagnostics.length === 0 || this.flags.silent) return;
    const { renderDiagnostic } =
      require('../core/diagnostics/render') as typeof import('../core/diagnostics/render');
    const options = { fileName, color: wantsColor(), help: !this.flags.quiet };
    for (const each of diagnostics) this.warn(`${renderDiagnostic(each, source, options)}\n`);
  }
}

function wantsColor(): boolean {
  return !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(STDERR);
}
