// Draws a rule of a lexer or a parser as it is written. It needs no Node, so the lab uses it too.
import {
  Choice,
  Diagram,
  NonTerminal,
  OneOrMore,
  Sequence,
  Skip,
  Terminal,
  type Part,
} from 'railroad-diagrams';
import type { Alternative, Element, WrittenRule } from '../compile/antlr-ng/syntax';

/** `text` is that of the rule's file. A square box is a rule of the same kind, to be looked up. */
export function railroadOf(rule: WrittenRule, text: string): Part {
  const isToken = (name: string): boolean => name[0] !== name[0].toLowerCase();

  const choiceOf = (alternatives: readonly Alternative[]): Part => {
    const parts = alternatives.map(sequenceOf);
    return parts.length > 1 ? Choice(0, ...parts) : (parts[0] ?? Skip());
  };

  const sequenceOf = ({ elements }: Alternative): Part => {
    const parts = elements.map((element) => repeated(atomOf(element), element.suffix));
    return parts.length > 1 ? Sequence(...parts) : (parts[0] ?? Skip());
  };

  const atomOf = ({ kind, choice, start, atom }: Element): Part => {
    if (kind === 'choice') return choiceOf(choice);
    const label = text.slice(start, atom.end) || '?';
    const isRule = kind === 'name' && isToken(label) === isToken(rule.name);
    return isRule ? NonTerminal(label) : Terminal(label);
  };

  return Diagram(choiceOf(rule.choice));
}

function repeated(part: Part, [suffix]: string): Part {
  const loop = suffix === '*' || suffix === '+' ? OneOrMore(part) : part;
  return suffix === '*' || suffix === '?' ? Choice(1, Skip(), loop) : loop;
}
