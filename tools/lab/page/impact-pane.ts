import { byId, element } from '../../../src/playground/parts/dom';
import { Tabs } from '../../../src/playground/parts/tabs';
import type { LabImpact } from '../worker/jobs';
import { caseList, inputList, type TryInput } from './changes';

const VIEWS = [
  { name: 'inputs', title: 'Shortest inputs' },
  { name: 'cases', title: 'Cases' },
  { name: 'patch', title: 'Patch' },
] as const;

const MOST_PATCH_LINES = 500;

/** What a proposal does beyond the sample, and the proposal itself. */
export class ImpactPane {
  private readonly panel = byId('impact', HTMLElement);
  private readonly tabs = new Tabs(byId('impact-tabs', HTMLElement), this.panel, VIEWS, () => {
    this.panel.scrollTop = 0;
    this.draw();
  });
  /** The impact, or why there is none. */
  private found: LabImpact | string = '';
  private patch = '';

  constructor(private readonly tryInput: TryInput) {
    this.tabs.view = VIEWS[0];
  }

  show(found: LabImpact | string): void {
    this.found = found;
    const { cases, inputs }: Partial<LabImpact> = typeof found === 'string' ? {} : found;
    const examples = inputs?.differences.flatMap((each) => each.examples);
    byId('tab-inputs', HTMLElement).dataset.count = String(examples?.length ?? '');
    byId('tab-cases', HTMLElement).dataset.count = String(cases?.length ?? '');
    this.draw();
  }

  /** An earlier impact stays in sight until the next one comes. */
  showWaiting(): void {
    if (typeof this.found === 'string') this.show('Running the cases…');
  }

  showPatch(patch: string): void {
    this.patch = patch;
    if (this.tabs.view.name === 'patch') this.draw();
  }

  private draw(): void {
    this.panel.replaceChildren(...this.content());
  }

  private content(): HTMLElement[] {
    const { found, patch, tryInput } = this;
    const { name } = this.tabs.view;
    if (name === 'patch') return patch ? patchLines(patch) : [hint('Nothing is edited.')];
    if (typeof found === 'string') return [hint(found)];
    return name === 'cases' ? caseList(found, tryInput) : inputList(found, tryInput);
  }
}

function hint(text: string): HTMLElement {
  return element('p', 'hint', text);
}

function patchLines(patch: string): HTMLElement[] {
  const lines = patch.trimEnd().split('\n');
  const shown = lines.slice(0, MOST_PATCH_LINES).map((line) => {
    if (/^(diff |@@ |--- a\/|\+\+\+ b\/)/.test(line)) return element('div', 'patch-header', line);
    return element(line[0] === '+' ? 'ins' : line[0] === '-' ? 'del' : 'div', '', line);
  });
  const rest = lines.length - shown.length;
  return [
    element('pre', 'patch', ...shown),
    ...(rest > 0 ? [element('p', 'remark', `The saved patch has ${rest} more lines.`)] : []),
  ];
}
