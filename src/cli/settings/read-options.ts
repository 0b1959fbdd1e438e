import type { ReadOptions } from '../../yini/options';
import type { GlobalFlags } from '../arguments/flags';

export function modeOf({ mode, strict }: GlobalFlags): NonNullable<ReadOptions['mode']> {
  return mode ?? (strict ? 'strict' : 'lenient');
}

export function readOptionsOf(flags: GlobalFlags, fileName: string): ReadOptions {
  const { spec, encoding, engine } = flags;
  return { mode: modeOf(flags), spec, encoding, engine, fileName };
}
