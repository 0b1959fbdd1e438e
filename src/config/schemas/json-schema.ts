import { typeOf, valueAt } from '../../core/data/access';
import { fromJavaScript } from '../../core/data/from-javascript';
import type { Path } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import { SCHEMA_CODES } from '../../schema/codes';
import type { SchemaFault } from '../../schema/faults';
import { pathOfUrl } from '../../schema/file-access';
import { givenSchema } from '../../schema/given-schema';
import { typeNamed } from '../../schema/phrases';
import type { Schema } from '../../schema/schema';
import { SchemaError } from '../../schema/schema-file';
import { ConfigError } from '../config-error';
import { ofFile, published, worded } from '../diagnostics';
import type { Layers } from '../layers';
import { copyOf } from '../merge';
import type { Checker, Offer, SettingFault } from './checker';

export function jsonSchemaChecker(schema: Schema): Checker {
  const typesAt = (path: Path): string[] => {
    const { types, listedValues } = schema.guide.at(path);
    const named = types.map((type) => (type === 'integer' ? 'number' : typeNamed(type)));
    return [...named, ...listedValues.map(typeOf)];
  };

  const settingFaultOf = (fault: SchemaFault, layers: Layers): SettingFault => {
    const { code, path, details } = fault;
    // 1.5 is no integer, but it would be no better as text.
    const isFraction =
      typeof valueAt(layers.data, path) === 'number' && typesAt(path).includes('number');
    const isMissing = code === SCHEMA_CODES['missing-key'];
    return {
      ...fault,
      isOfType: code === SCHEMA_CODES['wrong-type'] && !isFraction,
      isOfDefault: !layers.has(path),
      missing: isMissing ? [...path, String(details?.name)] : undefined,
    };
  };

  // Any other type would pass in silence, since `maximum` and the like let other types through.
  const worthTrying = ({ path, readings }: Offer, { data }: Layers): Value[] | undefined => {
    const named = typesAt(path);
    const isNew = (valueAt(data, path) ?? null) === null;
    const { impliedTypes, defaults } = schema.guide.at(path);
    const implied = [...impliedTypes, ...defaults.filter((each) => each !== null).map(typeOf)];
    const types = named.length === 0 && isNew ? implied : named;
    if (types.length === 0) return undefined;
    return readings.filter((reading) => types.includes(typeOf(reading)));
  };

  const check: Checker['check'] = (layers) => {
    // The inner copy drops keys without a value, and the outer one unshares the schema's own.
    const config = copyOf(schema.withDefaults(copyOf(layers.data)));
    const isSecret = (path: Path): boolean => layers.has(path) && layers.at(path).source === 'env';
    const faults = schema.faultsIn(fromJavaScript(config, 'JSON Schema'), isSecret);
    return { config, faults: faults.map((fault) => settingFaultOf(fault, layers)) };
  };

  return {
    check,
    trialFaults: (layers) => check(layers).faults,
    keysAt: (paths) => paths.map((path) => schema.guide.at(path).keySet),
    worthTrying: (offers, layers) => offers.map((offer) => worthTrying(offer, layers)),
  };
}

/** For a schema that a program gives. Throws a `ConfigError` if it cannot be used. */
export function givenChecker(given: unknown, path?: string): Checker {
  try {
    return jsonSchemaChecker(givenSchema(given, path) as Schema);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const { file, fault, diagnostics } = error;
    const name = path === undefined || file === undefined ? path : pathOfUrl(file.url);
    const found = diagnostics.length > 0 ? diagnostics : [worded(fault)];
    throw new ConfigError(
      found.map((each) => published(ofFile(name ?? 'the schema', each, file?.located?.source))),
    );
  }
}
