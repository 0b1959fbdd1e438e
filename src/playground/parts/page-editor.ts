import { historyKeymap, redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import { EditorView, keymap, runScopeHandlers } from '@codemirror/view';
import { byId } from './dom';
import { Editor, type EditorEvents } from './editor';

const PAGE_SCOPE = 'page';

/** The one editor of a page. Undo and redo have buttons, and their keys work wherever the focus is. */
export class PageEditor extends Editor {
  constructor(parent: HTMLElement, text: string, events: EditorEvents) {
    const undoButton = byId('undo', HTMLButtonElement);
    const redoButton = byId('redo', HTMLButtonElement);
    super(parent, text, events, [
      keymap.of(historyKeymap.map((binding) => ({ ...binding, scope: PAGE_SCOPE }))),
      EditorView.updateListener.of(({ state }) => {
        undoButton.disabled = undoDepth(state) === 0;
        redoButton.disabled = redoDepth(state) === 0;
      }),
    ]);
    // The focus stays where it is, since a phone would open its keyboard.
    undoButton.addEventListener('click', () => undo(this.view));
    redoButton.addEventListener('click', () => redo(this.view));
    document.addEventListener('keydown', (event) => {
      if (!event.defaultPrevented && runScopeHandlers(this.view, event, PAGE_SCOPE))
        event.preventDefault();
    });
  }
}
