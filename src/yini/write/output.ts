import type { Span } from '../../core/text/source';

/** A new text that mostly repeats an old one. What runs on alike is taken over in one slice. */
export class Output {
  private readonly parts: string[] = [];
  /** The run of the old text that the new one ends with. */
  private start = 0;
  private end = 0;

  constructor(private readonly old: string) {}

  copy({ start, end }: Span): void {
    if (start !== this.end) this.restartAt(start);
    this.end = end;
  }

  write(text: string): void {
    if (this.old.startsWith(text, this.end)) {
      this.end += text.length;
    } else {
      this.restartAt(this.end);
      this.parts.push(text);
    }
  }

  toString(): string {
    return this.parts.join('') + this.old.slice(this.start, this.end);
  }

  private restartAt(offset: number): void {
    if (this.end > this.start) this.parts.push(this.old.slice(this.start, this.end));
    this.start = this.end = offset;
  }
}
