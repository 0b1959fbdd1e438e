// saxes hands over a DOCTYPE unread. This reads its entities, so that those of plain text can expand.

/** Comments, processing instructions and declarations, whose strings may hold a `>`. */
const DECLARATION = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<!(?:"[^"]*"|'[^']*'|[^>"'<])*>/g;
const ENTITY = /^<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')?/;
const CHARACTER_REFERENCE = /&#(?:x([\da-fA-F]{1,6})|(\d{1,7}));/g;
const REFERENCE = /&#(?:x([\da-fA-F]{1,6})|(\d{1,7}));|&([^\s&;]+);/g;

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

/** How an expansion tells of what it will not do, and of what it costs. Each may throw. */
export interface ExpansionGuard {
  refuse(reason: 'external' | 'markup' | 'cycle' | 'undefined', name: string): never;
  count(characters: number, depth: number): void;
}

export class Entities {
  /** Whether the DOCTYPE gives some attribute a default value. */
  readonly hasDefaults: boolean = false;
  /** An entity that stands for another file has no text. */
  private readonly texts = new Map<string, string | undefined>();
  private readonly expanded = new Map(PREDEFINED);

  constructor(doctype = '') {
    for (const [declaration] of doctype.matchAll(DECLARATION)) {
      this.hasDefaults ||= declaration.startsWith('<!ATTLIST') && /["']/.test(declaration);
      const [, name, double, single] = ENTITY.exec(declaration) ?? [];
      if (name !== undefined && !this.texts.has(name))
        this.texts.set(name, (double ?? single)?.replace(CHARACTER_REFERENCE, characterOf));
    }
  }

  expand(name: string, guard: ExpansionGuard, enclosing: readonly string[] = []): string {
    const text = this.expanded.get(name) ?? this.expandAnew(name, guard, enclosing);
    if (!PREDEFINED.has(name)) guard.count(text.length, enclosing.length);
    return text;
  }

  private expandAnew(name: string, guard: ExpansionGuard, enclosing: readonly string[]): string {
    const declared = this.texts.get(name);
    if (declared === undefined) guard.refuse(this.texts.has(name) ? 'external' : 'undefined', name);
    if (declared.includes('<')) guard.refuse('markup', name);
    if (enclosing.includes(name)) guard.refuse('cycle', name);
    guard.count(0, enclosing.length);
    const text = declared.replace(REFERENCE, (whole, hex, decimal, inner?: string) =>
      inner ? this.expand(inner, guard, [...enclosing, name]) : characterOf(whole, hex, decimal),
    );
    this.expanded.set(name, text);
    return text;
  }
}

function characterOf(reference: string, hex?: string, decimal?: string): string {
  const codePoint = hex ? parseInt(hex, 16) : Number(decimal);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : reference;
}
