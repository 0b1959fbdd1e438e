import type { Code } from '../catalogue';
import type { Encoding } from '../decode';
import type { Opened } from '../document';
import type { Engine, Grammar, Recovery } from '../engine/contract';
import { engineNamed, type EngineName } from '../engine/engines';
import { openInput } from '../input';
import { DEFAULT_LIMITS, type Limits } from '../limits';
import { diagnose, LimitExceeded, type Problem } from '../problem';
import { Reporter } from '../reporter';
import type { Source } from '../source';
import type { DataListener, ListenerSetting } from './data-listener';

export interface OpenOptions {
  readonly engine?: EngineName | Engine;
  readonly limits?: Limits;
  readonly encoding?: Encoding;
  /** The format's own settings, by name. */
  readonly settings?: ListenerSetting['settings'];
}

/** What a reader of some format makes of a text: all of `Opened` but the source and diagnostics. */
export type Content = Omit<Opened, 'source' | 'diagnostics'>;

/** Decodes the input, applies the limits, and gathers what `read` finds and reports. */
export function openWith(
  input: string | Uint8Array,
  { limits = DEFAULT_LIMITS, encoding, settings = {} }: OpenOptions,
  invalidEncoding: Code,
  read: (setting: ListenerSetting) => Content,
): Opened {
  const { source, refusal } = openInput(input, { limits, encoding, invalidEncoding });
  if (refusal) return refused(refusal, source);
  const reporter = new Reporter(source, 'lenient', limits.diagnostics);
  try {
    return {
      ...read({ source, reporter, limits, settings }),
      source,
      diagnostics: reporter.finish(),
    };
  } catch (error) {
    if (error instanceof LimitExceeded) return refused(error.problem, source);
    throw error;
  }
}

function refused(problem: Problem, source: Source): Opened {
  return {
    data: {},
    outline: { span: { start: 0, end: 0 } },
    source,
    diagnostics: [diagnose(problem, 'error', source)],
  };
}

export interface GrammarFormat<Reader extends DataListener> {
  /** A format with several grammars picks one by the text or the settings. */
  readonly grammar: Grammar | ((setting: ListenerSetting) => Grammar);
  /** Its wording may use `{byte}` and `{encoding}`. */
  readonly invalidEncoding: Code;
  listener(setting: ListenerSetting, grammar: Grammar): Reader;
  recovery(setting: ListenerSetting, grammar: Grammar): Recovery<Problem>;
  /** The editor, and the format's own codes and types for access. */
  access?(listener: Reader, setting: ListenerSetting): Pick<Opened, 'editor' | 'rules'>;
}

/** The `open` of a format that has a grammar. */
export function grammarReader<Reader extends DataListener>(
  format: GrammarFormat<Reader>,
): (input: string | Uint8Array, options: OpenOptions) => Opened {
  return (input, options) =>
    openWith(input, options, format.invalidEncoding, (setting) => {
      const grammar =
        typeof format.grammar === 'function' ? format.grammar(setting) : format.grammar;
      const listener = format.listener(setting, grammar);
      engineNamed(options.engine)({
        grammar,
        source: setting.source,
        listener,
        recovery: format.recovery(setting, grammar),
      });
      return {
        data: listener.data,
        outline: listener.outline,
        ...format.access?.(listener, setting),
      };
    });
}
