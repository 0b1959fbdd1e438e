// The small edits that an author could make to one rule.
import type { Span } from '../../src/core/text/source';
import { insert, replace, type TextEdit } from '../../src/core/text/text-edit';
import type { Alternative, Choice, Element, WrittenRule } from '../compile/antlr-ng/syntax';
import { largerSets, smallerSets } from './character-sets';

export const KINDS = ['drop', 'add', 'swap', 'repeat', 'widen', 'narrow'] as const;
export type Kind = (typeof KINDS)[number];

/** What an author might let stand between two elements of a parser rule. */
const ALLOWANCES = ['gap', 'NEWLINE?', 'COMMA?'];
const OTHER_WORDS = ['y', 'u', 'nil', 'stop'];
const OTHER_MARKS = ['~', '!', '$', '|', '*', '=>'];
const SUFFIXES = ['', '?', '*', '+'];
/** Rules that are written this close to each other are about the same thing. */
const NEIGHBOURHOOD = 1;

export interface Surround {
  /** Of the file that the rule stands in. */
  readonly text: string;
  /** All that the file may name, in the order in which they are written. */
  readonly rules: readonly (WrittenRule & { readonly text: string })[];
}

export class RuleEdits {
  private readonly choices: readonly Choice[];
  private readonly elements: readonly Element[];
  private readonly isLexical: boolean;

  constructor(
    private readonly rule: WrittenRule,
    private readonly surround: Surround,
  ) {
    this.choices = choicesIn(rule.choice);
    this.elements = this.choices.flat().flatMap(({ elements }) => elements);
    this.isLexical = isLexical(rule.name);
  }

  /** An alternative goes, or an element that could be empty. A lexer's only way is switched off. */
  drop(): TextEdit[] {
    const alternatives = this.choices.flatMap((choice) =>
      choice.length < 2
        ? []
        : choice.map(({ start, end }, at) =>
            replace(
              at === 0 ? { start, end: choice[1].start } : { start: choice[at - 1].end, end },
              '',
            ),
          ),
    );
    const optional = this.choices
      .flat()
      .flatMap(({ elements }) => (elements.length > 1 ? elements : []))
      .filter((element) => this.mayBeEmpty(element))
      .map((element) => replace(element, ''));
    const { choice, isFragment, name } = this.rule;
    const isForm = isFragment && name !== 'NEVER' && this.spellings().length === 1;
    return [...alternatives, ...optional, ...(isForm ? [replace(choice[0], 'NEVER')] : [])];
  }

  /** A further alternative, or something that may stand between two elements. */
  add(): TextEdit[] {
    const alternatives = this.lone().flatMap(([element, choice]) =>
      this.othersFor(element, choice).map((other) =>
        choice.length > 1
          ? insert(element.end, ` | ${other}`)
          : replace(element, `(${this.textOf(element)} | ${other})`),
      ),
    );
    const joints = (this.isLexical ? [] : this.choices.flat()).flatMap(({ elements }) =>
      elements
        .slice(1)
        .filter((next, at) => ![elements[at], next].some((each) => this.mayBeEmpty(each))),
    );
    const allowances = joints.flatMap(({ start }) =>
      ALLOWANCES.map((each) => insert(start, `${each} `)),
    );
    return [...alternatives, ...allowances];
  }

  /** One alternative gives way to another, or two change places, which changes what tools write. */
  swap(): TextEdit[] {
    const replaced = this.lone().flatMap(([element, choice]) =>
      this.othersFor(element, choice).map((other) => replace(element, other)),
    );
    const reordered = this.choices.flatMap(([first, ...others]) =>
      others.slice(0, 2).map((other) => {
        const between = this.textOf({ start: first.end, end: other.start });
        const span = { start: first.start, end: other.end };
        return replace(span, this.textOf(other) + between + this.textOf(first));
      }),
    );
    return [...replaced, ...reordered];
  }

  /** `?`, `*` or `+` becomes another, or goes. A part of a sequence becomes optional. */
  repeat(): TextEdit[] {
    const changed = this.elements.flatMap(({ suffix, atom, end }) =>
      SUFFIXES.filter((other) => suffix !== '' && other !== suffix).map((other) =>
        replace({ start: atom.end, end }, other),
      ),
    );
    const needed = this.choices.flat().flatMap((alternative) => this.neededIn(alternative));
    return [...changed, ...needed.map(({ end }) => insert(end, '?'))];
  }

