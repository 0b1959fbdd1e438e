// Puts violations into plain words, with one fault for each mistake.
import { childOf, describeType, typeOf } from '../core/data/access';
import type { Guesser } from '../core/text/nearest';
import type { Path } from '../core/data/path';
import { placeless, type DataFault } from '../core/diagnostics/yini-error';
import { isScalar, type Value } from '../core/data/value';
import { SCHEMA_CODES } from './codes';
import { sizeOf } from './evaluate/assertions';
import { firstRepeat } from './evaluate/exact-values';
import type { Violation } from './evaluate/violation';
import type { Guide } from './guide';
import { brief, counted, either, literalOf, subjectOf, typeNamed } from './phrases';

export interface SchemaFault extends DataFault {
  readonly path: Path;
  /** The key is at fault, not its value. */
  readonly isOfKey?: boolean;
  /** The key that was probably meant, where the object does not have it yet. */
  readonly meant?: string;
  /** The places in the data, besides its own, whose keys its wording shows. */
  readonly mentions?: readonly Path[];
  readonly related?: { readonly path: Path; readonly message: string };
}

export interface Context {
  readonly guide: Guide;
  readonly guesser: Guesser;
  /** Whether the value at a path must stay out of every message. */
  readonly isSecret?: (path: Path) => boolean;
}

/** A violation, with the value that it is about and the value of its keyword. */
interface Case extends Violation {
  readonly path: Path;
  readonly value: Value;
  readonly demand: Value;
  /** How messages name the value. */
  readonly found: string;
  readonly context: Context;
}

type Wording = (each: Case) => Omit<SchemaFault, 'path'> & Partial<SchemaFault>;

const SECRET = 'the given value';

/** A message is cut short before it comes to the end of this many keys or values. */
const MOST_NAMED = 125;

const WORDINGS: Readonly<Record<string, Wording | undefined>> = {
  type: wrongType,
  enum: wrongValue,
  const: wrongValue,
  minimum: outOfRange('at least'),
  maximum: outOfRange('at most'),
  exclusiveMinimum: outOfRange('greater than'),
  exclusiveMaximum: outOfRange('less than'),
  multipleOf: outOfRange('a multiple of'),
  minLength: wrongSize('at least'),
  maxLength: wrongSize('at most'),
  minItems: wrongSize('at least'),
  maxItems: wrongSize('at most'),
  items: wrongSize('at most'),
  additionalItems: wrongSize('at most'),
  unevaluatedItems: wrongSize('at most'),
  minProperties: wrongSize('at least'),
  maxProperties: wrongSize('at most'),
  pattern: wrongPattern,
  format: wrongPattern,
  required: missingKey,
  dependencies: missingKey,
  dependentRequired: missingKey,
  additionalProperties: unknownKey,
  unevaluatedProperties: unknownKey,
  propertyNames: invalidKey,
  uniqueItems: duplicateItem,
  contains: missingItem,
  oneOf: noMatch,
  anyOf: noMatch,
  not: () => ({ code: SCHEMA_CODES['not-allowed'], variant: 'not' }),
  false: () => ({ code: SCHEMA_CODES['not-allowed'], isOfKey: true }),
};

/** Several forms of a choice can share a violation, and it is put into words once. */
const worded = new WeakMap<Violation, SchemaFault>();

export function faultsOf(violations: readonly Violation[], context: Context): SchemaFault[] {
  const placeOf = ({ instance }: Violation): string => JSON.stringify(instance.path);
  const mistyped = new Map(
    violations.filter(({ keyword }) => keyword === 'type').map((each) => [placeOf(each), each]),
  );
  // Of a value of the wrong type, nothing more needs saying.
  const telling = violations.filter((each) => (mistyped.get(placeOf(each)) ?? each) === each);
  const faults = telling.map((violation) => {
    const fault = worded.get(violation) ?? faultOf(caseOf(violation, context));
    worded.set(violation, fault);
    return fault;
  });

  const misspelt = new Set(
    faults.flatMap(({ path, meant }) => (meant ? JSON.stringify([path.slice(0, -1), meant]) : [])),
  );
  const isMisspelt = ({ code, path, details }: SchemaFault): boolean =>
    code === SCHEMA_CODES['missing-key'] && misspelt.has(JSON.stringify([path, details?.name]));
  const distinct = new Map(
    faults.map((fault) => [JSON.stringify([fault.code.name, fault.path, fault.details]), fault]),
  );
  return [...distinct.values()].filter((fault) => !isMisspelt(fault));
}

