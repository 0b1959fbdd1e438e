import { FORMATS, type Format } from '../../formats/registry';
import type { Command } from '../arguments/command';
import { EXIT } from '../command-error';
import { columns, indented } from '../wording';

export const command: Command = {
  summary: 'List the formats, and what can be done with each',
  examples: {
    'yini formats': 'List them all',
    'yini formats | grep edit': 'List those that can be edited in place',
  },
  run({ terminal }) {
    const rows = FORMATS.map((format) => [
      format.name,
      format.title,
      format.extensions.join(' '),
      abilitiesOf(format),
    ]);
    const settings = FORMATS.flatMap(({ name, load }) =>
      Object.entries(load().settings ?? {}).map(([setting, { description, choices }]) => [
        name,
        `${setting}=${choices?.join('|') ?? '…'}`,
        description,
      ]),
    );
    terminal.print([
      ...columns([['Name', 'Format', 'Extensions', 'Abilities'], ...rows]),
      '',
      'read is parse, validate, get and diff; write is convert and new; edit is set, rename and delete.',
      ...(settings.length > 0
        ? ['', 'Settings, given as --option name=value:', ...indented(columns(settings))]
        : []),
    ]);
    return EXIT.success;
  },
};

function abilitiesOf({ name, isEditable, load }: Format): string {
  return [
    'read',
    'write',
    isEditable && 'edit',
    load().format && 'format',
    name === 'yini' && 'lint',
  ]
    .filter(Boolean)
    .join(', ');
}
