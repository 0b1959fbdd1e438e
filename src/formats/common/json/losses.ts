import { valuesIn } from '../../../core/data/access';
import type { Renderable } from '../../../core/diagnostics/render';
import { isNonFinite, type Value } from '../../../core/data/value';
import { Losses } from '../../print/losses';

/** An error for each NaN or infinity. */
export function infinitiesIn(data: Value): Renderable[] {
  const losses = new Losses('JSON');
  for (const [path, value] of [[[], data] as const, ...valuesIn(data)])
    if (isNonFinite(value)) losses.refuse(String(value), path);
  return losses.finish();
}
