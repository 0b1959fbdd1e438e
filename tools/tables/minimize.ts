import { Numbering } from './recognizer';

/** Moore's algorithm: states of one kind stay together until their targets tell them apart. */
export function minimize<State extends { readonly targets: readonly number[] }>(
  dfa: readonly State[],
  kindOf: (state: State, index: number) => number | string,
): { states: State[]; renumbered: number[] } {
  let previous = dfa.map(kindOf);
  for (let groupCount = 0; ;) {
    const refined = new Numbering<State>();
    const groups = dfa.map((state, index) =>
      refined.numberOf(`${previous[index]} ${state.targets.map((to) => previous[to])}`, state),
    );
    if (refined.items.length === groupCount) {
      const states = refined.items.map((state) => ({
        ...state,
        targets: state.targets.map((to) => groups[to]),
      }));
      return { states, renumbered: groups };
    }
    [previous, groupCount] = [groups, refined.items.length];
  }
}
