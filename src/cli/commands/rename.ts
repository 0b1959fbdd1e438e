import type { Command } from '../arguments/command';
import { DRY_RUN_FLAG, editInPlace } from '../files/rewrite';

export const command: Command<typeof DRY_RUN_FLAG> = {
  summary: 'Rename a key or a section in place',
  details:
    'The new name is one key, not a path. It may stand in backticks, and gets them if it needs them.',
  examples: {
    'yini rename app.yini Server.host address': 'Rename a key',
    'yini rename app.yini Server Web': 'Rename a section',
  },
  operands: ['<file>', '<path>', '<name>'],
  flags: DRY_RUN_FLAG,
  run: (call) =>
    editInPlace(call, (document) =>
      document.rename(call.operands[1], call.operands[2].replace(/^`(.*)`$/, '$1')),
    ),
};
