import type { CompiledEdition } from '../compile/compile';
import { DEFAULT_EDITION, MAIN_GRAMMAR } from '../compile/editions';
import { folderOf, NOTICE, type File } from './modules';

/** The modules through which the code finds every edition, so that it need not name one. */
export function indexFiles(editions: readonly CompiledEdition[]): File[] {
  const isMain = ({ grammarName }: CompiledEdition): boolean => grammarName === MAIN_GRAMMAR;
  const others = editions.filter((each) => !isMain(each) && each.meanings.name !== DEFAULT_EDITION);
  const named = [
    ...editions.filter(isMain),
    ...others.toSorted((a, b) =>
      b.grammarName.localeCompare(a.grammarName, 'en', { numeric: true }),
    ),
  ];
  const names = `${NOTICE}
/** The newest released edition, then the others from the newest down. */
export const EDITIONS = ${JSON.stringify(named.map((each) => each.meanings.name))} as const;

export type EditionName = (typeof EDITIONS)[number];
`;
  const loader = (each: CompiledEdition): string =>
    `  '${each.meanings.name}': () => require('../${folderOf(each.grammarName)}/edition'),`;
  const loaders = `${NOTICE}
import type { EditionName } from './edition-names';

export const LOADERS: Record<EditionName, () => typeof import('./edition')> = {
${named.map(loader).join('\n')}
};
`;
  const reference = (each: CompiledEdition): string =>
    `  '${each.meanings.name}': () => require('../${folderOf(each.grammarName)}/reference'),`;
  const references = `${NOTICE}
import type { Grammar } from '../../src/core/engine/contract';

export const REFERENCES: Record<string, Grammar['loadReference']> = {
${editions.map(reference).join('\n')}
};
`;
  return [
    ['yini/references.ts', references],
    ['yini/edition-names.ts', names],
    ['yini/editions.ts', loaders],
  ];
}
