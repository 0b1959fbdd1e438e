// The keywords that apply subschemas or look at keys. They stand in the order in which they run.
// The common ones loop by index: an iterator takes so much of the stack that the deepest data would not fit.
import { isValueObject, type Value, type ValueObject } from '../../core/data/value';
import { fragmentOf, type Subschema } from '../compile/subschema';
import { fits, type Evaluation, type Outcome } from './evaluation';
import { Instance } from './violation';

export interface Applicator {
  /** It runs once for a subschema that has any of these. */
  readonly keywords: readonly string[];
  readonly apply: (evaluation: Evaluation) => void;
}

export const APPLICATORS: readonly Applicator[] = [
  { keywords: ['$dynamicRef'], apply: dynamicRef },
  { keywords: ['$ref'], apply: ref },
  { keywords: ['not'], apply: not },
  { keywords: ['anyOf'], apply: anyOf },
  { keywords: ['oneOf'], apply: oneOf },
  { keywords: ['allOf'], apply: allOf },
  { keywords: ['if'], apply: condition },
  { keywords: ['prefixItems', 'items'], apply: items },
  { keywords: ['contains'], apply: contains },
  { keywords: ['required'], apply: required },
  { keywords: ['propertyNames'], apply: propertyNames },
  { keywords: ['properties', 'patternProperties', 'additionalProperties'], apply: members },
  { keywords: ['dependencies', 'dependentRequired', 'dependentSchemas'], apply: dependencies },
  { keywords: ['unevaluatedItems'], apply: unevaluatedItems },
  { keywords: ['unevaluatedProperties'], apply: unevaluatedProperties },
];

function ref(evaluation: Evaluation): void {
  evaluation.require(evaluation.subschema.targets.$ref as Subschema);
}

/** It is a plain reference, unless it leads to a `$dynamicAnchor` by that anchor's name. */
function dynamicRef(evaluation: Evaluation): void {
  const { subschema, scope } = evaluation;
  const target = subschema.targets.$dynamicRef as Subschema;
  const name = fragmentOf(subschema.keywords.$dynamicRef as string);
  evaluation.require((target.keywords.$dynamicAnchor === name && scope.get(name)) || target);
}

function not(evaluation: Evaluation): void {
  if (fits(evaluation.attempt(evaluation.subschema.child('not')))) evaluation.report('not');
}

function anyOf(evaluation: Evaluation): void {
  const outcomes: Outcome[] = [];
  const forms = evaluation.subschema.under('anyOf');
  for (let index = 0; index < forms.length; index++) {
    const outcome = evaluation.attempt(forms[index]);
    if (fits(outcome) && evaluation.evaluated === undefined) return;
    outcomes.push(outcome);
  }
  settleChoice(evaluation, 'anyOf', outcomes, outcomes.some(fits));
}

function oneOf(evaluation: Evaluation): void {
  const outcomes: Outcome[] = [];
  for (const form of evaluation.subschema.under('oneOf')) outcomes.push(evaluation.attempt(form));
  settleChoice(evaluation, 'oneOf', outcomes, outcomes.filter(fits).length === 1);
}

function settleChoice(
  evaluation: Evaluation,
  keyword: string,
  outcomes: readonly Outcome[],
  holds: boolean,
): void {
  for (const outcome of outcomes) if (!holds || fits(outcome)) evaluation.takeEvaluated(outcome);
  if (!holds) evaluation.report(keyword, { tries: outcomes.map((each) => [...each.violations]) });
}

function allOf(evaluation: Evaluation): void {
  const parts = evaluation.subschema.under('allOf');
  for (let index = 0; index < parts.length; index++) evaluation.require(parts[index]);
}

function condition(evaluation: Evaluation): void {
  const { subschema } = evaluation;
  const outcome = evaluation.attempt(subschema.child('if'));
  if (fits(outcome)) evaluation.takeEvaluated(outcome);
  const branch = fits(outcome) ? 'then' : 'else';
  if (subschema.has(branch)) evaluation.require(subschema.child(branch));
}

