import { CORE_SCHEMA, YAML11_SCHEMA, type DocumentDirective, type Schema } from 'js-yaml';

const STANDARD = 'tag:yaml.org,2002:';

/** The standard tags, by the kind of node that they fit. */
const TYPES = {
  scalar: ['str', 'null', 'bool', 'int', 'float', 'timestamp', 'binary', 'merge'],
  list: ['seq', 'omap', 'pairs'],
  mapping: ['map', 'set'],
};

export type NodeKind = keyof typeof TYPES;

/** Tells the type of a node in one document, as the short name of a standard tag. */
export class Tags {
  private readonly schema: Schema;
  private readonly prefixes = new Map([['!!', STANDARD]]);

  constructor(directives: readonly DocumentDirective[] = []) {
    const isOld = directives.some((given) => given.kind === 'yaml' && given.version === '1.1');
    this.schema = isOld ? YAML11_SCHEMA : CORE_SCHEMA;
    for (const given of directives)
      if (given.kind === 'tag') this.prefixes.set(given.handle, given.prefix);
  }

  /** Undefined for a tag that is not standard, or does not fit the node. */
  named(written: string, kind: NodeKind): string | undefined {
    if (written === '!') return TYPES[kind][0];
    const name = written.startsWith('!<')
      ? written.slice(2, -1)
      : written.replace(/^!([\w-]*!)?/, (handle) => this.prefixes.get(handle) ?? handle);
    return TYPES[kind].find((type) => name === STANDARD + type);
  }

  /** The type of a scalar that has no tag and no quotes. */
  implied(text: string): string {
    return this.schema.checkImplicitScalarTag(text).tagName.slice(STANDARD.length);
  }

  /** Whether the text is a `null`, `bool`, `int` or `float`. */
  fits(type: string, text: string): boolean {
    const implied = this.implied(text);
    return implied === type || (type === 'float' && implied === 'int');
  }

  /** The value as the library reads it, which is exact for all but numbers with digits. */
  resolve(text: string): null | boolean | number {
    return this.schema.resolveImplicitScalarTag(text).value as null | boolean | number;
  }

  /** A number as YAML 1.2 spells it. In YAML 1.1, a leading zero makes an integer octal. */
  modernNumber(text: string): string {
    return this.schema === CORE_SCHEMA ? text : text.replace(/^([-+]?)0(?=[0-7_]+$)/, '$10o0');
  }
}
