// The catalogue's messages name flags of the command. Here, the controls that do the same are named.
import type { AnyDiagnostic } from '../../core/diagnostics/diagnostic';

const CONTROLS: readonly (readonly [flags: RegExp, control: string])[] = [
  [/\(--spec [\w-]+\)/g, '(choose it under Edition)'],
  [/lint --fix --spec [\w-]+/g, 'Fix'],
  [/\(--\w+ or --mode auto\)/g, '(choose that under Mode)'],
  [/is read with --from \w+/g, 'is read if you choose its format under “Read as”'],
  [/name its format with --from/g, 'choose its format under “Read as”'],
];

export function inPageWords<Worded extends Pick<AnyDiagnostic, 'message' | 'help'>>(
  fault: Worded,
): Worded {
  return { ...fault, message: reworded(fault.message), help: reworded(fault.help) };
}

export function reworded(text: string): string {
  return CONTROLS.reduce((words, [flags, control]) => words.replace(flags, control), text);
}