function items(evaluation: Evaluation): void {
  const { subschema, instance } = evaluation;
  if (!Array.isArray(instance.value)) return;
  const { length } = instance.value;
  const { 0: firstKeyword, 1: restKeyword } = subschema.itemKeywords;
  const first = subschema.has(firstKeyword) ? subschema.under(firstKeyword) : [];
  const rest = subschema.has(restKeyword) ? subschema.child(restKeyword) : undefined;
  const isTooLong = first.length > 0 && length > first.length && rest?.value === false;
  if (isTooLong) evaluation.report(restKeyword, { limit: first.length });
  for (let index = 0; index < length; index++) {
    const forItem = first.at(index) ?? rest;
    if (forItem === undefined) return;
    if (isTooLong && forItem === rest) evaluation.evaluated?.add(index);
    else evaluation.requireAt(index, forItem);
  }
}

function contains(evaluation: Evaluation): void {
  const { subschema, instance } = evaluation;
  if (!Array.isArray(instance.value)) return;
  const { minContains = 1, maxContains = Infinity } = subschema.keywords;
  let count = 0;
  for (const index of instance.value.keys()) {
    if (!fits(evaluation.attempt(subschema.child('contains'), instance.child(index)))) continue;
    evaluation.evaluated?.add(index);
    count++;
  }
  if (count < Number(minContains) || count > Number(maxContains)) evaluation.report('contains');
}

function unevaluatedItems(evaluation: Evaluation): void {
  const { subschema, instance, evaluated } = evaluation;
  if (!Array.isArray(instance.value)) return;
  const rest = subschema.child('unevaluatedItems');
  const left = [...instance.value.keys()].filter((index) => !evaluated?.has(index));
  const isTooLong = rest.value === false && left[0] + left.length === instance.value.length;
  if (isTooLong) evaluation.report('unevaluatedItems', { limit: left[0] });
  for (const index of left) {
    if (isTooLong) evaluated?.add(index);
    else evaluation.requireAt(index, rest);
  }
}

function required(evaluation: Evaluation): void {
  for (const key of missingIn(evaluation.instance.value, evaluation.subschema.keywords.required))
    evaluation.report('required', { key });
}

function propertyNames(evaluation: Evaluation): void {
  for (const key of evaluation.instance.keys) {
    const forNames = evaluation.subschema.child('propertyNames');
    const outcome = evaluation.attempt(forNames, new Instance(key));
    if (!fits(outcome))
      evaluation.report('propertyNames', { key, tries: [[...outcome.violations]] });
  }
}

function members(evaluation: Evaluation): void {
  const { subschema } = evaluation;
  for (const key of evaluation.instance.keys) {
    const listed = subschema.forKey(key);
    for (const forMember of listed) evaluation.requireAt(key, forMember);
    if (listed.length === 0 && subschema.has('additionalProperties'))
      unlistedMember(evaluation, 'additionalProperties', key);
  }
}

function unevaluatedProperties(evaluation: Evaluation): void {
  for (const key of evaluation.instance.keys)
    if (!evaluation.evaluated?.has(key)) unlistedMember(evaluation, 'unevaluatedProperties', key);
}

function unlistedMember(evaluation: Evaluation, keyword: string, key: string): void {
  const forMember = evaluation.subschema.child(keyword);
  if (forMember.value !== false) return evaluation.requireAt(key, forMember);
  evaluation.report(keyword, { key });
  evaluation.evaluated?.add(key);
}

/** 2020-12 split `dependencies` in two. Schemas that still use it mean it, so it counts there too. */
function dependencies(evaluation: Evaluation): void {
  const { subschema, instance } = evaluation;
  if (!isValueObject(instance.value)) return;
  for (const keyword of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
    const demands = (subschema.keywords[keyword] ?? {}) as ValueObject;
    for (const [dependent, demand] of Object.entries(demands)) {
      if (!Object.hasOwn(instance.value, dependent)) continue;
      if (Array.isArray(demand))
        for (const key of missingIn(instance.value, demand))
          evaluation.report(keyword, { key, dependent });
      else evaluation.require(subschema.child(keyword).child(dependent));
    }
  }
}

function missingIn(value: Value, keys: Value): string[] {
  return isValueObject(value) ? (keys as string[]).filter((key) => !Object.hasOwn(value, key)) : [];
}
