import { isError } from '../../core/diagnostics/diagnostic';
import { runOf } from '../../core/engine/engines';
import {
  childrenOf,
  placeOf,
  parseTreeOf,
  tokenNodesOf,
  type TreeNode,
} from '../../core/engine/reference/parse-tree';
import type { Value } from '../../core/data/value';
import { jsonPrinter } from '../../formats/common/json/writer';
import { doubleQuoted } from '../../formats/kit/write/spelling';
import type { Sink } from '../../formats/print/printer';
import type { Call, Command } from '../arguments/command';
import { EXIT, CommandError, type ExitCode } from '../command-error';
import { choice, type Flags } from '../arguments/flags';
import { guessNote } from '../files/bytes';
import { loadFile, openLoaded } from '../files/open-file';
import { quoted } from '../wording';

const FLAGS = {
  tokens: { description: 'List the tokens instead, hidden ones too' },
  format: { takes: choice(['text', 'json']), description: 'The kind of output (default: text)' },
} satisfies Flags;

/** A tree takes several hundred times the memory of its text. */
const LARGEST_INPUT = 2 * 1024 * 1024;

export const command: Command<typeof FLAGS> = {
  summary: 'Draw the parse tree of a file, or list its tokens',
  details:
    'For every format that has a grammar. A file with errors gives the tree as error recovery ' +
    'repairs it, and exit 1.',
  examples: {
    'yini tree app.yini': 'Draw the parse tree',
    'yini tree app.yini --tokens --format json': 'Give the tokens to a program',
  },
  operands: ['<file>'],
  flags: FLAGS,
  run,
};

function run({ operands, flags, terminal }: Call<typeof FLAGS>): ExitCode {
  const loaded = loadFile(operands[0], flags);
  const { diagnostics, source, format, bytes, options, name } = openLoaded(
    loaded,
    flags,
    LARGEST_INPUT,
  );
  if (loaded.isFormatGuessed) terminal.note(guessNote(name, format));
  terminal.show(diagnostics, source, name);
  const exit = diagnostics.some(isError) ? EXIT.fault : EXIT.success;
  if (diagnostics.length === 1 && diagnostics[0].code.startsWith('LIMIT-')) return exit;

  const parse = runOf((engine) => format.load().open(bytes, { ...options, engine }));
  if (parse === undefined && exit === EXIT.fault) return exit;
  if (parse === undefined)
    throw new CommandError(
      `Cannot show ${quoted(name)}: ${format.title} is read without a grammar of ours`,
    );

  const shown = flags.tokens ? [...tokenNodesOf(parse)] : parseTreeOf(parse);
  terminal.write((sink) => {
    if (flags.format === 'json') jsonPrinter(0).write(shown as unknown as Value, sink);
    else for (const node of [shown].flat()) draw(node, '', '', sink);
  });
  return exit;
}

/** `branch` leads to the node itself, and `margin` stands before its children's branches. */
function draw(node: TreeNode, branch: string, margin: string, sink: Sink): void {
  sink(`${branch}${labelOf(node)}\n`);
  childrenOf(node).forEach((child, index, { length }) => {
    const isLast = index === length - 1;
    draw(child, margin + (isLast ? '└─ ' : '├─ '), margin + (isLast ? '   ' : '│  '), sink);
  });
}

function labelOf(node: TreeNode): string {
  if ('rule' in node) return `${node.rule} ${placeOf(node)}`;
  const remark = node.hidden ? ' (hidden)' : node.inserted ? ' (inserted)' : '';
  return `${node.token} ${placeOf(node)}${node.text && ` ${doubleQuoted(node.text)}`}${remark}`;
}
