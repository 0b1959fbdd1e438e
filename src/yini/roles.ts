// What a parser rule can stand for. grammar/meanings.json gives every rule one of these roles, and
// tools/meanings/yini/contracts.ts says what a rule with each may hold.
import type { Token } from '../core/engine/contract';

/** The roles that a listener hears of when their rule is left. */
// prettier-ignore
const LEFT = [
  'document', 'marker', 'terminator', 'header', 'member',
  'list', 'item', 'object', 'field', 'separator',
  'string', 'number', 'word', 'keyedLiteral', 'operand',
] as const;

/** Of these it also hears when their rule is entered. */
type Entered = 'document' | 'list' | 'object' | 'operand';

/** A name is read by the rule around it, layout means nothing, and `through` only groups others. */
const SILENT = ['name', 'layout', 'through'] as const;

export const ROLES = [...LEFT, ...SILENT] as const;

export type Role = (typeof ROLES)[number];

export type RoleHandlers = {
  [Each in Entered as `enter${Capitalize<Each>}`]: (first: Token) => void;
} & {
  [Each in (typeof LEFT)[number] as `exit${Capitalize<Each>}`]: (first: Token, last: Token) => void;
};

/** What a rule reports when it is left. With a neighbour, it is a rule of one token. */
export interface FormFault {
  /** A name in codes.json. */
  readonly code: string;
  readonly variant?: string;
  /** Only where one of these types is the token last taken before the rule, or a hidden one since. */
  readonly after?: readonly number[];
  /** Only where the token that touches the rule's end, hidden or not, has one of these types. */
  readonly before?: readonly number[];
}

/** For the rules of which the meanings say: this form is that fault. */
export interface FormHandlers {
  exitForm(fault: FormFault, first: Token, last: Token, beforeLast: Token): void;
}

export function isSilent(role: Role): boolean {
  return (SILENT as readonly Role[]).includes(role);
}
