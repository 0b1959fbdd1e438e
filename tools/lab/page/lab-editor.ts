import { setDiagnostics } from '@codemirror/lint';
import { EditorState, Prec, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Coloured } from '../../../src/formats/colours';
import { Editor } from '../../../src/playground/parts/editor';
import { colouring } from '../../../src/playground/parts/marks';

const NEW_LINE = Decoration.line({ class: 'new-line' });
const setNewLines = StateEffect.define<DecorationSet>();
const newLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (lines, { effects, changes }) =>
    effects.find((effect) => effect.is(setNewLines))?.value ?? lines.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export interface LabEditorOptions {
  readonly label: string;
  readonly text?: string;
  /** Without it, the text cannot be changed. */
  change?(): void;
  move?(): void;
}

/** The playground's editor, with marks for whole lines: those that are new, and one with a fault. */
export class LabEditor extends Editor {
  constructor(parent: HTMLElement, { label, text = '', change, move }: LabEditorOptions) {
    const attributes = { 'aria-label': label, ...(!change && { inputmode: 'none' }) };
    super(parent, text, { change: () => change?.() }, [
      newLines,
      EditorState.readOnly.of(!change),
      Prec.high(EditorView.contentAttributes.of(attributes)),
      EditorView.updateListener.of(({ selectionSet }) => selectionSet && move?.()),
    ]);
    // A message that appears below must not hide the line that is being typed.
    new ResizeObserver(() => {
      if (this.view.hasFocus) this.view.dispatch({ scrollIntoView: true });
    }).observe(parent);
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  colour(colours: Iterable<Coloured>, lines: readonly number[]): void {
    const { doc } = this.view.state;
    const marked = lines.map((line) => NEW_LINE.range(doc.line(line).from));
    this.view.dispatch({ effects: [colouring(colours), setNewLines.of(Decoration.set(marked))] });
  }

  markFault(fault?: { readonly line: number; readonly message: string }): void {
    const underlines = (fault ? [fault] : []).map(({ line, message }) => {
      const { from, to } = this.lineNear(line);
      return { from, to, message, severity: 'error' as const };
    });
    this.view.dispatch(setDiagnostics(this.view.state, underlines));
  }

  /** Puts the cursor on a line, and leaves the focus and the page where they are. */
  goTo(line: number): void {
    this.view.dispatch({ selection: { anchor: this.lineNear(line).from } });
    this.revealCursor();
  }

  revealCursor(): void {
    const { view } = this;
    view.requestMeasure({
      read: () => view.lineBlockAt(this.cursor).top - view.scrollDOM.clientHeight / 2,
      write: (top) => void (view.scrollDOM.scrollTop = top),
    });
  }

  lineAt(offset: number): number {
    return this.view.state.doc.lineAt(offset).number;
  }

  private lineNear(line: number): { from: number; to: number } {
    const { doc } = this.view.state;
    return doc.line(Math.min(Math.max(line, 1), doc.lines));
  }
}
