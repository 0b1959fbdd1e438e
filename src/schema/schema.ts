import type { Path } from '../core/data/path';
import type { Value } from '../core/data/value';
import { LIMIT_CODES } from '../core/diagnostics/fault';
import { Guesser } from '../core/text/nearest';
import { SCHEMA_CODES } from './codes';
import { Compiler, type CompileOptions } from './compile/compiler';
import { METASCHEMAS, type Dialect } from './compile/dialects';
import { PatternOverflow, type Subschema } from './compile/subschema';
import { withDefaults } from './defaults';
import { Overflow, violationsOf, type EvaluateOptions } from './evaluate/evaluate';
import { faultsOf, type Context, type SchemaFault } from './faults';
import { Guide } from './guide';
import { subjectOf } from './phrases';
import { SchemaError, type SchemaFile } from './schema-file';

const metaschemas = new Map<Dialect, Schema>();

/** A JSON Schema with all the local files that it refers to, ready to check data. */
export class Schema {
  readonly guide: Guide;
  private readonly root: Subschema;
  private readonly options: EvaluateOptions;

  /** Throws a `SchemaError`. `onRead` hears of each further file before it is looked for. */
  constructor(
    private readonly file: SchemaFile,
    onRead?: CompileOptions['onRead'],
  ) {
    const { root, reached } = compiled(file, onRead);
    this.root = root;
    this.guide = new Guide([root]);
    this.options = {
      tracksEvaluated: [...reached].some(
        (each) => each.has('unevaluatedItems') || each.has('unevaluatedProperties'),
      ),
      // A metaschema's formats would refuse references and patterns that work, and are common.
      assertsFormats: !METASCHEMAS.has(file.url),
    };
  }

  /** Whether a circle of references is ever entered depends on the data, so this may throw too. */
  faultsIn(data: Value, isSecret?: Context['isSecret']): SchemaFault[] {
    try {
      const context = { guide: this.guide, guesser: new Guesser(), isSecret };
      return faultsOf(violationsOf(this.root, data, this.options), context);
    } catch (error) {
      if (error instanceof RangeError) return [pastLimit(error, [])];
      if (!(error instanceof Overflow)) throw error;
      if (!error.isEndless) return [pastLimit(error.cause, error.path)];
      throw new SchemaError({ code: SCHEMA_CODES.invalid, variant: 'endless' }, this.file);
    }
  }

  withDefaults(data: Value): Value {
    try {
      return withDefaults(data, [this.root]);
    } catch (error) {
      // The check meets the same key, and tells of it.
      if (error instanceof PatternOverflow) return data;
      throw error;
    }
  }
}

function compiled(file: SchemaFile, onRead: CompileOptions['onRead']): Compiler {
  try {
    return new Compiler(file, { faultIn, onRead });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const details = { reason: 'its parts nest too deep' };
    throw new SchemaError({ code: SCHEMA_CODES.invalid, details }, file);
  }
}

/** It is the only fault, since under `not` or a choice no other verdict would be certain. */
function pastLimit(error: RangeError, path: Path): SchemaFault {
  const fault = { code: LIMIT_CODES['schema-check'], path };
  const subject = subjectOf(path);
  return error instanceof PatternOverflow
    ? { ...fault, variant: 'pattern', details: { subject, pattern: error.pattern } }
    : { ...fault, details: { subject } };
}

function faultIn(schema: Value, dialect: Dialect): SchemaFault | undefined {
  const url = dialect.address;
  const metaschema =
    metaschemas.get(dialect) ?? new Schema({ url, data: METASCHEMAS.get(url) as Value });
  metaschemas.set(dialect, metaschema);
  return metaschema.faultsIn(schema).at(0);
}
