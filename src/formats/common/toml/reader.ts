import { parse, TomlError } from 'smol-toml';
import { LimitExceeded } from '../../../core/diagnostics/fault';
import { CONVERT_CODES } from '../../../core/diagnostics/yini-error';
import { ObjectBuilder, type Value } from '../../../core/data/value';
import type { Span } from '../../../core/text/source';
import { LibraryReader, malformed, Unreadable } from '../../kit/read/library-reader';
import { TomlOutliner, type TomlNode } from './outline';
import { commentsIn, requireRoomFor } from './signs';

/** Reads TOML 1.0 and 1.1. */
export class TomlReader extends LibraryReader {
  protected readonly format = 'TOML';

  protected read(): void {
    const { text } = this;
    requireRoomFor(text);
    const parsed = this.parse();
    const outline = new TomlOutliner(this.source, this.checkDepth.bind(this)).outline();
    this.data = this.exact(parsed, outline);
    this.outline = outline;
    this.comments = () => commentsIn(text);
  }

  private parse(): unknown {
    const content = this.text.slice(this.source.start);
    try {
      return parse(content, { integersAsBigInt: 'asNeeded', maxDepth: this.setting.limits.depth });
    } catch (error) {
      throw error instanceof TomlError ? this.faultOf(error) : error;
    }
  }

  /** The library's errors have no codes, so its version is pinned, and a test holds these words. */
  private faultOf({ message, line, column }: TomlError): Error {
    const [reason] = message.replace('Invalid TOML document: ', '').split('\n', 1);
    const span = this.characterAt(this.source.line(line).start + column - 1);
    if (reason.includes('excessively nested'))
      return new LimitExceeded('nesting-depth', this.setting.limits.depth, span);
    if (!reason.includes('redefine')) return malformed('TOML', reason, span);
    const rest = this.slice({ start: span.start, end: this.source.line(line).end });
    const details = { name: rest.replace(/^\[+/, '').split(/[=\]]/, 1)[0].trim() };
    return new Unreadable({ code: CONVERT_CODES['duplicate-key'], span, details });
  }

  /** Restores from the text what the library rounds or reorders: dates, numbers, and keys. */
  private exact(parsed: unknown, place: TomlNode): Value {
    const { span, children } = place;
    if (typeof parsed === 'string' || typeof parsed === 'boolean') return parsed;
    if (children === undefined) {
      const literal = this.slice(span);
      if (typeof parsed === 'object') {
        requireRealDay(literal, span);
        place.isDate = true;
        return literal;
      }
      return /^[-+]?(inf|nan)$/.test(literal) ? (parsed as number) : this.numberFrom(literal, span);
    }
    if (Array.isArray(parsed))
      return Array.from(children.values(), (node, index) => this.exact(parsed[index], node));
    const table = new ObjectBuilder();
    for (const [name, node] of children)
      table.add(name as string, this.exact((parsed as Record<string, unknown>)[name], node));
    return table.object;
  }
}

/** The library takes the 30th of February for a day in March. */
function requireRealDay(literal: string, span: Span): void {
  const [day] = /^\d{4}-\d\d-\d\d/.exec(literal) ?? [];
  if (day !== undefined && !new Date(day).toJSON()?.startsWith(day))
    throw malformed('TOML', `the calendar has no day ${day}`, span);
}
