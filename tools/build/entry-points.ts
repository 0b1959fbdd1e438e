import type { EntryPoints } from './output';

/** Each is an import of the package: `yini-toolkit`, `yini-toolkit/edit` and so on. */
export const LIBRARY: EntryPoints = {
  index: 'src/index.ts',
  config: 'src/api/config.ts',
  edit: 'src/api/edit.ts',
  formats: 'src/api/formats.ts',
  schema: 'src/api/schema.ts',
};

/** `yini-toolkit/lite`, which shares no built file with the others. */
export const LITE = 'src/api/lite.ts';

export const IMPORTS: EntryPoints = { ...LIBRARY, lite: LITE };

export const COMMAND = 'src/cli/main.ts';
