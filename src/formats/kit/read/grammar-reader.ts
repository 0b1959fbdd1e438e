import type { Code } from '../../../core/diagnostics/catalogue';
import type { Diagnostic } from '../../../core/diagnostics/diagnostic';
import type { Encoding } from '../../../core/text/decode';
import {
  exceedsPlaces,
  withPlacesOnDemand,
  type Opened,
  type Wants,
} from '../../../core/editing/opened';
import type { Engine, Grammar, Recovery } from '../../../core/engine/contract';
import { engineNamed, type EngineName } from '../../../core/engine/engines';
import { openInput } from '../../../core/engine/open-input';
import { DEFAULT_LIMITS, type Limits } from '../../../core/limits';
import { LimitExceeded, type Fault } from '../../../core/diagnostics/fault';
import { diagnose } from '../../../core/diagnostics/wording';
import { GivenUp, Reporter } from '../../../core/diagnostics/reporter';
import type { Source } from '../../../core/text/source';
import { OutlineNeeded, type DataListener, type ListenerSetting } from './data-listener';

export interface OpenOptions extends Wants {
  readonly engine?: EngineName | Engine;
  readonly limits?: Limits;
  readonly encoding?: Encoding;
  /** The caller takes no data from a text with errors, so a read may stop far past the limit on diagnostics. */
  readonly mayGiveUp?: boolean;
  /** The format's own settings, by name. */
  readonly settings?: ListenerSetting['settings'];
}

/** What a reader of some format makes of a text: all of `Opened` but the source and diagnostics. */
export type Content = Omit<Opened, 'source' | 'diagnostics'>;

/** Decodes the input, applies the limits, and gathers what `read` finds and reports. */
export function openWith(
  input: string | Uint8Array,
  { limits = DEFAULT_LIMITS, encoding, settings = {}, mayGiveUp }: OpenOptions,
  invalidEncoding: Code,
  read: (setting: ListenerSetting) => Content,
  isOutlined = true,
): Opened {
  const { source, fault } = openInput(input, { limits, encoding, invalidEncoding });
  if (fault) return refused(fault, source);
  const reporter = new Reporter(source, 'lenient', limits.diagnostics, { mayGiveUp });
  try {
    return {
      ...read({ source, reporter, limits, settings, isOutlined }),
      source,
      diagnostics: reporter.finish(),
    };
  } catch (error) {
    if (error instanceof LimitExceeded) return refused(error.fault, source);
    if (error instanceof GivenUp) return withoutData(reporter.finish(), source);
    throw error;
  }
}

function refused(fault: Fault, source: Source): Opened {
  return withoutData([diagnose(fault, 'error', source)], source);
}

function withoutData(diagnostics: Diagnostic[], source: Source): Opened {
  return {
    data: {},
    outline: { span: { start: 0, end: 0 } },
    source,
    diagnostics,
  };
}

export interface GrammarFormat<Reader extends DataListener> {
  /** A format with several grammars picks one by the text or the settings. */
  readonly grammar: Grammar | ((setting: ListenerSetting) => Grammar);
  /** Its wording may use `{byte}` and `{encoding}`. */
  readonly invalidEncoding: Code;
  listener(setting: ListenerSetting, grammar: Grammar): Reader;
  recovery(setting: ListenerSetting, grammar: Grammar): Recovery<Fault>;
  /** The editor, and the format's own codes and types for access. */
  access?(listener: Reader, setting: ListenerSetting): Pick<Opened, 'editor' | 'rules'>;
}

/** The `open` of a format that has a grammar. */
export function grammarReader<Reader extends DataListener>(
  format: GrammarFormat<Reader>,
): (input: string | Uint8Array, options: OpenOptions) => Opened {
  const open = (input: string | Uint8Array, options: OpenOptions, isOutlined: boolean): Opened => {
    const read = (setting: ListenerSetting): Content => {
      const grammar =
        typeof format.grammar === 'function' ? format.grammar(setting) : format.grammar;
      const listener = format.listener(setting, grammar);
      const recovery = format.recovery(setting, grammar);
      engineNamed(options.engine)({ grammar, source: setting.source, listener, recovery });
      const access = isOutlined ? format.access?.(listener, setting) : undefined;
      return { data: listener.data, outline: listener.outline, ...access };
    };
    return openWith(input, options, format.invalidEncoding, read, isOutlined);
  };
  return (input, options) => {
    const wanted = options.wantsPlaces ? open(input, options, true) : undefined;
    if (wanted && !exceedsPlaces(wanted)) return wanted;
    const placed = (): Opened => wanted ?? open(input, options, true);
    try {
      return withPlacesOnDemand(open(input, options, false), placed);
    } catch (error) {
      if (!(error instanceof OutlineNeeded)) throw error;
      return placed();
    }
  };
}
