import type { Mode } from '../../core/diagnostics/diagnostic';
import type { Recovery } from '../../core/engine/contract';
import { engineNamed } from '../../core/engine/engines';
import { openInput } from '../../core/engine/open-input';
import { DEFAULT_LIMITS } from '../../core/limits';
import { diagnose, LimitExceeded, type Fault } from '../../core/diagnostics/fault';
import { Reporter } from '../../core/diagnostics/reporter';
import type { Source } from '../../core/text/source';
import { CODES } from '../codes';
import type { Damage } from '../recovery/damage';
import { YiniListener, type ListenerContext } from './listener';
import { Lookahead } from '../recovery/lookahead';
import { RULES_BY_MODE, type ReadOptions } from '../options';
import type { Reading } from './reading';
import { syntaxOf, T } from '../syntax';

/** Reads YINI from text or bytes. Faulty input never throws: it gives diagnostics. */
export function readYini(input: string | Uint8Array, options: ReadOptions = {}): Reading {
  return readWith(input, options, createListener);
}

/** Reads with a listener that extends the plain one, as the tools that need ranges do. */
export function readWith(
  input: string | Uint8Array,
  options: ReadOptions,
  listenerFor: (context: ListenerContext) => YiniListener,
): Reading {
  const { spec, limits = DEFAULT_LIMITS, bigIntegers = 'bigint' } = options;
  const invalidEncoding = CODES['invalid-encoding'];
  const { source, encoding, fault } = openInput(input, {
    limits,
    encoding: options.encoding,
    invalidEncoding,
  });
  const lookahead = new Lookahead(syntaxOf(spec), source);
  const hasStrictSuffix = options.fileName?.toLowerCase().endsWith('.strict.yini') ?? false;
  const mode =
    options.mode === 'auto' ? modeOfFile(lookahead, hasStrictSuffix) : (options.mode ?? 'lenient');
  if (fault) return refused(fault, source, mode);

  const reporter = new Reporter(source, mode, limits.diagnostics);
  const top = { start: source.start, end: source.start };
  if (encoding?.startsWith('utf-16')) reporter.report({ code: CODES['utf16-encoding'], span: top });
  if (hasStrictSuffix) reporter.report({ code: CODES['strict-suffix'], span: top });

  const rules = RULES_BY_MODE[mode];
  const listener = listenerFor({
    lookahead,
    reporter,
    limits,
    bigIntegers,
    mode,
    spec,
    onDuplicateKey: options.onDuplicateKey ?? rules.onDuplicateKey,
    requireDocTerminator: options.requireDocTerminator ?? rules.requireDocTerminator,
    treatEmptyValueAsNull: options.treatEmptyValueAsNull ?? rules.treatEmptyValueAsNull,
  });
  try {
    const { grammar } = lookahead.syntax;
    engineNamed(options.engine)({ grammar, source, listener, recovery: lazyRecovery(lookahead) });
  } catch (error) {
    if (error instanceof LimitExceeded) return refused(error.fault, source, mode);
    throw error;
  }
  return {
    data: listener.data,
    diagnostics: reporter.finish(),
    source,
    mode,
    structure: listener.structure,
  };
}

function createListener(context: ListenerContext): YiniListener {
  return new YiniListener(context);
}

/** A file without syntax errors neither loads nor builds the recovery. */
function lazyRecovery(lookahead: Lookahead): Recovery<Damage> {
  let recovery: Recovery<Damage> | undefined;
  return {
    repair(stall) {
      type Module = typeof import('../recovery/recovery');
      recovery ??= new (require('../recovery/recovery') as Module).YiniRecovery(lookahead);
      return recovery.repair(stall);
    },
  };
}

/** The mode that the file's marker declares; else the one that its suffix hints at. */
function modeOfFile(lookahead: Lookahead, hasStrictSuffix: boolean): Mode {
  const first = lookahead.contentAt(lookahead.source.start);
  const declared = first.type === T.YINI_MARKER ? lookahead.tokenAt(first.end).type : undefined;
  if (declared === T.LENIENT) return 'lenient';
  return declared === T.STRICT || hasStrictSuffix ? 'strict' : 'lenient';
}

function refused(fault: Fault, source: Source, mode: Mode): Reading {
  const structure = { hasMarker: false, hasTerminator: false, memberCount: 0, sections: [] };
  return { data: {}, diagnostics: [diagnose(fault, 'error', source)], source, mode, structure };
}
