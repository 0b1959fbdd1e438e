// The rules of a format whose shape its code takes for granted.
import { createHash } from 'node:crypto';
import {
  ActionTransition,
  DecisionState,
  LexerModeAction,
  LexerPushModeAction,
  LexerTypeAction,
  RuleTransition,
  type ATNState,
  type Transition,
} from 'antlr4ng';
import { MAX_CODE_POINT } from '../../tables/lexer-threads';
import { isRuleStop, type Recognizer } from '../../tables/recognizer';
import type { FormatMeanings } from './format-meanings';
import type { Lock } from './lock';

/** Each rule must have a meaning, and each meaning its rule. */
export function listingFaults(meanings: FormatMeanings, lexer: Recognizer): string[] {
  const { file, words, escapes, names, fixed } = meanings;
  const spelt = [...words, ...Object.keys(escapes)];
  const known = [...spelt, ...Object.keys(names), ...Object.values(fixed).flat()];
  return [
    ...known
      .filter((rule) => !lexer.ruleNames.includes(rule))
      .map((rule) => `The rule ${rule} is gone, but has a meaning in ${file}.`),
    ...rulesToJudge(spelt, lexer)
      .filter((rule) => !known.includes(rule))
      .map(
        (rule) =>
          `The rule ${rule} has no meaning. A new spelling of a known word belongs in that word's rule. For anything else, make the code read it, then add it to a group under "fixed" in ${file}.`,
      ),
  ];
}

export function shapeFaults(
  name: string,
  { names, fixed }: FormatMeanings,
  lexer: Recognizer,
  lock: Lock,
): string[] {
  const isName = (rule: string): boolean => Object.hasOwn(names, rule);
  const rules = [...Object.keys(names), ...Object.values(fixed).flat()].sort();
  // A name stands for its own text, so its characters are free, but not how they are put together.
  const shapeOf = (rule: string): string =>
    fingerprintOf(rule, lexer, isName(rule) ? () => 'a character' : undefined);
  const changed = lock.update(name, Object.fromEntries(rules.map((rule) => [rule, shapeOf(rule)])));
  if (changed.length === 0)
    return Object.entries(names).flatMap(([rule, { never }]) => nameFaults(rule, never, lexer));
  return [
    ...changed.map((rule) =>
      isName(rule)
        ? `The rule ${rule} has changed in more than its characters, and the code takes a name just as it stands.`
        : `The rule ${rule} has changed, and the code does not follow it: ${Object.keys(fixed).find((reason) => fixed[reason].includes(rule))}.`,
    ),
    `Once the code suits each rule, run:\n  make generate ONLY=${name} ACCEPT="${[...lock.accepted, ...changed].join(' ')}"`,
  ];
}

function nameFaults(rule: string, never: string, lexer: Recognizer): string[] {
  const steps = statesOf(rule, lexer).flatMap(({ transitions }) => transitions);
  return [...`${never}\r\n`]
    .filter((mark) =>
      steps.some((step) => step.matches(mark.codePointAt(0) ?? 0, 0, MAX_CODE_POINT)),
    )
    .map(
      (mark) =>
        `The rule ${rule} matches ${JSON.stringify(mark)}, which the code never takes for part of a name.`,
    );
}

/** The tokens and their fragments, less those that only spell out a word or an escape. */
function rulesToJudge(listed: readonly string[], lexer: Recognizer): string[] {
  const tokens = lexer.atn.modeToStartState.flatMap(
    (start) => start?.transitions.map(({ target }) => lexer.ruleNames[target.ruleIndex]) ?? [],
  );
  const rules = new Set(tokens);
  // The set grows while it is walked.
  for (const rule of rules)
    if (!listed.includes(rule)) rulesCalledBy(rule, lexer).forEach((called) => rules.add(called));
  return [...rules];
}

export function rulesCalledBy(rule: string, lexer: Recognizer): string[] {
  const calls = statesOf(rule, lexer)
    .flatMap(({ transitions }) => transitions)
    .filter((transition) => transition instanceof RuleTransition);
  return [...new Set(calls.map(({ target }) => lexer.ruleNames[target.ruleIndex]))];
}

/**
 * A digest of a rule's own line, with its commands, which shapes of text alone would not show. It
 * holds names, never numbers, so that it stays when another rule comes or goes.
 */
function fingerprintOf(
  rule: string,
  lexer: Recognizer,
  describeSet = ({ transitionType, label }: Transition): string => `${transitionType} ${label}`,
): string {
  const states = statesOf(rule, lexer);
  const describe = (transition: Transition): string => {
    if (transition instanceof RuleTransition) return lexer.ruleNames[transition.target.ruleIndex];
    if (transition instanceof ActionTransition) return commandOf(transition, lexer);
    return transition.isEpsilon ? '' : describeSet(transition);
  };
  const rows = states.map((state) => [
    state instanceof DecisionState && state.nonGreedy,
    stepsFrom(state).map((step) => [describe(step), states.indexOf(stateAfter(step))]),
  ]);
  return createHash('sha256').update(JSON.stringify(rows)).digest('hex').slice(0, 8);
}

function commandOf({ actionIndex }: ActionTransition, lexer: Recognizer): string {
  const action = lexer.atn.lexerActions[actionIndex];
  if (action instanceof LexerTypeAction)
    return `type(${lexer.vocabulary.getSymbolicName(action.type)})`;
  if (action instanceof LexerModeAction) return `mode(${lexer.modes?.[action.mode]})`;
  if (action instanceof LexerPushModeAction) return `pushMode(${lexer.modes?.[action.mode]})`;
  return String(action);
}

/** The rule's own states, in the order in which they are reached. */
function statesOf(rule: string, { atn, ruleNames }: Recognizer): ATNState[] {
  const states = new Set([atn.ruleToStartState[ruleNames.indexOf(rule)] as ATNState]);
  for (const state of states) for (const step of stepsFrom(state)) states.add(stateAfter(step));
  return [...states];
}

function stepsFrom(state: ATNState): Transition[] {
  return isRuleStop(state) ? [] : state.transitions;
}

function stateAfter(step: Transition): ATNState {
  return step instanceof RuleTransition ? step.followState : step.target;
}
