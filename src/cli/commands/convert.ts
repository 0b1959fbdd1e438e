import { convertTo } from '../../formats/convert';
import { formatOfFile, inDialectOf, YINI_FORMAT } from '../../formats/registry';
import type { Command } from '../arguments/command';
import { EXIT } from '../command-error';
import { FORMAT_NAME, text, type Flags } from '../arguments/flags';
import { openSoundFile, withExtension } from '../files/open-file';
import { openOutput, OUTPUT_FLAGS } from '../files/output';
import { editionOf } from '../settings/read-options';
import { showingYiniError } from '../reports/yini-errors';

const FLAGS = {
  to: {
    takes: FORMAT_NAME,
    description: 'The format to write (default: by the extension of -o, else yini)',
  },
  ...OUTPUT_FLAGS,
  lossy: { description: 'Leave out what the target cannot hold, with a warning' },
  root: { takes: text('name'), description: 'Wrap the data in an object with this one key' },
  sections: { description: 'Write every object that can be a section as one, moving keys' },
  'infer-types': { description: 'Turn text into numbers and booleans that spell back the same' },
  'no-comments': { description: 'Leave out the comments' },
} satisfies Flags;

export const command: Command<typeof FLAGS> = {
  summary: 'Write a file in another format',
  details:
    'Comments and the spellings of numbers come along where the target allows. Each value that it cannot hold is an error with its path. yini formats lists the formats.',
  examples: {
    'yini convert app.json -o app.yini': 'Turn JSON into YINI',
    'yini convert app.yini --to toml': 'Print a file as TOML',
    'yini convert app.json --sections --infer-types':
      'Make sections of objects, and numbers of text',
  },
  operands: ['<file>'],
  flags: FLAGS,
  run(call) {
    const { operands, flags, terminal } = call;
    const target = flags.to ?? formatOfFile(flags.output ?? '') ?? YINI_FORMAT;
    const outputPath = flags.output && withExtension(flags.output, target);
    const output = openOutput(operands[0], { ...call, flags: { ...flags, output: outputPath } });
    const file = openSoundFile(operands[0], call, { others: [target] });
    const options = {
      ...file.options,
      spec: flags.output ? editionOf(flags, flags.output) : file.options.spec,
      lossy: flags.lossy,
      root: flags.root,
      sections: flags.sections,
      inferTypes: flags['infer-types'],
      comments: !flags['no-comments'],
    };
    const model = flags.output ? formatOfFile(flags.output) : file.format;
    const {
      text: converted,
      warnings,
      notices,
    } = showingYiniError(file, terminal, () =>
      convertTo(inDialectOf(model, target), file, options),
    );
    terminal.show(flags.quiet ? warnings : [...warnings, ...notices], file.source, file.name);
    output(converted);
    return EXIT.success;
  },
};
