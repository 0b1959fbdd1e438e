// Joins the parts of the lab.
import { byId, element } from '../../../src/playground/parts/dom';
import { postponed } from '../../../src/playground/parts/postponed';
import { Tabs } from '../../../src/playground/parts/tabs';
import { copyAddress, tell } from '../../../src/playground/parts/toast';
import type { BuiltIntoPage } from '../built-in';
import { fragmentOf, linkOf } from '../proposal/link';
import { patchOf } from '../proposal/patch';
import { MODES, UNTOUCHED, type Experiment, type Proposal } from '../proposal/proposal';
import type { GrammarFault, LabImpact, SampleTrial } from '../worker/jobs';
import { GrammarPane } from './grammar-pane';
import { ImpactPane } from './impact-pane';
import { LabEditor } from './lab-editor';
import { Lane } from './lane';
import { ReadingPane } from './reading-pane';

declare const BUILT_IN: BuiltIntoPage;
const { texts, editions, workedProposals, workerScript } = BUILT_IN;

const PAUSE_MILLISECONDS = 250;
const MOST_SECONDS = { sample: 12, impact: 60 };
const VIEWS = [
  { name: 'data', title: 'Data' },
  { name: 'tree', title: 'Tree' },
];

const workerAddress = URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
const editionPicker = byId('edition', HTMLSelectElement);
const modePicker = byId('mode', HTMLSelectElement);
const grammar = new GrammarPane(BUILT_IN, workerAddress, proposalChanged);
const sample = new LabEditor(byId('sample', HTMLElement), {
  label: 'Sample',
  change: sampleChanged,
});
const before = new ReadingPane('before', sample);
const after = new ReadingPane('after', sample);
const views = new Tabs(byId('views', HTMLElement), byId('sides', HTMLElement), VIEWS, refresh);
const impact = new ImpactPane((text, mode) => {
  modePicker.value = mode;
  sample.open(text);
  refresh();
});

// The comparison has a worker of its own, so that the next edit never waits for it.
const sampleLane = new Lane(workerAddress, 'sample', MOST_SECONDS.sample, {
  answer: showTrial,
  failure(message) {
    before.showNothing('The work was stopped.');
    showFault({ message });
  },
});
const impactLane: Lane<'impact'> = new Lane(workerAddress, 'impact', MOST_SECONDS.impact, {
  answer(found, question) {
    if (isUntouched(question)) return;
    if (question.wantsInputs) return showImpact(found);
    impact.show(found);
    impactLane.ask({ ...question, wantsInputs: true });
  },
  failure: showImpact,
});

const refreshLater = postponed(refresh);
let isComparisonDue = true;

function currentExperiment(): Experiment {
  return {
    edition: editionPicker.value,
    edits: grammar.edits,
    sample: sample.text,
    mode: MODES[modePicker.selectedIndex],
  };
}

function setBusy(id: 'sides' | 'impact', isBusy: boolean): void {
  byId(id, HTMLElement).ariaBusy = String(isBusy);
}

function sampleChanged(): void {
  sampleLane.cancel();
  setBusy('sides', true);
  refreshLater(PAUSE_MILLISECONDS);
}

function proposalChanged(): void {
  impactLane.cancel();
  isComparisonDue = true;
  setBusy('impact', true);
  sampleChanged();
}

function refresh(): void {
  const experiment = currentExperiment();
  setBusy('sides', true);
  sampleLane.ask({ ...experiment, wantsTree: views.view.name === 'tree' });
  impact.showPatch(patchOf(texts, experiment.edits));
  writeLink();
}

function showTrial(trial: SampleTrial, { edition, edits }: Proposal): void {
  grammar.offer(edition, trial.grammarFiles);
  if ('message' in trial.after) {
    sample.decorate(trial.before.sampleColours, []);
    before.show(trial.before);
    return showFault(trial.after);
  }
  sample.decorate(trial.after.sampleColours, trial.after.faults);
  before.show(trial.before, trial.after);
  after.show(trial.after, trial.before);
  grammar.showFault(undefined);
  setBusy('sides', false);
  if (isComparisonDue) compare({ edition, edits });
}

function compare(proposal: Proposal): void {
  isComparisonDue = false;
  // With no edits too, so that the worker has started by the time there is one.
  impactLane.ask({ ...proposal, wantsInputs: false });
  if (!isUntouched(proposal)) impact.showWaiting();
  else showImpact('Edit the grammar, or try a proposal, to see what else would change.');
}

function isUntouched({ edits }: Proposal): boolean {
  return Object.keys(edits).length === 0;
}

function showImpact(found: LabImpact | string): void {
  impact.show(found);
  setBusy('impact', false);
}

function showFault(fault: GrammarFault): void {
  grammar.showFault(fault);
  after.showNothing('See the message under the grammar.');
  setBusy('sides', false);
  if (isComparisonDue) showImpact('Nothing is compared until the grammar compiles.');
}

/** False if it does not fit. The address then loses its fragment, which would be stale. */
function writeLink(): boolean {
  const fragment = fragmentOf(currentExperiment(), texts);
  history.replaceState(null, '', fragment ?? '#');
  return fragment !== undefined;
}

function open(experiment: Experiment): void {
  editionPicker.value = experiment.edition;
  modePicker.value = experiment.mode;
  sample.open(experiment.sample);
  grammar.open(experiment.edition, experiment.edits);
  byId('complaint', HTMLElement).replaceChildren();
  impact.show('');
  proposalChanged();
  refreshLater(0);
}

/** What was there stays one step back in the browser's history. */
function replaceWith(experiment: Experiment): void {
  const { edits } = grammar;
  const isOwnWork = [UNTOUCHED, ...workedProposals].every(
    (each) => patchOf(texts, each.edits) !== patchOf(texts, edits),
  );
  if (writeLink() && isOwnWork) tell("The browser's Back button returns to your edits.");
  history.pushState(null, '', '#');
  open(experiment);
}

function openLink(): void {
  const names = editions.map(({ name }) => name);
  const link = linkOf(location.hash, texts, names);
  open(link);
  if (link.complaint) byId('complaint', HTMLElement).append(element('p', '', link.complaint));
}

function savePatch(): void {
  const patch = patchOf(texts, grammar.edits);
  if (patch === '') return tell('Nothing is edited.');
  const href = URL.createObjectURL(new Blob([patch], { type: 'text/x-diff' }));
  Object.assign(element('a', ''), { href, download: 'proposal.patch' }).click();
  tell('Apply it in the repository with: git apply proposal.patch');
}

function copyLink(): void {
  if (writeLink()) void copyAddress();
  else tell('This is too long for a link. Save it as a patch.');
}

const BUTTONS = {
  reset: () => replaceWith({ ...currentExperiment(), edits: {} }),
  'save-patch': savePatch,
  'copy-link': copyLink,
};
for (const [id, action] of Object.entries(BUTTONS))
  byId(id, HTMLButtonElement).addEventListener('click', action);
for (const proposal of workedProposals) {
  const button = element('button', 'button', proposal.title);
  button.title = proposal.summary;
  button.addEventListener('click', () => replaceWith(proposal));
  byId('proposals', HTMLElement).append(button);
}
editionPicker.append(
  ...editions.map(({ name, title }) => Object.assign(new Option(name), { title })),
);
editionPicker.addEventListener('change', () => {
  grammar.offer(editionPicker.value);
  proposalChanged();
});
modePicker.append(...MODES.map((mode) => new Option(mode)));
modePicker.addEventListener('change', refresh);
views.view = VIEWS[0];
window.addEventListener('hashchange', openLink);
openLink();
