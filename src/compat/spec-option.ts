import { EDITIONS } from '../../generated/yini/edition-names';
import type { Spec } from '../yini/options';
import { choice } from './checks';

/** The public types know only names. The project's own tools may also pass a compiled edition. */
export function specOption(name: string, value: Spec | undefined): Spec | undefined {
  return typeof value === 'object' && value?.firstFault ? value : choice(name, value, EDITIONS);
}
