// What the right side can show of a draft.
import { isError } from '../../core/diagnostics/diagnostic';
import type { Opened } from '../../core/editing/opened';
import type { Run } from '../../core/engine/contract';
import { runOf } from '../../core/engine/engines';
import { placeless, YiniError } from '../../core/diagnostics/yini-error';
import { parseTreeOf, tokenNodesOf, type TreeNode } from '../../core/engine/reference/parse-tree';
import type { FormatOptions } from '../../formats/codec';
import { FORMATS, type Format } from '../../formats/registry';
import { writeAs } from '../../formats/write';
import { optionsOf, type Draft } from './draft';

export interface Shown {
  /** What to know about the content, or why there is none. */
  readonly notes: readonly string[];
  readonly written?: {
    readonly text: string;
    readonly format: Format;
    readonly spec?: FormatOptions['spec'];
  };
  readonly nodes?: readonly TreeNode[];
}

export interface View {
  readonly name: string;
  readonly title: string;
  show(draft: Draft): Shown;
}

const DATA_FORMATS = ['json', 'yaml', 'toml', 'yini'];

export const VIEWS: readonly View[] = [
  ...DATA_FORMATS.flatMap((wanted) => FORMATS.filter(({ name }) => name === wanted)).map((target) =>
    view(target.name, target.title, (opened, draft) => dataAs(target, opened, optionsOf(draft))),
  ),
  view('tree', 'Tree', (_, draft) => syntaxOf(draft, (run) => [parseTreeOf(run)])),
  view('tokens', 'Tokens', (_, draft) => syntaxOf(draft, (run) => [...tokenNodesOf(run)])),
];

function view(name: string, title: string, show: (opened: Opened, draft: Draft) => Shown): View {
  return {
    name,
    title,
    show(draft) {
      const opened = draft.format.load().open(draft.text, optionsOf(draft));
      const [first, second] = opened.diagnostics;
      const isPastLimit = second === undefined && first?.code.startsWith('LIMIT-');
      return isPastLimit ? { notes: [first.message] } : show(opened, draft);
    },
  };
}

function dataAs(format: Format, { data, diagnostics }: Opened, { spec }: FormatOptions): Shown {
  const notes = diagnostics.some(isError)
    ? ['The text has errors. This is what could be read.']
    : [];
  try {
    const text = writeAs(format, data, { lossy: true, spec }, (fault) => {
      notes.push(placeless(fault, 'warning').message);
    });
    return { notes, written: { text, format, spec } };
  } catch (error) {
    if (error instanceof YiniError) return { notes: [error.message] };
    throw error;
  }
}

function syntaxOf(draft: Draft, nodesOf: (run: Run<unknown>) => TreeNode[]): Shown {
  const { format, text } = draft;
  const run = runOf((engine) => format.load().open(text, { ...optionsOf(draft), engine }));
  return run
    ? { notes: [], nodes: nodesOf(run) }
    : { notes: ['The text did not reach a grammar.'] };
}
