import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { nextDiagnostic, setDiagnostics, type Diagnostic as Underline } from '@codemirror/lint';
import type { Extension, Transaction } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import type { AnyDiagnostic } from '../../core/diagnostics/diagnostic';
import type { Range, Span } from '../../core/text/source';
import type { TextEdit } from '../../core/text/text-edit';
import type { Coloured } from '../../formats/colours';
import { element } from './dom';
import { choosing, colouring, marks } from './marks';

export interface EditorEvents {
  change(): void;
  format?(): void;
  fix?(): void;
  /** A paste has replaced the whole text. */
  pasteWhole?(): void;
}

/** Tab is not bound, so that it always leads out of the editor. */
export class Editor {
  protected readonly view: EditorView;

  constructor(parent: HTMLElement, text: string, events: EditorEvents, extension: Extension = []) {
    this.view = new EditorView({
      parent,
      doc: text,
      extensions: [
        lineNumbers(),
        highlightActiveLine(),
        highlightActiveLineGutter(),
        highlightSpecialChars(),
        history(),
        placeholder('Type or paste a configuration'),
        marks,
        EditorView.lineWrapping,
        keymap.of([
          { key: 'Shift-Alt-f', run: () => (events.format?.(), true) },
          { key: 'Mod-.', run: () => (events.fix?.(), true) },
          { key: 'F8', run: nextDiagnostic },
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        EditorView.contentAttributes.of({ 'aria-label': 'Text' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && events.change()),
        EditorView.updateListener.of(
          ({ transactions }) => transactions.some(isPasteOfWhole) && events.pasteWhole?.(),
        ),
        extension,
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Changes only what lies between the common start and end, so that the cursor tends to stay. */
  set text(text: string) {
    const old = this.text;
    const wanted = this.view.state.toText(text).toString();
    if (wanted === old) return;
    const shorter = Math.min(old.length, wanted.length);
    let start = 0;
    while (start < shorter && old[start] === wanted[start]) start++;
    let kept = 0;
    while (start + kept < shorter && old.at(-1 - kept) === wanted.at(-1 - kept)) kept++;
    this.apply({ start, end: old.length - kept, text: wanted.slice(start, wanted.length - kept) });
  }

  /** Another text altogether, shown from its top. */
  open(text: string): void {
    this.text = text;
    this.view.dispatch({ selection: { anchor: 0 }, scrollIntoView: true });
  }

  /** One step for undo. */
  apply({ start, end, text }: TextEdit): void {
    this.view.dispatch({
      changes: { from: start, to: end, insert: text },
      annotations: isolateHistory.of('full'),
    });
  }

  decorate(colours: Iterable<Coloured>, faults: readonly AnyDiagnostic[]): void {
    this.view.dispatch(setDiagnostics(this.view.state, faults.map(underlineOf)), {
      effects: [colouring(colours), choosing()],
    });
  }

  /** Shows where a node stands, and leaves the focus where it is. */
  mark(range: Range): void {
    const span = this.spanOf(range);
    this.view.dispatch({
      effects: [
        choosing(span, this.view.state.sliceDoc(span.start, span.end)),
        EditorView.scrollIntoView(span.start, { yMargin: 48 }),
      ],
    });
  }

  select(range: Range): void {
    const { start, end } = this.spanOf(range);
    this.view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
    this.focus();
  }

  focus(): void {
    this.view.focus();
  }

  /** The range may come from just before the last key press. */
  private spanOf({ start, end }: Range): Span {
    const { length } = this.view.state.doc;
    return { start: Math.min(start.offset, length), end: Math.min(end.offset, length) };
  }
}

function isPasteOfWhole(transaction: Transaction): boolean {
  const { doc, selection } = transaction.startState;
  const { from, to } = selection.main;
  const isAllElseBlank = (): boolean =>
    (doc.sliceString(0, from) + doc.sliceString(to)).trim() === '';
  return transaction.isUserEvent('input.paste') && isAllElseBlank();
}

function underlineOf({ range, severity, code, message, help, related }: AnyDiagnostic): Underline {
  const remarks = [
    ...related.map((other) => `${other.message}: line ${other.range.start.line}`),
    help,
  ];
  return {
    from: range.start.offset,
    to: range.end.offset,
    severity: severity === 'notice' ? 'info' : severity,
    message,
    source: code,
    renderMessage: () =>
      element(
        'span',
        '',
        message,
        ...remarks.map((remark) => element('span', 'fault-help', remark)),
      ),
  };
}
