import type { Value } from '../core/data/value';
import { SCHEMA_CODES } from './codes';
import { Compiler, type CompileOptions } from './compile/compiler';
import { METASCHEMAS, type Dialect } from './compile/dialects';
import type { Subschema } from './compile/subschema';
import { withDefaults } from './defaults';
import { violationsOf, type EvaluateOptions } from './evaluate/evaluate';
import { faultsOf, type Context, type SchemaFault } from './faults';
import { Guide } from './guide';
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
    const { root, reached } = this.refusingEndless(() => new Compiler(file, { faultIn, onRead }));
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

  faultsIn(data: Value, isSecret?: Context['isSecret']): SchemaFault[] {
    return this.refusingEndless(() =>
      faultsOf(violationsOf(this.root, data, this.options), { guide: this.guide, isSecret }),
    );
  }

  withDefaults(data: Value): Value {
    return withDefaults(data, [this.root]);
  }

  /** Whether a circle of references is ever entered depends on the data. */
  private refusingEndless<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new SchemaError({ code: SCHEMA_CODES.invalid, variant: 'endless' }, this.file);
    }
  }
}

function faultIn(schema: Value, dialect: Dialect): SchemaFault | undefined {
  const url = dialect.address;
  const metaschema =
    metaschemas.get(dialect) ?? new Schema({ url, data: METASCHEMAS.get(url) as Value });
  metaschemas.set(dialect, metaschema);
  return metaschema.faultsIn(schema).at(0);
}
