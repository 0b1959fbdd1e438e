// Joins the parts of the page.
import { YiniError, withoutErrors } from '../core/diagnostics/yini-error';
import { coloursOf } from '../formats/colours';
import { YINI_FORMAT, type Format } from '../formats/registry';
import { byId } from './parts/dom';
import { OFFERED_FORMATS, optionsOf, type Draft } from './state/draft';
import { showFaults } from './parts/fault-list';
import { faultsOf, fixedText } from './state/faults';
import { fragmentOf, linkOf } from './state/link';
import { reworded } from './state/page-words';
import { formatOfPasted } from './state/pasted';
import { Output } from './parts/output';
import { PageEditor } from './parts/page-editor';
import { Pickers } from './parts/pickers';
import { postponed } from './parts/postponed';
import { Tabs } from './parts/tabs';
import { copyAddress, tell } from './parts/toast';
import { VIEWS } from './state/views';

/** The files of examples/ by the name of their format, which the build puts in. */
declare const EXAMPLES: Readonly<Record<string, string>>;

/** A text up to this long is read at every key press; a longer one, once typing pauses. */
const SHORT_TEXT = 10_000;
const PAUSE_MILLISECONDS = 300;

const editor = new PageEditor(byId('editor', HTMLElement), linkOf(location.hash, exampleOf).text, {
  change: textChanged,
  format,
  fix,
  pasteWhole: followPaste,
});
const output = new Output(({ range }) => editor.mark(range));
const pickers = new Pickers(byId('pickers', HTMLElement), pickerChanged);
const tabs = new Tabs(byId('tabs', HTMLElement), byId('panel', HTMLElement), VIEWS, viewChanged);

const refreshLater = postponed(refresh);
const writeLinkLater = postponed(writeLink);

function exampleOf({ name }: Format): string {
  return EXAMPLES[name];
}

function currentDraft(): Draft {
  return { ...pickers.choices, text: editor.text };
}

function refresh(): void {
  const draft = currentDraft();
  const faults = faultsOf(draft);
  editor.decorate(coloursOf(draft.format, draft.text, optionsOf(draft)), faults);
  showFaults(faults, {
    choose: (range) => editor.select(range),
    fix(edit) {
      // An edit fits only the text that it was made for.
      if (editor.text === draft.text) editor.apply(edit);
      editor.focus();
    },
  });
  output.show(tabs.view.show(draft));
}

function textChanged(): void {
  refreshLater(editor.text.length > SHORT_TEXT ? PAUSE_MILLISECONDS : 0);
  writeLinkLater(PAUSE_MILLISECONDS);
}

/** Whoever pastes another format most likely wants it as YINI. */
function followPaste(): void {
  const draft = currentDraft();
  const format = formatOfPasted(draft);
  if (format === draft.format) return;
  pickers.choices = { ...draft, format };
  if (format !== YINI_FORMAT)
    tabs.view = VIEWS.find(({ name }) => name === YINI_FORMAT.name) ?? tabs.view;
  tell(`This is read as ${format.title}.`);
}

/** An example gives way to that of the new format. What somebody has written stays. */
function pickerChanged(): void {
  const { text, format: picked } = currentDraft();
  const isExample = OFFERED_FORMATS.some((offered) => exampleOf(offered) === text);
  if (isExample && text !== exampleOf(picked)) editor.open(exampleOf(picked));
  viewChanged();
}

function viewChanged(): void {
  refresh();
  writeLinkLater(PAUSE_MILLISECONDS);
}

function rewrite(verb: string, unchanged: string, textOf: (draft: Draft) => string): void {
  try {
    const text = textOf(currentDraft());
    if (text === editor.text) tell(unchanged);
    else editor.text = text;
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    tell(`Cannot ${verb}: ${reworded(error.message)}`);
  }
}

function format(): void {
  const { format: picked } = pickers.choices;
  const codec = picked.load();
  const layOut = codec.format;
  if (layOut === undefined) return tell(`There is no formatter for ${picked.title}.`);
  rewrite('format', 'Already formatted.', (draft) => {
    withoutErrors(codec.open(draft.text, optionsOf(draft)));
    return layOut(draft.text, optionsOf(draft));
  });
}

function fix(): void {
  rewrite('fix', 'Nothing here has an automatic fix.', fixedText);
}

/** False if the text does not fit. The address then loses its fragment, which would be stale. */
function writeLink(): boolean {
  const fragment = fragmentOf({ ...currentDraft(), view: tabs.view });
  history.replaceState(null, '', fragment ?? '#');
  return fragment !== undefined;
}

function copyLink(): void {
  if (writeLink()) void copyAddress();
  else tell('The text is too long for a link.');
}

function openLink(): void {
  const link = linkOf(location.hash, exampleOf);
  pickers.choices = link;
  tabs.view = link.view;
  editor.open(link.text);
  refresh();
}

const BUTTONS = {
  'load-example': () => editor.open(exampleOf(pickers.choices.format)),
  'format-text': format,
  'fix-text': fix,
  'copy-link': copyLink,
};
for (const [id, action] of Object.entries(BUTTONS))
  byId(id, HTMLButtonElement).addEventListener('click', action);
window.addEventListener('hashchange', openLink);
openLink();
