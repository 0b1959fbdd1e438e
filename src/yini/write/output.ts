import type { Span } from '../../core/text/source';

/** A new text that mostly repeats an old one. What runs on alike is taken over in one slice. */
export class Output {
  private finished = '';
  /** The run of the old text that the new one ends with. */
  private start = 0;
  private end = 0;

  constructor(private readonly old: string) {}

  copy({ start, end }: Span): void {
    if (start !== this.end) this.restartAt(start);
    this.end = end;
  }

  write(text: string): void {
    const { old, end } = this;
    if (
      text.length === 1 ? old.charCodeAt(end) === text.charCodeAt(0) : old.startsWith(text, end)
    ) {
      this.end += text.length;
    } else {
      this.restartAt(this.end);
      this.finished += text;
    }
  }

  toString(): string {
    return this.finished + this.old.slice(this.start, this.end);
  }

  private restartAt(offset: number): void {
    this.finished += this.old.slice(this.start, this.end);
    this.start = this.end = offset;
  }
}