function caseOf(violation: Violation, context: Context): Case {
  const { instance, keyword, subschema } = violation;
  const { path, value } = instance;
  const found = context.isSecret?.(path) && isScalar(value) ? SECRET : brief(value);
  return { path, value, found, demand: subschema.keywords[keyword], context, ...violation };
}

function faultOf(each: Case): SchemaFault {
  const { keyword } = each;
  const general = { code: SCHEMA_CODES['not-allowed'], variant: 'keyword', details: { keyword } };
  const fault = { path: each.path, ...(WORDINGS[keyword]?.(each) ?? general) };
  const details = { subject: subjectOf(fault.path), found: each.found, ...fault.details };
  return { ...fault, details };
}

/** What `type`, `enum` or `const` would have taken. */
function wantedBy({ keyword, demand }: Case): string[] {
  if (keyword !== 'type')
    return (keyword === 'enum' ? (demand as Value[]).slice(0, MOST_NAMED) : [demand]).map(
      literalOf,
    );
  return ([demand].flat() as string[]).map((type) => describeType(typeNamed(type)));
}

function wrongType(each: Case): ReturnType<Wording> {
  const { value } = each;
  // "Must be an integer, not a number" would puzzle.
  const found = typeof value === 'number' ? each.found : describeType(typeOf(value));
  return { code: SCHEMA_CODES['wrong-type'], details: { wanted: either(wantedBy(each)), found } };
}

function wrongValue(each: Case): ReturnType<Wording> {
  const { value, found, demand } = each;
  const { guesser } = each.context;
  const isGuessed = typeof value === 'string' && found !== SECRET && !guesser.isSpent;
  const wordOf = (allowed: Value): string => (typeof allowed === 'string' ? allowed : '');
  const similar = isGuessed
    ? guesser.nearest(value, [demand].flat().map(wordOf), Boolean)
    : undefined;
  return {
    code: SCHEMA_CODES['wrong-value'],
    variant: similar && 'similar',
    details: { wanted: either(wantedBy(each)), similar: literalOf(similar ?? '') },
  };
}

function outOfRange(bound: string): Wording {
  return ({ demand }) => ({
    code: SCHEMA_CODES['out-of-range'],
    details: { bound, limit: literalOf(demand) },
  });
}

function wrongSize(bound: 'at least' | 'at most'): Wording {
  return ({ value, demand, limit = Number(demand) }) => {
    const noun = typeof value === 'string' ? 'character' : Array.isArray(value) ? 'item' : 'key';
    const count = sizeOf(value);
    const remedy = count < limit ? `add ${limit - count}` : `remove ${count - limit}`;
    return {
      code: SCHEMA_CODES['wrong-size'],
      details: { bound, limit: counted(limit, noun), count, remedy },
    };
  };
}

function wrongPattern({ keyword, demand }: Case): ReturnType<Wording> {
  const details = { [keyword]: demand as string };
  return { code: SCHEMA_CODES['wrong-pattern'], variant: keyword, details };
}

function missingKey(each: Case): ReturnType<Wording> {
  const { key: name = '', dependent: other, instance, path, context } = each;
  const code = SCHEMA_CODES['missing-key'];
  if (other !== undefined) return { code, variant: 'dependent', details: { name, other } };
  const listed = context.guide.at(path).keySet;
  const similar = context.guesser.nearest(name, instance.keys, (key) => !listed.has(key));
  if (!similar) return { code, details: { name } };
  return { code, variant: 'similar', mentions: [[...path, similar]], details: { name, similar } };
}

function unknownKey(each: Case): ReturnType<Wording> {
  const { keyword, key: name = '', subschema, value, path, context } = each;
  const { guide, guesser } = context;
  const listed = keyword === 'additionalProperties' ? subschema.properties : guide.at(path).keys;
  const isOther = (key: string): boolean => key !== name;
  const meant = guesser.nearest(name, listed, (key) => childOf(value, key) === undefined);
  const similar = meant ?? guesser.nearest(name, listed, isOther);
  const others = listed.slice(0, MOST_NAMED).filter(isOther);
  return {
    code: SCHEMA_CODES['unknown-key'],
    variant: similar ? 'similar' : others.length === 0 ? 'unlisted' : undefined,
    path: [...path, name],
    isOfKey: true,
    meant,
    details: { name, similar: similar ?? '', keys: others.join(', ') },
  };
}