  widen(): TextEdit[] {
    return this.setEdits(largerSets, smallerSets);
  }

  narrow(): TextEdit[] {
    return this.setEdits(smallerSets, largerSets);
  }

  private setEdits(plain: typeof largerSets, negated: typeof largerSets): TextEdit[] {
    return this.elements
      .filter(({ kind }) => kind === 'set')
      .flatMap(({ atom, isNegated }) =>
        (isNegated ? negated : plain)(this.textOf(atom)).map((set) => replace(atom, set)),
      );
  }

  /** The last of two or more elements that must stand. */
  private neededIn({ elements }: Alternative): Element[] {
    return elements
      .filter((each) => each.suffix === '' && !this.mayBeEmpty(each))
      .slice(1)
      .slice(-1);
  }

  /** The names and literals that are a whole alternative, and in a parser every token. */
  private lone(): [Element, Choice][] {
    return this.choices.flatMap((choice) =>
      choice.flatMap(({ elements }) =>
        elements.flatMap((element): [Element, Choice][] => {
          const { kind, suffix, isNegated } = element;
          if (suffix !== '' || isNegated || (kind !== 'name' && kind !== 'literal')) return [];
          if (elements.length === 1) return [[element, choice]];
          return !this.isLexical && isLexical(this.textOf(element)) ? [[element, []]] : [];
        }),
      ),
    );
  }

  private spellings(): Element[] {
    const { choice } = this.rule;
    return choice.length === 1 ? choice[0].elements.filter(({ kind }) => kind !== 'name') : [];
  }

  /** What could stand in the place of a name or a literal, and does not yet stand beside it. */
  private othersFor(element: Element, choice: Choice): string[] {
    const written = this.textOf(element);
    const others = element.kind === 'name' ? this.kinOf(written) : respellingsOf(written);
    const taken = [this.rule.name, written, ...choice.map((each) => this.textOf(each))];
    return [...new Set(others)].filter((other) => !taken.includes(other));
  }

  /** The names that share a choice with this one anywhere, and the rules written next to it. */
  private kinOf(name: string): string[] {
    const { rules } = this.surround;
    const partners = rules.flatMap(({ choice, text }) =>
      choicesIn(choice).flatMap((each) => {
        const names = each.map(({ start, end }) => text.slice(start, end));
        return names.includes(name) ? names : [];
      }),
    );
    const at = rules.findIndex((rule) => rule.name === name);
    const near = at < 0 ? [] : rules.slice(Math.max(0, at - NEIGHBOURHOOD), at + NEIGHBOURHOOD + 1);
    const peers = near.filter(({ isFragment }) => isFragment === rules[at].isFragment);
    const isUsable = (rule: WrittenRule): boolean =>
      this.isLexical ? isLexical(rule.name) : !rule.isFragment;
    return [...partners, ...peers.map((rule) => rule.name)].filter((other) =>
      rules.some((rule) => rule.name === other && isUsable(rule)),
    );
  }

  private mayBeEmpty(element: Element): boolean {
    const isOptional = ({ suffix }: Element): boolean => suffix === '?' || suffix === '*';
    const called = this.surround.rules.find(({ name }) => name === this.textOf(element));
    return (
      isOptional(element) ||
      (called?.choice.some(({ elements }) => elements.every(isOptional)) ?? false)
    );
  }

  private textOf({ start, end }: Span): string {
    return this.surround.text.slice(start, end);
  }
}

export function isLexical(name: string): boolean {
  return name[0] === name[0].toUpperCase();
}

function choicesIn(choice: Choice): Choice[] {
  const elements = choice.flatMap((alternative) => alternative.elements);
  return choice.length === 0 ? [] : [choice, ...elements.flatMap((each) => choicesIn(each.choice))];
}

/** The letters at the end of a literal become other letters, and a mark becomes another mark. */
function respellingsOf(literal: string): string[] {
  const [, lead, letters] = /^'((?:\\.|[^a-z])*)([a-z]*)'$/i.exec(literal) ?? [];
  const others = letters ? OTHER_WORDS.map((word) => lead + word) : OTHER_MARKS;
  return others.map((other) => `'${other}'`);
}
