import type { Command } from '../arguments/command';
import { DRY_RUN_FLAG, editInPlace } from '../files/rewrite';

export const command: Command<typeof DRY_RUN_FLAG> = {
  summary: 'Remove a key, an item or a section in place',
  details:
    'In YINI, the comments on its lines and those straight above it go with it. ' +
    'In VSML, --option line=N in place of the path deletes that line.',
  examples: {
    'yini delete app.yini Server.port': 'Remove a key',
    "yini delete app.yini 'Server.origins[0]'": 'Remove the first item of a list',
  },
  operands: ['<file>', '<path>'],
  replacesLastOperand: ({ option = [] }) => option.some(([name]) => name === 'line'),
  flags: DRY_RUN_FLAG,
  run: (call) => editInPlace(call, (document) => document.delete(call.operands[1] ?? '')),
};
