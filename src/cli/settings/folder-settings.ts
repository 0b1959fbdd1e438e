import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isError } from '../../core/diagnostics/diagnostic';
import { nearestIn } from '../../core/editing/outline';
import type { Path } from '../../core/data/path';
import { diagnose, type Fault } from '../../core/diagnostics/fault';
import { entriesOf, isValueObject } from '../../core/data/value';
import { LINT_CODES } from '../../yini/lint/rule';
import { ruleNamed, unknownRule } from '../../yini/lint/switches';
import { openYini } from '../../yini/edit/open';
import { UsageError } from '../command-error';
import { readBytes } from '../files/bytes';
import type { Terminal } from '../terminal';
import { quoted } from '../wording';

export const SETTINGS_FILE = '.yinilint.yini';
const SECTION = 'Rules';

/** Finds and reads lint settings, each file once. */
export class FolderSettings {
  private readonly known = new Map<string, readonly string[]>();

  constructor(
    private readonly terminal: Terminal,
    private readonly chosen?: string,
  ) {}

  /** The rules that are off for a file: by the chosen settings, or the nearest in its folders. */
  disabledFor(path: string): readonly string[] {
    const settings = this.chosen ?? nearestSettings(dirname(resolve(path)));
    if (settings === undefined) return [];
    if (!this.known.has(settings)) this.known.set(settings, this.read(settings));
    return this.known.get(settings) as string[];
  }

  private read(path: string): string[] {
    const { data, diagnostics, source, outline } = openYini(readBytes(path), { mode: 'auto' });
    const errors = diagnostics.filter(isError);
    const refuse = (fault: Omit<Fault, 'span'>, at: Path): void => {
      const { key, span } = nearestIn(outline, at);
      errors.push(diagnose({ ...fault, span: key ?? span }, 'error', source));
    };
    const disabled: string[] = [];
    for (const [section, rules] of isValueObject(data) ? entriesOf(data) : []) {
      const code = LINT_CODES['unknown-rule'];
      if (section.toLowerCase() !== SECTION.toLowerCase() || !isValueObject(rules)) {
        refuse({ code, variant: 'section' }, [section]);
        continue;
      }
      for (const [word, isOn] of entriesOf(rules)) {
        const rule = ruleNamed(word);
        if (rule === undefined) refuse(unknownRule(word), [section, word]);
        else if (typeof isOn !== 'boolean') refuse({ code, variant: 'switch' }, [section, word]);
        else if (!isOn) disabled.push(rule);
      }
    }
    if (errors.length === 0) return disabled;
    this.terminal.show(errors, source, path);
    throw new UsageError(`Cannot use the lint settings in ${quoted(path)}`);
  }
}

function nearestSettings(folder: string): string | undefined {
  if (existsSync(join(folder, SETTINGS_FILE))) return join(folder, SETTINGS_FILE);
  return dirname(folder) === folder ? undefined : nearestSettings(dirname(folder));
}
