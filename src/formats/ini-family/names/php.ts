// PHP itself knows a directive by its key alone: to it, the headers of php.ini are only headings.
import type { Path } from '../../../core/data/path';
import type { Unheeded } from '../flaws';
import { isSamePath } from '../edit/statements';
import { keyPathOf, type Entry, type Statement } from '../read/statement';
import { LOADERS, PLAIN_DIRECTIVES, PREFIXES } from './php-directives';

/** Their entries hold for one folder or host, and so do those of every section below them. */
const SCOPED_SECTION = /^(path|host)./i;
const MAIN_SECTION = 'php';

interface Directive {
  /** None above the first header. */
  readonly section: string | undefined;
  readonly name: string;
  readonly path: Path;
}

export function isScoped(section: string): boolean {
  return SCOPED_SECTION.test(section);
}

/** The entries of a directive, or the place for it. None if the name starts with a section's. */
export function directivesNamed(name: string, statements: readonly Statement[]): Path[] {
  const file = new PhpFile(statements);
  if (file.sections.includes(name)) return [];
  const found = file.pathsOf(name);
  if (found.length > 0) return found;
  if (!file.startsWithPrefix(name)) return [];
  const home = file.homeOf(prefixOf(name));
  return [home === undefined ? [name] : [home, name]];
}

/** Why PHP would not start with the value of a key, if it would not. */
export function unheededDirective(
  key: Path,
  statements: readonly Statement[],
): Unheeded | undefined {
  const file = new PhpFile(statements);
  const name = String(key.at(-1));
  const isMeantScoped = key.length > 1 && isScoped(String(key[0]));
  if (isMeantScoped || LOADERS.has(name) || !(file.configuresPhp || isKnown(name)))
    return undefined;
  const own = statements.findLast(
    (each) => each.kind === 'entry' && isSamePath(keyPathOf(each), key),
  );
  if (own === undefined) return undefined;
  if (statements.indexOf(own) >= file.end) return 'scoped';
  return isSamePath(file.pathsOf(name).at(-1) as Path, key) ? undefined : 'later';
}

class PhpFile {
  /** The number of statements that hold for all scripts. Only those count here. */
  readonly end: number;
  readonly sections: string[];
  private readonly directives: Directive[];

  constructor(statements: readonly Statement[]) {
    const scoped = statements.findIndex(
      ({ kind, path }) => kind === 'header' && isScoped(String(path[0])),
    );
    this.end = scoped < 0 ? statements.length : scoped;
    const general = statements.slice(0, this.end);
    this.sections = general.flatMap(({ kind, path }) => (kind === 'header' ? String(path[0]) : []));
    this.directives = general.flatMap((each) => (each.kind === 'entry' ? directiveOf(each) : []));
  }

  pathsOf(name: string): Path[] {
    return this.directives.filter((each) => each.name === name).map(({ path }) => path);
  }

  /** Whether what precedes the first dot of a new name is part of that name, and no section. */
  startsWithPrefix(name: string): boolean {
    const word = prefixOf(name);
    const rest = name.slice(word.length + 1);
    const isWord =
      word !== '' && word === word.toLowerCase() && word !== MAIN_SECTION && !isScoped(word);
    const isIndexed = this.pathsOf(word).some((path) => path.length === 1);
    if (!isWord || isIndexed || prefixOf(rest) === word) return false;
    const isInSection = (key: string): boolean =>
      this.pathsOf(key).some((path) => path.length > 1 && path[0] === word);
    if (isInSection(rest)) return false;
    if (this.relativeOf(word)) return true;
    const plain = this.directives.filter((each) => each.section !== undefined && isPlain(each));
    const isSection = plain.some(({ section }) => section === word);
    if (PREFIXES.has(word)) return !isSection || this.configuresPhp;
    return !isSection && !isKnown(rest) && (plain.length === 0 || this.configuresPhp);
  }

  /** The section of the directives with a prefix, or else the one that is named after it. */
  homeOf(prefix: string): string | undefined {
    const named = (name: string): string | undefined =>
      this.sections.findLast((section) => section.toLowerCase() === name);
    const relative = this.relativeOf(prefix);
    return relative ? relative.section : (named(prefix) ?? named(MAIN_SECTION));
  }

  /** Otherwise it may be an application's, whose `parse_ini_file` does tell the sections apart. */
  get configuresPhp(): boolean {
    return (
      this.sections.some((section) => section.toLowerCase() === MAIN_SECTION) ||
      this.directives.some(({ name }) => isKnown(name))
    );
  }

  private relativeOf(prefix: string): Directive | undefined {
    return this.directives.findLast(({ name }) => name.startsWith(`${prefix}.`));
  }
}

function directiveOf(entry: Entry): Directive {
  const path = keyPathOf(entry);
  return { section: path.at(-2) as string | undefined, name: String(path.at(-1)), path };
}

function isPlain({ name }: Directive): boolean {
  return !name.includes('.') && !LOADERS.has(name);
}

function isKnown(name: string): boolean {
  return PLAIN_DIRECTIVES.has(name) || LOADERS.has(name) || PREFIXES.has(prefixOf(name));
}

/** Empty for a name without a dot. */
function prefixOf(name: string): string {
  return name.slice(0, Math.max(name.indexOf('.'), 0));
}
