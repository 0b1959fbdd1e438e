import type { Range } from '../../../src/core/text/source';
import { byId, element } from '../../../src/playground/parts/dom';
import { showFaults } from '../../../src/playground/parts/fault-list';
import { NodeList } from '../../../src/playground/parts/node-list';
import { newLinesIn } from '../proposal/patch';
import type { SampleReading } from '../worker/jobs';
import { LabEditor } from './lab-editor';

/** What one side, `before` or `after`, makes of the sample. */
export class ReadingPane {
  private readonly summary = element('p', 'summary');
  private readonly dataFrame = element('div', 'editor data');
  private readonly treeFrame = element('div', '');
  private readonly faults = element('ul', 'faults');
  private readonly hint = element('p', 'hint');
  private readonly data: LabEditor;
  private readonly tree: NodeList;

  constructor(
    side: 'before' | 'after',
    private readonly sample: LabEditor,
  ) {
    const { summary, dataFrame, treeFrame, faults, hint } = this;
    const frame = byId(side, HTMLElement);
    frame.querySelector('.side-title')?.append(summary);
    frame.append(hint, dataFrame, treeFrame, faults);
    Object.assign(treeFrame, { id: `tree-${side}`, role: 'tree', tabIndex: 0 });
    treeFrame.ariaLabel = `Tree ${side}`;
    this.data = new LabEditor(dataFrame, { label: `Data ${side}` });
    this.tree = new NodeList(treeFrame, ({ range }) => sample.mark(range));
    this.showNothing('ANTLR is starting…');
  }

  /** The lines of data that the other side lacks are marked. */
  show({ data, dataColours, faults, tree }: SampleReading, other?: SampleReading): void {
    this.reveal(tree ? this.treeFrame : this.dataFrame);
    this.tree.show(tree ? [tree] : []);
    // A line that differs only by its comma holds nothing new.
    const bare = (json: string): string => `${json}\n`.replaceAll(',\n', '\n');
    const lines = other ? newLinesIn(bare(data), bare(other.data)) : [];
    this.data.text = data;
    this.data.colour(dataColours, lines);
    if (lines.length > 0) this.data.goTo(lines[0]);
    // A fix is left out: it would suit one side, and the sample is for both.
    const plain = faults.map((fault) => ({ ...fault, fix: undefined }));
    const events = { choose: (range: Range) => this.sample.select(range), fix() {} };
    showFaults(plain, events, this.summary, this.faults);
  }

  showNothing(reason: string): void {
    this.reveal(this.hint);
    this.hint.textContent = reason;
    this.summary.replaceChildren();
    this.faults.replaceChildren();
  }

  private reveal(shown: HTMLElement): void {
    for (const each of [this.hint, this.dataFrame, this.treeFrame]) each.hidden = each !== shown;
  }
}
