// Which ports lack a role that an edition uses. Such a port refuses that edition's tables.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { EditionValue } from '../../src/yini/edition-value';

/** By port: the file with the list that it goes by. */
const ROLE_FILES = {
  Python: 'ports/python/src/yini_toolkit/_roles.py',
  Go: 'ports/go/internal/reader/roles.go',
  Java: 'ports/java/src/main/java/yini/tables/Role.java',
};

/** Each role starts a line there, as `"item":` or as `ITEM("item")`. */
const ROLE = /(?<=^[ \t]+")\w+(?=":)|(?<=^[ \t]+[A-Z_]+\(")\w+(?="\))/gm;

export function rolesUsedBy({ meanings }: EditionValue): string[] {
  return [...new Set(Object.values(meanings.rules).map(({ role }) => role))];
}

/** Says it on standard error. Generation goes on, since a port may get a role later than we do. */
export function tellOfLackingRoles(editions: readonly EditionValue[]): void {
  for (const [port, file] of Object.entries(ROLE_FILES)) {
    const path = join(__dirname, '../..', file);
    if (!existsSync(path)) continue;
    const known: string[] = readFileSync(path, 'utf8').match(ROLE) ?? [];
    for (const role of new Set(editions.flatMap(rolesUsedBy))) {
      if (known.includes(role)) continue;
      const users = editions.filter((edition) => rolesUsedBy(edition).includes(role));
      console.warn(
        `The ${port} port lacks the role "${role}", and so refuses the tables of ` +
          `${users.map(({ meanings }) => meanings.name).join(', ')}. Add it in ${file}.`,
      );
    }
  }
}
