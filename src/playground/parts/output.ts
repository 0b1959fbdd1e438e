import { EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import { standardKeymap } from '@codemirror/commands';
import type { TreeNode } from '../../core/engine/reference/parse-tree';
import { coloursOf } from '../../formats/colours';
import { byId, element } from './dom';
import { colouring, marks } from './marks';
import { NodeList } from './node-list';
import { copied, tell } from './toast';
import type { Shown } from '../state/views';

/** A list of a thousand nulls gives a thousand notes in TOML. */
const MOST_NOTES = 3;

/** The right side: written data or nodes, under any notes about them. */
export class Output {
  private readonly dataFrame = byId('data', HTMLElement);
  private readonly nodeFrame = byId('nodes', HTMLElement);
  private readonly copyButton = byId('copy-result', HTMLButtonElement);
  private readonly nodeList: NodeList;
  private readonly data = new EditorView({
    parent: this.dataFrame,
    extensions: [
      marks,
      highlightSpecialChars(),
      keymap.of(standardKeymap),
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ 'aria-label': 'Data', inputmode: 'none' }),
    ],
  });

  constructor(onChoose: (node: TreeNode) => void) {
    this.nodeList = new NodeList(this.nodeFrame, onChoose);
    this.copyButton.addEventListener('click', () => void this.copy());
  }

  show({ notes, isDataKept, written, nodes }: Shown): void {
    const unsaid = notes.length - MOST_NOTES;
    const said = unsaid > 1 ? [...notes.slice(0, MOST_NOTES), `and ${unsaid} more`] : notes;
    const paragraphs = said.map((note) => element('p', '', note));
    byId('notes', HTMLElement).replaceChildren(...(isDataKept ? [] : paragraphs));
    byId('remarks', HTMLElement).replaceChildren(...(isDataKept ? paragraphs : []));
    this.copyButton.disabled = written === undefined;
    this.dataFrame.hidden = written === undefined;
    this.nodeFrame.hidden = nodes === undefined;
    this.nodeList.show(nodes ?? []);
    if (written === undefined) return;
    const { text, format, spec } = written;
    const { scrollDOM, state } = this.data;
    const { scrollTop } = scrollDOM;
    this.data.dispatch({
      changes: { from: 0, to: state.doc.length, insert: text },
      effects: colouring(coloursOf(format, text, { spec })),
    });
    scrollDOM.scrollTop = scrollTop;
  }

  private async copy(): Promise<void> {
    const { doc } = this.data.state;
    if (await copied(doc.toString())) return tell('Result copied.');
    this.data.focus();
    this.data.dispatch({ selection: { anchor: 0, head: doc.length } });
    tell('The browser did not allow that. The result is selected, for you to copy.');
  }
}