function invalidKey({ key: name = '', path, tries = [], context }: Case): ReturnType<Wording> {
  const fault = faultOf(caseOf(tries[0][0], context));
  const { message } = placeless({ ...fault, details: { ...fault.details, subject: '' } }, 'error');
  const details = { name, demand: message.trimStart() };
  return { code: SCHEMA_CODES['invalid-key'], path: [...path, name], isOfKey: true, details };
}

function duplicateItem({ value, path }: Case): ReturnType<Wording> {
  const [repeat, first] = firstRepeat(value as Value[]) as [number, number];
  return {
    code: SCHEMA_CODES['duplicate-item'],
    path: [...path, repeat],
    related: { path: [...path, first], message: 'the earlier item' },
  };
}

function missingItem({ subschema }: Case): ReturnType<Wording> {
  const { minContains = 1, maxContains } = subschema.keywords;
  const limit =
    maxContains === undefined
      ? `at least ${counted(Number(minContains), 'item')}`
      : `${minContains} to ${counted(Number(maxContains), 'item')}`;
  return { code: SCHEMA_CODES['missing-item'], details: { limit } };
}

/** One fault for all the branches, told from the one that the author most likely meant. */
function noMatch({ tries = [], path, context }: Case): ReturnType<Wording> {
  const code = SCHEMA_CODES['no-match'];
  const fitting = tries.flatMap((found, index) => (found.length === 0 ? index + 1 : []));
  if (fitting.length > 0)
    return { code, variant: 'several', details: { forms: fitting.join(' and ') } };
  const branches = tries.map((found) => {
    const cases = found.map((violation) => caseOf(violation, context));
    return { found, misfit: misfitOf(cases, path.length), tag: wrongTagOf(cases, path.length) };
  });
  const ofKind = branches.filter(({ misfit }) => !misfit);
  if (ofKind.length === 0) {
    const wanted = either(branches.flatMap(({ misfit }) => wantedBy(misfit as Case)));
    return { code, variant: 'choices', details: { wanted } };
  }
  const tags = ofKind.flatMap(({ tag }) => tag ?? []);
  const isOneTag = new Set(tags.map((tag) => tag.path.at(-1))).size === 1;
  if (isOneTag && tags.length === ofKind.length) {
    const details = { wanted: either(tags.flatMap(wantedBy)), found: tags[0].found };
    return { code, variant: 'choices', path: tags[0].path, details };
  }

  const likely = tags.length < ofKind.length ? ofKind.filter(({ tag }) => !tag) : ofKind;
  const [closest] = likely
    .map(({ found }) => faultsOf(found, context))
    .sort((a, b) => a.length - b.length);
  if (likely.length === 1 && closest.length === 1) return closest[0];
  const messages = closest.map((fault) => placeless(fault, 'error').message);
  const inner = closest.findIndex((fault) => fault.path.length > path.length);
  return {
    code,
    mentions: closest.flatMap((fault) => [fault.path, ...(fault.mentions ?? [])]),
    details: { count: tries.length, reasons: messages.join(', and ') },
    related: inner < 0 ? undefined : { path: closest[inner].path, message: messages[inner] },
  };
}

/** Shows that a branch is for another kind of value altogether. */
function misfitOf(cases: readonly Case[], depth: number): Case | undefined {
  const own = cases.filter(({ path }) => path.length === depth);
  return own.find(isOfListedValues) ?? own.find(({ keyword }) => keyword === 'type');
}

/** A member such as `kind = "file"` that shows that a branch is for another kind of object. */
function wrongTagOf(cases: readonly Case[], depth: number): Case | undefined {
  return cases.find(
    (each) =>
      each.path.length === depth + 1 && isOfListedValues(each) && wantedBy(each).length === 1,
  );
}

function isOfListedValues({ keyword }: Case): boolean {
  return keyword === 'const' || keyword === 'enum';
}
