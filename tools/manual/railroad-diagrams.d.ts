// The package has no types of its own.
declare module 'railroad-diagrams' {
  export interface Part {
    toString(): string;
    /** Needs a DOM, whose types the caller has. */
    toSVG(): unknown;
  }
  export function Diagram(...parts: Part[]): Part;
  export function Sequence(...parts: Part[]): Part;
  /** `straight` is the index of the part that lies on the main line. */
  export function Choice(straight: number, ...parts: Part[]): Part;
  export function OneOrMore(part: Part): Part;
  export function Terminal(text: string): Part;
  export function NonTerminal(text: string): Part;
  export function Skip(): Part;
}
