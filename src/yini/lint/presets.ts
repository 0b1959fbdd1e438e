import type { LINT_CODES } from './rule';

/** The rules that each preset leaves out. `strict` is the default. */
const PRESETS = {
  strict: [],
  lenient: ['missing-terminator', 'top-section-count', 'orphan-member'],
} satisfies Record<string, (keyof typeof LINT_CODES)[]>;

export type Preset = keyof typeof PRESETS;

export const PRESET_NAMES = Object.keys(PRESETS) as Preset[];

export function rulesLeftOutBy(preset: Preset = 'strict'): readonly string[] {
  return PRESETS[preset];
}
