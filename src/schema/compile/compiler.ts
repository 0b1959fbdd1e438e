// Follows the references of a schema through local files, and refuses a schema that cannot be used.
import { childOf, isSameData, withValueAt } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import { isValueObject, type Value } from '../../core/data/value';
import { placeless, type DataFault } from '../../core/diagnostics/yini-error';
import { SCHEMA_CODES } from '../codes';
import { stampOf } from '../file-access';
import { isLocal, readSchemaFile, SchemaError, type SchemaFile } from '../schema-file';
import { declaredDialectOf, DIALECTS, DRAFT_2020, METASCHEMAS, type Dialect } from './dialects';
import { Identifiers } from './identifiers';
import { addressOf, fragmentOf, REFERENCES, Subschema, type Reference } from './subschema';

export interface CompileOptions {
  /** The first fault of a schema against the metaschema of a dialect. */
  faultIn(schema: Value, dialect: Dialect): DataFault | undefined;
  /** Hears of each further file before it is looked for. */
  onRead?(url: string): void;
}

type Link = readonly [holder: Subschema, keyword: Reference];

export class Compiler {
  readonly root: Subschema;
  /** All that a check can come to. A broken reference anywhere else does no harm. */
  readonly reached = new Set<Subschema>();
  private readonly links: Link[] = [];
  private readonly files = new Map<string, Subschema>();
  private readonly checked = new Set<Subschema>();
  private readonly identifiers = new Identifiers();

  /** Throws a `SchemaError`. */
  constructor(
    file: SchemaFile,
    private readonly options: CompileOptions,
  ) {
    this.root = this.addFile(file, file.url, DRAFT_2020);
    this.reach(this.root);
    // An `$id` in another file can be asked for only once that file has been read.
    const waiting: Link[] = [];
    while (this.links.length + waiting.length > 0) {
      for (const link of this.links.splice(0))
        if (!this.follow(link, this.nearby(link))) waiting.push(link);
      if (this.links.length > 0) continue;
      const open = waiting.filter((link) => !this.follow(link, this.elsewhere(link)));
      if (open.length > 0 && open.length === waiting.length) this.refuseMissing(open[0]);
      waiting.splice(0, Infinity, ...open);
    }
  }

  /** Without a `$schema` a file has the likely dialect, unless it is valid only in the other. */
  private addFile(file: SchemaFile, address: string, likely: Dialect): Subschema {
    const isValidAs = (dialect: Dialect): boolean => !this.options.faultIn(file.data, dialect);
    const dialect =
      declaredDialectOf(file.data) ??
      [likely, ...DIALECTS.filter((other) => other !== likely)].find(isValidAs) ??
      likely;
    const root = new Subschema(file, [], file.data, { address, dialect });
    refuseUnknownDialect(root);
    this.files.set(file.url, root);
    if (!METASCHEMAS.has(file.url)) this.check(root);
    this.identifiers.add(root);
    return root;
  }

  /** A part in another dialect is left out, and checked when it is reached. */
  private check(schema: Subschema): void {
    const { dialect } = schema.resource;
    let data = schema.value;
    const cover = (part: Subschema): void => {
      if (part.resource.dialect !== dialect) {
        data = withValueAt(data, part.path.slice(schema.path.length), true) as Value;
        return;
      }
      this.checked.add(part);
      for (const keyword of isValueObject(part.value) ? Object.keys(part.value) : [])
        if (isInMetaschema(keyword, dialect)) part.under(keyword).forEach(cover);
    };
    cover(schema);
    const fault = this.options.faultIn(data, dialect);
    if (fault === undefined) return;
    const { message: reason, help: advice } = placeless(fault, 'error');
    throw invalid(schema, fault.path ?? [], { variant: 'advised', details: { reason, advice } });
  }

  private reach(subschema: Subschema): void {
    if (this.reached.has(subschema)) return;
    this.reached.add(subschema);
    const { resource, file, keywords } = subschema;
    refuseUnknownDialect(resource.root);
    if (!this.checked.has(subschema) && !METASCHEMAS.has(file.url)) this.check(subschema);
    refuseBrokenPatterns(subschema);
    for (const keyword of REFERENCES)
      if (subschema.has(keyword)) this.links.push([subschema, keyword]);
    for (const keyword of Object.keys(keywords))
      if (isApplied(keyword, subschema))
        for (const inner of subschema.under(keyword)) this.reach(inner);
    for (const anchored of resource.dynamicAnchors.values()) this.reach(anchored);
  }

