import type { TextEdit } from 'vscode-languageserver';
import type { Analysis } from '../analysis';

/** The editor's tab size is not heeded, so that the result passes `yini format --check`. */
export function formattingOf(analysis: Analysis): TextEdit[] {
  const { format, text, options, hasErrors } = analysis;
  const formatted = hasErrors ? undefined : format.load().format?.(text, options);
  return analysis.rewriting(formatted ?? text);
}
