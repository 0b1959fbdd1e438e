import type { Code } from '../../core/diagnostics/catalogue';
import type { Severity } from '../../core/diagnostics/diagnostic';
import { DEFAULT_LIMITS } from '../../core/limits';
import type { Path } from '../../core/data/path';
import { LIMIT_CODES } from '../../core/diagnostics/fault';
import { CONVERT_CODES, placeless } from '../../core/diagnostics/yini-error';
import type { Renderable } from '../../core/diagnostics/render';

/** Collects what an output style of `yini parse` cannot hold, up to the limit on diagnostics. */
export class Losses {
  private readonly listed: Record<Severity, Renderable[]> = { error: [], warning: [] };
  private count = 0;

  constructor(private readonly format: string) {}

  /** The value cannot be written at all. */
  refuse(what: string, path: Path): void {
    this.add(CONVERT_CODES['unsupported-value'], 'error', what, path);
  }

  /** The value is left out, or changes its shape. */
  lose(what: string, path: Path): void {
    this.add(CONVERT_CODES['lossy-value'], 'warning', what, path);
  }

  /** Errors come first, so that no number of warnings can crowd them out. */
  finish(): Renderable[] {
    const limit = DEFAULT_LIMITS.diagnostics;
    const shown = [...this.listed.error, ...this.listed.warning].slice(0, limit);
    if (this.count <= limit) return shown;
    const details = { limit, count: this.count - limit };
    const closing = { code: LIMIT_CODES['too-many-diagnostics'], details };
    return [...shown, placeless(closing, shown[0].severity)];
  }

  private add(code: Code, severity: Severity, what: string, path: Path): void {
    this.count++;
    const list = this.listed[severity];
    if (list.length < DEFAULT_LIMITS.diagnostics)
      list.push(placeless({ code, path, details: { format: this.format, what } }, severity));
  }
}
