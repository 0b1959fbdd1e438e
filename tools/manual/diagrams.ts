// Draws the rules of a parser from its ATN, which keeps the blocks and loops of the grammar.
import {
  BlockStartState,
  LoopEndState,
  PlusBlockStartState,
  RuleTransition,
  StarLoopEntryState,
  type ATNState,
} from 'antlr4ng';
import {
  Choice,
  Diagram,
  NonTerminal,
  OneOrMore,
  Sequence,
  Skip,
  Terminal,
  ZeroOrMore,
  type Part,
} from 'railroad-diagrams';
import { isRuleStop, type Recognizer } from '../tables/recognizer';
import { NOTICE } from './notice';

const STYLE = `<style>
svg { background: #fff }
path { fill: none; stroke: #445; stroke-width: 2 }
rect { fill: #e8eefc; stroke: #445; stroke-width: 2 }
rect[rx] { fill: #fdf3d8 }
text { font: 14px monospace; text-anchor: middle }
</style>`;

const UNCALLED = 'No rule calls this one. It shows a fault: two neighbours that may not stand so.';

/** The page and its pictures, by their paths under docs/. */
export function diagramFiles(parser: Recognizer): [string, string][] {
  const { atn, ruleNames } = parser;
  const pictures = ruleNames.map((rule, index): [string, string] => {
    const svg = Diagram(
      pathFrom(atn.ruleToStartState[index] as ATNState, undefined, parser),
    ).toString();
    return [
      `diagrams/${rule}.svg`,
      svg.replace(/<svg (.*?>)/, `<svg xmlns="http://www.w3.org/2000/svg" $1\n${STYLE}`),
    ];
  });
  const called = new Set(
    atn.states
      .flatMap((state) => state?.transitions ?? [])
      .flatMap((each) => (each instanceof RuleTransition ? each.ruleIndex : [])),
  );
  const page = [
    NOTICE,
    '# The grammar in pictures',
    'The rules of [YiniRules.g4](../grammar/YiniRules.g4). A square box is a rule, and a round one a token of [YiniLexer.g4](../grammar/YiniLexer.g4).',
    ...ruleNames.flatMap((rule, index) => [
      `## ${rule}`,
      ...(index === 0 || called.has(index) ? [] : [UNCALLED]),
      `![The rule ${rule}](diagrams/${rule}.svg)`,
    ]),
  ];
  return [['grammar.md', `${page.join('\n\n')}\n`], ...pictures];
}

function pathFrom(start: ATNState, end: ATNState | undefined, parser: Recognizer): Part {
  const parts: Part[] = [];
  for (let state = start; state !== end && !isRuleStop(state);) {
    const [part, next] = stepAt(state, parser);
    if (part) parts.push(part);
    state = next;
  }
  return parts.length === 0 ? Skip() : parts.length === 1 ? parts[0] : Sequence(...parts);
}

function stepAt(state: ATNState, parser: Recognizer): [Part | undefined, ATNState] {
  const [first] = state.transitions;
  if (state instanceof StarLoopEntryState)
    return [ZeroOrMore(blockAt(first.target as BlockStartState, parser)), exitOf(state)];
  if (state instanceof PlusBlockStartState)
    return [OneOrMore(blockAt(state, parser)), exitOf(state.loopBackState as ATNState)];
  if (state instanceof BlockStartState) return [blockAt(state, parser), state.endState as ATNState];
  if (first instanceof RuleTransition)
    return [NonTerminal(parser.ruleNames[first.ruleIndex]), first.followState];
  const tokens = first.label
    ?.toArray()
    .map((type) => Terminal(parser.vocabulary.getSymbolicName(type) ?? 'EOF'));
  return [tokens && oneOf(tokens), first.target];
}

function blockAt({ transitions, endState }: BlockStartState, parser: Recognizer): Part {
  return oneOf(transitions.map(({ target }) => pathFrom(target, endState as ATNState, parser)));
}

function exitOf({ transitions }: ATNState): ATNState {
  return transitions
    .map(({ target }) => target)
    .find((target) => target instanceof LoopEndState) as ATNState;
}

function oneOf(parts: Part[]): Part {
  return parts.length === 1 ? parts[0] : Choice(0, ...parts);
}
