// The manual's page of railroad diagrams.
import { RuleTransition } from 'antlr4ng';
import { MAIN_GRAMMAR } from '../compile/editions';
import { loadAntlrNg } from '../compile/file-access';
import { GrammarFiles, type GrammarTexts } from '../compile/grammar-files';
import type { Recognizer } from '../tables/recognizer';
import { NOTICE } from './notice';
import { railroadOf } from './railroad';

const STYLE = `<style>
svg { background: #fff }
path { fill: none; stroke: #445; stroke-width: 2 }
rect { fill: #e8eefc; stroke: #445; stroke-width: 2 }
rect[rx] { fill: #fdf3d8 }
text { font: 14px monospace; text-anchor: middle }
</style>`;

const UNCALLED = 'No rule calls this one. It shows a fault: two neighbours that may not stand so.';

/** The page and its pictures for the main grammar's parser, by their paths under docs/. */
export function diagramFiles(
  { atn, ruleNames }: Recognizer,
  texts: GrammarTexts,
): [string, string][] {
  const { rulesWrittenIn } = loadAntlrNg();
  // Of two rules with one name the earlier holds, and so is drawn last.
  const paths = new GrammarFiles(texts).withImports(`${MAIN_GRAMMAR}Parser`).reverse();
  const pictures = paths.flatMap((path) =>
    rulesWrittenIn(texts[path]).map((rule): [string, string] => [
      `diagrams/${rule.name}.svg`,
      railroadOf(rule, texts[path])
        .toString()
        .replace(/<svg (.*?>)/, `<svg xmlns="http://www.w3.org/2000/svg" $1\n${STYLE}`),
    ]),
  );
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
