import type { Opened } from '../core/editing/opened';
import type { Fault } from '../core/diagnostics/fault';
import type { Located } from '../core/diagnostics/yini-error';
import { faultsIn } from './check';
import { SCHEMA_CODES } from './codes';
import { pathOfUrl, stampOf } from './file-access';
import { Schema } from './schema';
import { schemaCommentsIn, type SchemaComment } from './schema-comment';
import { isLocal, readSchemaFile, SchemaError } from './schema-file';

interface Loaded {
  readonly outcome: Schema | SchemaError;
  /** By URL, the state of each file that went into it. */
  readonly stamps: ReadonlyMap<string, string | undefined>;
}

/** The schemas that files name in a comment. Each is compiled once, and again when it changes. */
export class NamedSchemas {
  private readonly loaded = new Map<string, Loaded>();

  /** `url` is that of the file. A schema that cannot be used is a fault at the comment. */
  faultsIn(opened: Opened, url: string): Fault[] {
    const { first, misplaced } = schemaCommentsIn(opened);
    const code = SCHEMA_CODES['misplaced-comment'];
    const warnings = misplaced ? [{ code, span: misplaced.span }] : [];
    if (first === undefined) return warnings;
    try {
      return [...faultsIn(opened, this.load(first, url)), ...warnings];
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      return [faultOf(error, first), ...warnings];
    }
  }

  /** Undefined also where the named one cannot be used. */
  schemaOf(located: Located, url: string): Schema | undefined {
    const { first } = schemaCommentsIn(located);
    try {
      return first && this.load(first, url);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      return undefined;
    }
  }

  /** The URLs of the files that a document's schema depends on, missing and faulty ones too. */
  filesOf(located: Located, url: string): string[] {
    const { first } = schemaCommentsIn(located);
    return first?.target ? [...this.current(first.target, url).stamps.keys()] : [];
  }

  /** Drops each schema that depends on the file at a URL, and says whether there was one. */
  forget(url: string): boolean {
    const { size } = this.loaded;
    for (const [root, { stamps }] of this.loaded)
      if ([...stamps.keys()].some((file) => isSameFile(file, url))) this.loaded.delete(root);
    return this.loaded.size < size;
  }

  private load({ target }: SchemaComment, base: string): Schema {
    if (target === '') throw new SchemaError({ code: SCHEMA_CODES.unreadable, variant: 'unnamed' });
    const { outcome } = this.current(target, base);
    if (outcome instanceof SchemaError) throw outcome;
    return outcome;
  }

  private current(target: string, base: string): Loaded {
    const url = urlOf(target, base);
    let loaded = this.loaded.get(url);
    if (!loaded || [...loaded.stamps].some(([file, stamp]) => stampOf(file) !== stamp))
      this.loaded.set(url, (loaded = loadFrom(url, target)));
    return loaded;
  }
}

/** Editors differ in which characters of a URL they escape. */
function isSameFile(url: string, other: string): boolean {
  try {
    return pathOfUrl(url) === pathOfUrl(other);
  } catch {
    return false;
  }
}

function urlOf(target: string, base: string): string {
  const isUrl = /^[a-z][\w+.-]+:\/\//i.test(target);
  // In a path, these signs are just characters; and a drive letter is no scheme.
  const reference = isUrl
    ? target
    : target.replace(/[%#?]/g, encodeURIComponent).replace(/^(?=[a-z]:[\\/])/i, '/');
  return URL.canParse(reference, base) ? new URL(reference, base).href : target;
}

function loadFrom(url: string, written: string): Loaded {
  const stamps = new Map(isLocal(url) ? [[url, stampOf(url)]] : []);
  try {
    const root = readSchemaFile(url, written);
    return { outcome: new Schema(root, (file) => stamps.set(file, stampOf(file))), stamps };
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    return { outcome: error, stamps };
  }
}

/** The fault stands in another file, so the help says where. */
function faultOf({ fault, file, line }: SchemaError, { span }: SchemaComment): Fault {
  if (file === undefined) return { ...fault, span };
  const { code, variant = '' } = fault;
  const wording = { ...code, ...code.variants?.[variant] };
  const place = `${file.url.split('/').at(-1)}${line === undefined ? '' : `:${line}`}`;
  return {
    code: { ...wording, help: `in {place}: ${wording.help}` },
    span,
    details: { ...fault.details, place },
  };
}
