import { CONVERT } from '../../grammar/codes.json';
import { codesOf, type Code } from '../core/catalogue';
import type { Severity } from '../core/diagnostic';
import { DEFAULT_LIMITS } from '../core/limits';
import { formatPath, type Path } from '../core/path';
import { printable } from '../core/printable';
import { LIMIT_CODES } from '../core/problem';
import type { Renderable } from '../core/render';

const CODES = codesOf(CONVERT);

/** A longer path is shown by its two ends. */
const LONGEST_PATH = 200;

/** Collects what a format cannot hold, up to the limit on diagnostics. */
export class Losses {
  private readonly refused: Renderable[] = [];
  private readonly lost: Renderable[] = [];
  private count = 0;

  constructor(private readonly format: string) {}

  /** The value cannot be written at all. */
  refuse(what: string, path: Path): void {
    if (this.admits(this.refused)) {
      this.refused.push(describe(CODES['unsupported-value'], 'error', this.details(what, path)));
    }
  }

  /** The value is left out, or changes its shape. */
  lose(what: string, path: Path): void {
    if (this.admits(this.lost)) {
      this.lost.push(describe(CODES['lossy-value'], 'warning', this.details(what, path)));
    }
  }

  /** Errors come first, so that no number of warnings can crowd them out. */
  finish(): Renderable[] {
    const limit = DEFAULT_LIMITS.diagnostics;
    const listed = [...this.refused, ...this.lost].slice(0, limit);
    if (this.count <= limit) return listed;
    const details = { limit, count: this.count - limit };
    return [...listed, describe(LIMIT_CODES['too-many-diagnostics'], listed[0].severity, details)];
  }

  private admits(list: readonly Renderable[]): boolean {
    this.count++;
    return list.length < DEFAULT_LIMITS.diagnostics;
  }

  private details(what: string, path: Path): Details {
    const whole = formatPath(path) || 'the root';
    const half = LONGEST_PATH / 2;
    const shown =
      whole.length > LONGEST_PATH ? `${whole.slice(0, half)}…${whole.slice(-half)}` : whole;
    return { format: this.format, what, path: printable(shown) };
  }
}

type Details = Readonly<Record<string, string | number>>;

function describe(entry: Code, severity: Severity, details: Details): Renderable {
  const message = entry.message.replace(/\{(\w+)\}/g, (_, name: string) => String(details[name]));
  return { code: entry.code, name: entry.name, severity, message, help: entry.help };
}
