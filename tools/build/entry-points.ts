import type { EntryPoints } from './output';

/** Each is an import of the package: `yini-toolkit`, `yini-toolkit/edit` and so on. */
export const LIBRARY: EntryPoints = {
  index: 'src/index.ts',
  config: 'src/api/config.ts',
  edit: 'src/api/edit.ts',
  formats: 'src/api/formats.ts',
  schema: 'src/api/schema.ts',
};

export const COMMAND = 'src/cli/main.ts';
