import { byId, element } from '../../../src/playground/parts/dom';
import { Tabs } from '../../../src/playground/parts/tabs';
import type { GrammarTexts } from '../../compile/grammar-files';
import type { BuiltIn } from '../built-in';
import { newLinesIn } from '../proposal/patch';
import { isEditable } from '../proposal/proposal';
import type { GrammarFault, Notation } from '../worker/jobs';
import { LabEditor } from './lab-editor';
import { Lane } from './lane';
import { showRule } from './rule-diagram';

const MOST_SECONDS = 15;

interface OpenFile {
  readonly frame: HTMLElement;
  readonly editor: LabEditor;
  /** With the text that their offsets point into. */
  written?: { readonly text: string; readonly rules: Notation['rules'] };
}

/** The files of an edition, each in an editor of its own, so that it keeps its cursor and undo. */
export class GrammarPane {
  private readonly frame = byId('files', HTMLElement);
  private readonly tabList = byId('file-tabs', HTMLElement);
  private readonly opened = new Map<string, OpenFile>();
  private readonly notation: Lane<'notation'>;
  private tabs!: Tabs<{ name: string; title: string }>;
  private fault: GrammarFault | undefined;
  private edition = '';

  constructor(
    private readonly builtIn: BuiltIn,
    workerAddress: string,
    private readonly onChange: () => void,
  ) {
    this.notation = new Lane(workerAddress, 'notation', MOST_SECONDS, {
      answer: ({ colours, newLines, rules }, { path, text }) => {
        const file = this.fileAt(path);
        file.editor.colour(colours, newLines);
        file.written = { text, rules };
        this.showRuleAtCursor();
      },
      failure: (reason) =>
        byId('diagram', HTMLElement).replaceChildren(element('p', 'hint', reason)),
    });
  }

  get edits(): GrammarTexts {
    const texts = [...this.opened].map(([path, { editor }]) => [path, editor.text]);
    return Object.fromEntries(texts.filter(([path, text]) => text !== this.builtIn.texts[path]));
  }

  /** Takes the place of all edits, and shows the first new line. */
  open(edition: string, edits: GrammarTexts): void {
    const { texts } = this.builtIn;
    for (const path of new Set([...this.opened.keys(), ...Object.keys(edits)])) {
      const { editor } = this.fileAt(path);
      editor.text = edits[path] ?? texts[path];
      editor.goTo(newLinesIn(editor.text, texts[path]).at(0) ?? 1);
    }
    this.offer(edition);
    const paths = this.tabs.views.map(({ name }) => name);
    this.show(paths.find((path) => path in edits) ?? paths[0]);
  }

  /** Gives a tab to the edition's files, to those that edits import, and to any that is edited. */
  offer(edition: string, imported: readonly string[] = []): void {
    const own = this.builtIn.editions.find(({ name }) => name === edition)?.files ?? [];
    const paths = [...new Set([...own, ...imported, ...Object.keys(this.edits)])];
    const isSameEdition = edition === this.edition;
    const offered = isSameEdition ? this.tabs.views.map(({ name }) => name) : [];
    if (isSameEdition && paths.every((path) => offered.includes(path))) return;
    const shown = isSameEdition && paths.includes(this.path) ? this.path : paths[0];
    const views = paths.map((name) => ({ name, title: name.replace(/.*\//, '') }));
    this.edition = edition;
    this.tabs = new Tabs(this.tabList, this.frame, views, () => this.show(this.path));
    this.show(shown);
  }

  showFault(fault: GrammarFault | undefined): void {
    this.fault = fault;
    const { file, line, message = '' } = fault ?? {};
    const place = file !== undefined && isEditable(file, this.builtIn.texts) ? file : undefined;
    if (place) this.fileAt(place);
    for (const [path, { editor }] of this.opened)
      editor.markFault(path === place && line !== undefined ? { line, message } : undefined);
    const box = byId('grammar-fault', HTMLElement);
    box.replaceChildren(...(place ? [this.linkTo(place, line)] : []), message);
    box.hidden = fault === undefined;
    this.markTabs();
  }

  private get path(): string {
    return this.tabs.view.name;
  }

  private get current(): OpenFile {
    return this.fileAt(this.path);
  }

  private fileAt(path: string): OpenFile {
    const known = this.opened.get(path);
    if (known) return known;
    const frame = this.frame.appendChild(element('div', 'editor'));
    frame.hidden = true;
    const editor = new LabEditor(frame, {
      label: path,
      text: this.builtIn.texts[path],
      change: () => this.changed(),
      move: () => this.showRuleAtCursor(),
    });
    this.opened.set(path, { frame, editor });
    return this.fileAt(path);
  }

  private show(path: string): void {
    const view = this.tabs.views.find(({ name }) => name === path);
    if (view === undefined) return;
    this.tabs.view = view;
    const { editor } = this.current;
    for (const [each, { frame }] of this.opened) frame.hidden = each !== path;
    editor.revealCursor();
    const tab = this.tabList.children[this.tabs.views.indexOf(view)] as HTMLElement;
    this.tabList.scrollLeft = tab.offsetLeft - (this.tabList.clientWidth - tab.offsetWidth) / 2;
    this.markTabs();
    this.showRuleAtCursor();
    this.notation.ask({ path, text: editor.text });
  }

  private changed(): void {
    this.onChange();
    if (this.edition === '') return;
    this.notation.ask({ path: this.path, text: this.current.editor.text });
    this.markTabs();
  }

  private markTabs(): void {
    const { edits } = this;
    this.tabs.views.forEach(({ name }, index) => {
      const { classList } = this.tabList.children[index];
      classList.toggle('edited', name in edits);
      classList.toggle('faulty', name === this.fault?.file);
    });
    const others = this.builtIn.editions
      .filter(({ name, files }) => name !== this.edition && files.includes(this.path))
      .map(({ name }) => name);
    byId('shared', HTMLElement).textContent =
      this.path in edits && others.length > 0
        ? `This file is also part of ${new Intl.ListFormat('en-GB').format(others)}. Pick one to see what the edit does there.`
        : '';
  }

  private showRuleAtCursor(): void {
    if (this.edition === '') return;
    const { editor, written } = this.current;
    byId('diagram', HTMLElement).hidden = !this.path.endsWith('.g4');
    // While the text is ahead of its rules, the last picture stays.
    if (written?.text !== editor.text) return;
    // The comment above a rule counts as a part of it, and so does the rest of its last line.
    const { cursor } = editor;
    const below = written.rules.filter(({ end }) => editor.lineAt(end) >= editor.lineAt(cursor));
    showRule(below.findLast(({ start }) => start <= cursor) ?? below.at(0), written.text);
  }

  private linkTo(path: string, line: number | undefined): HTMLElement {
    const link = element('button', 'place', line === undefined ? path : `${path}:${line}`);
    link.addEventListener('click', () => {
      this.show(path);
      if (line !== undefined) this.current.editor.goTo(line);
      this.current.editor.focus();
    });
    return link;
  }
}
