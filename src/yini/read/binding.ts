// Which methods an engine calls for each parser rule: those for the rule's role.
import { handlerOf, type Binding, type Handler, type Token } from '../../core/engine/contract';
import type { Meanings } from '../meanings';
import type { FormFault, FormHandlers, RoleHandlers } from '../roles';

interface Class<Instance> {
  readonly prototype: Instance;
}

/** The classes of a run's receivers, in their order. */
export type Cast = readonly [
  listener: Class<RoleHandlers & FormHandlers>,
  /** Stands in for the listener in the roles for which it has a handler. */
  guard?: Class<Partial<RoleHandlers>>,
  /** Hears of a role after the listener has. */
  observer?: Class<Partial<RoleHandlers>>,
];

const [LISTENER, GUARD, OBSERVER] = [0, 1, 2];

const bindings = new WeakMap<Meanings, Map<Cast[number], Binding>>();

/** The same cast gets the same binding again, so that an engine can remember its steps. */
export function roleBinding(meanings: Meanings, ...cast: Cast): Binding {
  const known = bindings.get(meanings) ?? new Map<Cast[number], Binding>();
  const last = cast[OBSERVER] ?? cast[GUARD] ?? cast[LISTENER];
  if (!known.has(last)) bindings.set(meanings, known.set(last, bind(meanings, cast)));
  return known.get(last) as Binding;
}

function bind({ rules }: Meanings, cast: Cast): Binding {
  return (event, rule) => {
    const { role, reports = [] } = rules[rule];
    const handlers: Handler[] = [];
    for (let receiver = LISTENER; receiver <= OBSERVER; receiver++) {
      const method = handlerOf(cast[receiver]?.prototype ?? {}, event, role);
      if (method) handlers[receiver === GUARD ? 0 : handlers.length] = { method, receiver };
    }
    return event === 'exit' ? handlers.concat(reports.map(formHandler)) : handlers;
  };
}

function formHandler(fault: FormFault): Handler {
  function method(this: FormHandlers, first: Token, last: Token, beforeLast: Token): void {
    this.exitForm(fault, first, last, beforeLast);
  }
  return { method, receiver: LISTENER, wantedAfter: fault.after };
}
