import Ajv, { type Options } from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { childOf } from '../core/data/access';
import { SCHEMA_CODES } from './codes';
import { compareExactly } from './exact-values';
import { SchemaError, type SchemaFile } from './schema-file';
import { appendErrorsOfReferences, markTries } from './violations';

const DIALECTS = {
  'draft-07': { Validator: Ajv, address: /^https?:\/\/json-schema\.org\/draft-07\/schema#?$/ },
  '2020-12': {
    Validator: Ajv2020,
    address: /^https?:\/\/json-schema\.org\/draft\/2020-12\/schema#?$/,
  },
};

export type Dialect = keyof typeof DIALECTS;

/** Many schemas have patterns, such as `[\w\-]+\_`, that JavaScript takes only without the u flag. */
function lenientRegExp(pattern: string, flags: string): RegExp {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return new RegExp(pattern);
  }
}

const OPTIONS: Options = {
  allErrors: true,
  verbose: true,
  messages: false,
  logger: false,
  // JSON Schema ignores the keywords and formats that it does not know.
  strict: false,
  strictNumbers: true,
  ownProperties: true,
  // Done apart, for a fault with a place.
  validateSchema: false,
  code: { regExp: Object.assign(lenientRegExp, { code: 'lenientRegExp' }) },
};

export function validatorFor(dialect: Dialect): Ajv {
  const ajv = new DIALECTS[dialect].Validator(OPTIONS) as Ajv;
  addFormats(ajv, { keywords: false });
  compareExactly(ajv);
  markTries(ajv);
  appendErrorsOfReferences(ajv);
  return ajv;
}

export function declaredDialectOf(file: SchemaFile): Dialect | undefined {
  const declared = childOf(file.data, '$schema');
  if (typeof declared !== 'string') return undefined;
  const dialects = Object.keys(DIALECTS) as Dialect[];
  const dialect = dialects.find((name) => DIALECTS[name].address.test(declared));
  if (dialect) return dialect;
  const details = { file: declared };
  throw new SchemaError(
    { code: SCHEMA_CODES.invalid, variant: 'dialect', path: ['$schema'], details },
    file,
  );
}