  /** Whether there was a resource to look in. */
  private follow(link: Link, roots: readonly Subschema[]): boolean {
    if (roots.length === 0) return false;
    const [holder, keyword] = link;
    const written = writtenIn(link);
    const errorAs = (variant: string): SchemaError =>
      invalid(holder, [keyword], { variant, details: { file: written } });
    if (!areAlike(roots)) throw errorAs('ambiguous');
    const targets = this.identifiers.within(roots[0], fragmentOf(written));
    if (targets.length === 0) throw errorAs('reference');
    if (!areAlike(targets)) throw errorAs('ambiguous');
    holder.targets[keyword] = targets[0];
    this.reach(targets[0]);
    return true;
  }

  /** The holder's own file comes first, then the file at the address, then the one beside it. */
  private nearby(link: Link): Subschema[] {
    const [{ resource, file }] = link;
    const { address, beside } = addressesOf(link);
    if (address === resource.address) return [resource.root];
    const own = this.identifiers.at(address).filter((each) => each.file === file);
    if (own.length > 0) return own;
    const url = [address, beside].find((each) => this.exists(each));
    if (url === undefined) return [];
    // A local copy of a remote schema goes on under its remote address.
    const base = isLocal(address) ? url : address;
    const root = this.files.get(url) ?? this.addFile(this.read(url, link), base, resource.dialect);
    this.identifiers.addAddress(base, root);
    return [root];
  }

  private elsewhere(link: Link): Subschema[] {
    return this.identifiers.at(addressesOf(link).address);
  }

  private exists(url: string): boolean {
    if (this.files.has(url) || METASCHEMAS.has(url)) return true;
    if (!isLocal(url)) return false;
    this.options.onRead?.(url);
    return stampOf(url) !== undefined;
  }

  private read(url: string, link: Link): SchemaFile {
    const [{ file, path }, keyword] = link;
    const data = METASCHEMAS.get(url);
    return data ? { url, data } : readSchemaFile(url, writtenIn(link), file, [...path, keyword]);
  }

  /** The attempt to read it says why it cannot be had. */
  private refuseMissing(link: Link): never {
    this.read(addressesOf(link).beside, link);
    const [holder, keyword] = link;
    throw invalid(holder, [keyword], { variant: 'reference', details: { file: writtenIn(link) } });
  }
}

function writtenIn([holder, keyword]: Link): string {
  return holder.keywords[keyword] as string;
}

/** Where a reference leads from the holder's `$id`, and where from its place on disk. */
function addressesOf(link: Link): { address: string; beside: string } {
  const [{ resource, file }] = link;
  const written = writtenIn(link);
  const beside = addressOf(written, file.url) ?? written;
  return { address: addressOf(written || '#', resource.address) ?? beside, beside };
}

/** Copies in two files can still differ, by what their references find beside them. */
function areAlike([first, ...others]: readonly Subschema[]): boolean {
  const folderOf = ({ file }: Subschema): string | undefined => addressOf('.', file.url);
  return others.every(
    (other) => folderOf(other) === folderOf(first) && isSameData(other.value, first.value),
  );
}

function isApplied(keyword: string, subschema: Subschema): boolean {
  if (keyword === 'then' || keyword === 'else') return subschema.has('if');
  if (keyword === 'additionalItems') return subschema.itemKeywords.includes(keyword);
  return keyword !== '$defs' && keyword !== 'definitions';
}

function isInMetaschema(keyword: string, dialect: Dialect): boolean {
  return keyword === '$defs' ? dialect === DRAFT_2020 : !dialect.foreignKeywords.includes(keyword);
}

function refuseUnknownDialect(root: Subschema): void {
  const declared = childOf(root.value, '$schema');
  if (typeof declared === 'string' && !declaredDialectOf(root.value))
    throw invalid(root, ['$schema'], { variant: 'dialect', details: { file: declared } });
}

function refuseBrokenPatterns(subschema: Subschema): void {
  const { pattern, patternProperties } = subschema.keywords;
  const compile = (text: string, path: Path): void => {
    try {
      subschema.regExp(text);
    } catch (error) {
      throw invalid(subschema, path, { details: { reason: (error as SyntaxError).message } });
    }
  };
  if (typeof pattern === 'string') compile(pattern, ['pattern']);
  for (const key of Object.keys(patternProperties ?? {})) compile(key, ['patternProperties', key]);
}

function invalid(
  { file, path }: Subschema,
  within: Path,
  wording: Pick<DataFault, 'variant' | 'details'>,
): SchemaError {
  const fault = { code: SCHEMA_CODES.invalid, path: [...path, ...within], ...wording };
  return new SchemaError(fault, file);
}
