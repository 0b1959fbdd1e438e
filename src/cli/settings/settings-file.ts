import { entriesOf, isValueObject, type Value } from '../../core/data/value';
import { isError, type Diagnostic } from '../../core/diagnostics/diagnostic';
import type { Fault } from '../../core/diagnostics/fault';
import { diagnose } from '../../core/diagnostics/wording';
import type { Opened } from '../../core/editing/opened';
import { nearestIn } from '../../core/editing/outline';
import { openYini } from '../../yini/edit/open';
import { PRESET_NAMES, rulesLeftOutBy, type Preset } from '../../yini/lint/presets';
import { LINT_CODES } from '../../yini/lint/rule';
import { ruleNamed, unknownRule } from '../../yini/lint/switches';
import { EDITIONS, type EditionName } from '../../yini/options';
import { UsageError } from '../command-error';
import { readBytes } from '../files/bytes';
import type { Terminal } from '../terminal';
import { oneOf, quoted } from '../wording';

/** What stands under `^ Files`. */
export interface FileSettings {
  readonly spec?: EditionName;
  readonly preset?: Preset;
}

const CHOICES = new Map<string, readonly string[]>([
  ['spec', EDITIONS],
  ['preset', PRESET_NAMES],
]);

/** One `.yinilint.yini`. A fault in it stops only the commands that need the part which has it. */
export class SettingsFile {
  private readonly opened: Opened;
  private readonly settings: Record<string, string> = {};
  private readonly switches = new Map<string, boolean>();
  private readonly errors: { files: Diagnostic[]; rules: Diagnostic[] } = { files: [], rules: [] };

  constructor(
    readonly path: string,
    private readonly terminal: Terminal,
  ) {
    const { data, diagnostics, source } = (this.opened = openYini(readBytes(path), {
      mode: 'auto',
    }));
    // A syntax error may hide the edition, if the file speaks of one at all.
    this.errors[/\bspec\b/i.test(source.text) ? 'files' : 'rules'] = diagnostics.filter(isError);
    for (const [section, entries] of isValueObject(data) ? entriesOf(data) : []) {
      const part = section.toLowerCase();
      if (!isValueObject(entries) || (part !== 'files' && part !== 'rules')) {
        const fault = { code: LINT_CODES['unknown-rule'], variant: 'section' };
        this.refuse(part === 'spec' ? 'files' : 'rules', fault, [section]);
        continue;
      }
      for (const [word, value] of entriesOf(entries)) {
        const fault = part === 'files' ? this.setFile(word, value) : this.setRule(word, value);
        if (fault) this.refuse(part, fault, [section, word]);
      }
    }
  }

  get files(): FileSettings {
    this.requireNone(this.errors.files);
    return this.settings;
  }

  /** The rules that are off. A rule's own switch wins over the preset. */
  disabledRules(preset = this.files.preset): string[] {
    this.requireNone([...this.errors.files, ...this.errors.rules]);
    const named = [...rulesLeftOutBy(preset), ...this.switches.keys()];
    return named.filter((rule) => !this.switches.get(rule));
  }

  private setFile(word: string, value: Value): Omit<Fault, 'span'> | undefined {
    const code = LINT_CODES['unknown-setting'];
    const choices = CHOICES.get(word.toLowerCase());
    if (choices === undefined) return { code, details: { choices: oneOf([...CHOICES.keys()]) } };
    const choice = choices.find(
      (known) => typeof value === 'string' && known === value.toLowerCase(),
    );
    if (choice === undefined)
      return { code, variant: 'value', details: { choices: oneOf(choices.map(quoted)) } };
    this.settings[word.toLowerCase()] = choice;
    return undefined;
  }

  private setRule(word: string, value: Value): Omit<Fault, 'span'> | undefined {
    const rule = ruleNamed(word);
    if (rule === undefined) return unknownRule(word);
    if (typeof value !== 'boolean') return { code: LINT_CODES['unknown-rule'], variant: 'switch' };
    // Named in two ways, a rule is off if either says so.
    this.switches.set(rule, value && (this.switches.get(rule) ?? true));
    return undefined;
  }

  private refuse(
    part: 'files' | 'rules',
    fault: Omit<Fault, 'span'>,
    path: readonly string[],
  ): void {
    const { key, span } = nearestIn(this.opened.outline, path);
    this.errors[part].push(diagnose({ ...fault, span: key ?? span }, 'error', this.opened.source));
  }

  private requireNone(errors: readonly Diagnostic[]): void {
    if (errors.length === 0) return;
    this.terminal.show(errors, this.opened.source, this.path);
    throw new UsageError(`Cannot use the lint settings in ${quoted(this.path)}`);
  }
}
