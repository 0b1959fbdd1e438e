// What the right side can show of a draft.
import { isError } from '../../core/diagnostics/diagnostic';
import type { Opened } from '../../core/editing/opened';
import type { Run } from '../../core/engine/contract';
import { runOf } from '../../core/engine/engines';
import { CONVERT_CODES, placeless, YiniError } from '../../core/diagnostics/yini-error';
import { parseTreeOf, tokenNodesOf, type TreeNode } from '../../core/engine/reference/parse-tree';
import type { FormatOptions } from '../../formats/codec';
import { convertTo } from '../../formats/convert';
import { FORMATS, type Format } from '../../formats/registry';
import { writeAs } from '../../formats/write';
import { optionsOf, type Draft } from './draft';
import { isEndOfList } from './end-of-list';

export interface Shown {
  /** What to know about the content, or why there is none. */
  readonly notes: readonly string[];
  /** The notes tell of no change to the data, and so are no warning. */
  readonly isDataKept?: boolean;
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
    view(target.name, target.title, (opened, draft) => dataAs(target, opened, draft)),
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

/** As `yini convert --lossy` writes it. That refuses a text with errors, whose data we still show. */
function dataAs(format: Format, opened: Opened, draft: Draft): Shown {
  const { edition: spec } = draft;
  const options = { lossy: true, spec, limits: optionsOf(draft).limits };
  try {
    if (opened.diagnostics.some(isError)) {
      const notes = ['The text has errors. This is the data that could be read.'];
      const text = writeAs(format, opened.data, options, (fault) => {
        notes.push(placeless(fault, 'warning').message);
      });
      return { notes, written: { text, format, spec } };
    }
    // Not a spread, which would run the getter that makes an outline on demand.
    const input = Object.assign(opened, { format: draft.format });
    const { text, warnings } = convertTo(format, input, options);
    // The text's own warnings stand in the list of faults.
    const isCutShort = opened.diagnostics.some(isEndOfList);
    const changes = warnings.filter(
      (warning) => !opened.diagnostics.includes(warning) && !(isCutShort && isEndOfList(warning)),
    );
    return {
      notes: changes.map(({ message }) => message),
      isDataKept: changes.every(({ name }) => name === CONVERT_CODES['comments-left'].name),
      written: { text, format, spec },
    };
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
    : {
        notes: [
          format.isEditable
            ? 'The text did not reach a grammar.'
            : `${format.title} is not read by a grammar of ours, so it has no tree and no tokens.`,
        ],
      };
}
