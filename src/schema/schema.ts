import type Ajv from 'ajv';
import { MissingRefError, type AnySchema, type ValidateFunction } from 'ajv';
import { childOf, valuesIn } from '../core/data/access';
import type { Path } from '../core/data/path';
import { placeless, type DataFault } from '../core/diagnostics/yini-error';
import { entriesOf, isValueObject, objectFrom, type Value } from '../core/data/value';
import { SCHEMA_CODES } from './codes';
import { declaredDialectOf, validatorFor, type Dialect } from './dialects';
import { rounded } from './exact-values';
import { faultsOf, type SchemaFault } from './faults';
import { Guide } from './guide';
import { readSchemaFile, SchemaError, type SchemaFile } from './schema-file';
import { violationsOf } from './violations';

/** The dialect is settled before ajv is asked, and `$async` would make its verdict a promise. */
const WITHHELD_KEYWORDS = ['$schema', '$async'];

interface AddedFile extends SchemaFile {
  /** The address that ajv knows it by, which an `$id` can set apart from its place on disk. */
  readonly address: string;
  readonly schema: AnySchema;
}

/** A JSON Schema with all the local files that it refers to, ready to check data. */
export class Schema {
  readonly guide: Guide;
  private readonly files = new Map<string, AddedFile>();
  private readonly dialect: Dialect;
  private readonly ajv: Ajv;
  private readonly validate: ValidateFunction;

  /** Throws a `SchemaError`. `onRead` hears of each further file before it is read. */
  constructor(
    private readonly root: SchemaFile,
    private readonly onRead?: (url: string) => void,
  ) {
    [this.dialect, this.ajv] = dialectFor(root);
    try {
      this.add(root, root.url);
      this.validate = this.compile();
    } catch (error) {
      throw error instanceof SchemaError ? error : this.errorFor(error as Error);
    }
    this.guide = new Guide(this.ajv, this.validate);
  }

  faultsIn(data: Value): SchemaFault[] {
    try {
      return faultsBy(this.validate, data, this.guide);
    } catch (error) {
      throw error instanceof RangeError ? this.errorFor(error) : error;
    }
  }

  private compile(): ValidateFunction {
    for (;;) {
      try {
        return this.ajv.getSchema(this.root.url) as ValidateFunction;
      } catch (error) {
        if (!(error instanceof MissingRefError)) throw error;
        this.supply(error);
      }
    }
  }

  private supply({ missingRef, missingSchema }: MissingRefError): void {
    const { written = missingRef, holder, path } = this.referenceTo(missingRef) ?? {};
    const details = { file: written };
    const isKnown = this.ajv.schemas[missingSchema] ?? this.ajv.refs[missingSchema];
    // Under a remote `$id`, a relative reference still means the file beside its holder.
    const [location] = this.resolve((holder ?? this.root).url, written).split('#');
    if (isKnown || written.startsWith('#')) {
      const fault = { code: SCHEMA_CODES.invalid, variant: 'reference', path, details };
      throw new SchemaError(fault, holder);
    }
    const known = this.files.get(location);
    if (known) return void this.ajv.addSchema(known.schema, missingSchema);
    this.onRead?.(location);
    this.add(readSchemaFile(location, written, holder, path), missingSchema);
  }

  private add(file: SchemaFile, address: string): void {
    if (this.dialect === 'draft-07' && declaredDialectOf(file) === '2020-12') {
      const fault = { code: SCHEMA_CODES.invalid, variant: 'mixed', path: ['$schema'] };
      throw new SchemaError(fault, file);
    }
    const [fault] = faultsInSchema(this.ajv, file.data);
    if (fault) throw new SchemaError(invalidBy(fault), file);
    const { data } = file;
    const kept = isValueObject(data)
      ? objectFrom(entriesOf(data).filter(([key]) => !WITHHELD_KEYWORDS.includes(key)))
      : data;
    const schema = rounded(kept) as AnySchema;
    this.files.set(file.url, { ...file, address, schema });
    this.ajv.addSchema(schema, address);
  }

  /** ajv says what it misses, but not who asked for it. */
  private referenceTo(
    target: string,
  ): { written: string; holder: SchemaFile; path: Path } | undefined {
    for (const holder of this.files.values()) {
      for (const [path, written] of valuesIn(holder.data)) {
        if (path.at(-1) !== '$ref' || typeof written !== 'string') continue;
        const address = this.resolve(this.baseAt(holder, path), written);
        if (address.replace(/#\/?$/, '') === target) return { written, holder, path };
      }
    }
    return undefined;
  }

  private baseAt({ address, data }: AddedFile, path: Path): string {
    let base = address;
    let node: Value | undefined = data;
    for (const step of path) {
      const id = childOf(node, '$id');
      // ajv takes the `$id` of a whole file as it stands.
      if (typeof id === 'string') base = node === data ? id : this.resolve(base, id);
      node = childOf(node, step);
    }
    return base;
  }

  private resolve(base: string, reference: string): string {
    return this.ajv.opts.uriResolver.resolve(base, reference);
  }

  private errorFor(error: Error): SchemaError {
    const variant = error instanceof RangeError ? 'endless' : undefined;
    const details = { reason: error.message };
    return new SchemaError({ code: SCHEMA_CODES.invalid, variant, details }, this.root);
  }
}

/** Without a `$schema` it is 2020-12, unless it is valid only as draft-07. */
function dialectFor(file: SchemaFile): [Dialect, Ajv] {
  const declared = declaredDialectOf(file);
  if (declared) return [declared, validatorFor(declared)];
  const newer = validatorFor('2020-12');
  if (faultsInSchema(newer, file.data).length === 0) return ['2020-12', newer];
  const older = validatorFor('draft-07');
  return faultsInSchema(older, file.data).length === 0 ? ['draft-07', older] : ['2020-12', newer];
}

function faultsInSchema(ajv: Ajv, schema: Value): SchemaFault[] {
  const validate = ajv.getSchema(ajv.defaultMeta() as string) as ValidateFunction;
  return faultsBy(validate, schema, new Guide(ajv, validate));
}

function faultsBy(validate: ValidateFunction, data: Value, guide: Guide): SchemaFault[] {
  // A number finds its original through its holder, so the root gets one too.
  const parentData = rounded([data]) as Value[];
  const [rootData] = parentData as [object];
  const place = { parentData, parentDataProperty: 0, rootData, instancePath: '' };
  if (validate(rootData, { ...place, dynamicAnchors: {} })) return [];
  return faultsOf(violationsOf(validate.errors ?? []), { data, guide });
}

function invalidBy(fault: SchemaFault): DataFault {
  const { message: reason, help: advice } = placeless(fault, 'error');
  const { path } = fault;
  return { code: SCHEMA_CODES.invalid, variant: 'advised', path, details: { reason, advice } };
}
