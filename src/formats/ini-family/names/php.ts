// PHP itself knows a directive by its key alone: to it, the headers of php.ini are only headings.
import type { Path } from '../../../core/data/path';
import { keyPathOf, type Entry, type Statement } from '../read/statement';

/** Their entries hold for one folder or host, and so do those of every section below them. */
const SCOPED_SECTION = /^(path|host)./i;
const MAIN_SECTION = 'php';
/** They load an extension, and so may stand in a section that is named after it. */
const LOADERS = ['extension', 'zend_extension'];
/** What stands before the dot in the directives that come with PHP. */
const PREFIXES = new Set(
  `arg_separator assert bcmath cgi cli cli_server com curl date dba exif fastcgi ffi fiber filter gd
  highlight iconv imap intl ldap mail mbstring mysqli mysqlnd oci8 odbc opcache openssl pcre pdo
  pdo_mysql pdo_odbc pgsql phar session soap sqlite3 syslog sysvshm tidy url_rewriter user_ini zend
  zlib`.split(/\s+/),
);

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
  const [prefix, next] = name.split('.');
  if (next === undefined || next === prefix || !file.hasPrefix(prefix)) return [];
  const home = file.homeOf(prefix);
  return [home === undefined ? [name] : [home, name]];
}

class PhpFile {
  /** Of the part that holds for all scripts, as are the directives. */
  readonly sections: string[];
  private readonly directives: Directive[];

  constructor(statements: readonly Statement[]) {
    const end = statements.findIndex(
      ({ kind, path }) => kind === 'header' && isScoped(String(path[0])),
    );
    const general = end < 0 ? statements : statements.slice(0, end);
    this.sections = general.flatMap(({ kind, path }) => (kind === 'header' ? String(path[0]) : []));
    this.directives = general.flatMap((each) => (each.kind === 'entry' ? directiveOf(each) : []));
  }

  pathsOf(name: string): Path[] {
    return this.directives.filter((each) => each.name === name).map(({ path }) => path);
  }

  /** Whether a word before a dot is part of a directive's name, and not the name of a section. */
  hasPrefix(word: string): boolean {
    if (word !== word.toLowerCase() || word === MAIN_SECTION || isScoped(word)) return false;
    if (this.pathsOf(word).some((path) => path.length === 1)) return false;
    if (this.relativeOf(word)) return true;
    if (this.directives.some((each) => each.section === word && isPlain(each))) return false;
    return PREFIXES.has(word) || !this.isOfApplication;
  }

  /** The section of the directives with a prefix, or else the one that is named after it. */
  homeOf(prefix: string): string | undefined {
    const named = (name: string): string | undefined =>
      this.sections.findLast((section) => section.toLowerCase() === name);
    const relative = this.relativeOf(prefix);
    return relative ? relative.section : (named(prefix) ?? named(MAIN_SECTION));
  }

  /** An application gives its file to `parse_ini_file`, and does tell the sections apart. */
  private get isOfApplication(): boolean {
    return (
      this.directives.some((each) => each.section !== undefined && isPlain(each)) &&
      ![...PREFIXES].some((prefix) => this.relativeOf(prefix)) &&
      !this.sections.some((section) => section.toLowerCase() === MAIN_SECTION)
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
  return !name.includes('.') && !LOADERS.includes(name);
}
