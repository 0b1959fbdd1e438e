// From text or bytes to data: decode, pick the edition and the mode, and run an engine over the listener.
import { REFERENCES } from '../../generated/yini/references';
import type { ValueObject } from '../core/data/value';
import type { Diagnostic, Mode, Notice } from '../core/diagnostics/diagnostic';
import { LimitExceeded, type Fault } from '../core/diagnostics/fault';
import { GivenUp, Reporter } from '../core/diagnostics/reporter';
import { type Listener, type Recovery } from '../core/engine/contract';
import { engineNamed } from '../core/engine/engines';
import { openInput } from '../core/engine/open-input';
import { DEFAULT_LIMITS } from '../core/limits';
import type { Source } from '../core/text/source';
import { CODES } from './codes';
import { editionNamed, T, type Edition } from './edition';
import { Lookahead } from './lookahead';
import { rulesOf, type ReadOptions } from './options';
import { roleBinding } from './read/binding';
import { YiniListener } from './read/listener';
import type { Structure } from './read/sections';
import { Guard, GUARDED_TOKENS, type Damage } from './recovery/guard';
import type { RoleHandlers } from './roles';

/** The outcome of reading YINI. */
export interface Reading {
  /** With errors, what could be recovered. Past a limit or in an unreadable encoding, `{}`. */
  readonly data: ValueObject;
  readonly diagnostics: readonly Diagnostic[];
  readonly notices: readonly Notice[];
  /** The decoded text that the diagnostics point into. */
  readonly source: Source;
  /** The mode that was used, which under `auto` the file picked. */
  readonly mode: Mode;
  readonly structure: Structure;
}

/** Makes what hears of each role after the listener has. */
export type ObserverFor = (
  lookahead: Lookahead,
  listener: Pick<YiniListener, 'isDefined'>,
  reporter: Pick<Reporter, 'hasError'>,
) => Partial<RoleHandlers>;

/** Faulty input never throws: it gives diagnostics. The tools that need places bring an observer. */
export function readYini(
  input: string | Uint8Array,
  options: ReadOptions = {},
  observerFor?: ObserverFor,
): Reading {
  const { limits = DEFAULT_LIMITS, bigIntegers = 'bigint' } = options;
  const invalidEncoding = CODES['invalid-encoding'];
  const { source, encoding, fault } = openInput(input, {
    limits,
    encoding: options.encoding,
    invalidEncoding,
  });
  const edition = editionNamed(options.spec);
  const lookahead = new Lookahead(edition, source);
  const hasStrictSuffix = options.fileName?.toLowerCase().endsWith('.strict.yini') ?? false;
  const mode =
    options.mode === 'auto' ? modeOfFile(lookahead, hasStrictSuffix) : (options.mode ?? 'lenient');
  if (fault) return refused(fault, lookahead, mode);

  const reporter = reporterFor(lookahead, mode, options);
  const top = { start: source.start, end: source.start };
  if (encoding?.startsWith('utf-16')) reporter.report({ code: CODES['utf16-encoding'], span: top });
  if (hasStrictSuffix) reporter.report({ code: CODES['strict-suffix'], span: top });

  const rules = rulesOf(mode, edition);
  const context = {
    lookahead,
    limits,
    bigIntegers,
    mode,
    onDuplicateKey: options.onDuplicateKey ?? rules.onDuplicateKey,
    requireDocTerminator: options.requireDocTerminator ?? rules.requireDocTerminator,
    treatEmptyValueAsNull: options.treatEmptyValueAsNull ?? rules.treatEmptyValueAsNull,
  };
  const guard = new Guard(context, reporter);
  const listener = listenerOf(guard, observerFor?.(lookahead, guard.listener, reporter), edition);
  try {
    const recovery = lazyRecovery(lookahead, reporter);
    const { tables, startRule } = edition.grammar;
    const grammar = edition.value?.grammar ?? {
      tables,
      startRule,
      loadReference: REFERENCES[edition.meanings.name],
    };
    engineNamed(options.engine)({ grammar, source, listener, recovery });
  } catch (error) {
    if (error instanceof LimitExceeded) return refused(error.fault, lookahead, mode);
    if (!(error instanceof GivenUp)) throw error;
  }
  const { sections, structure } = guard.listener;
  return {
    data: sections.data,
    diagnostics: reporter.finish(),
    notices: reporter.finishNotices(),
    source,
    mode,
    structure,
  };
}

export function reporterFor(
  { source, edition }: Lookahead,
  mode: Mode,
  { limits = DEFAULT_LIMITS, mayGiveUp }: ReadOptions,
): Reporter {
  // Fixes are made of the usual forms.
  const isSoundFix = edition.meanings.usage.isUsual
    ? undefined
    : (require('./write/read-back') as typeof import('./write/read-back')).fixCheck(
        source,
        edition,
        mode,
      );
  return new Reporter(source, mode, limits.diagnostics, { terms: edition, mayGiveUp, isSoundFix });
}

function listenerOf(
  guard: Guard,
  observer: object | undefined,
  { meanings }: Edition,
): Listener<Damage> {
  return {
    binding: roleBinding(meanings, YiniListener, Guard, observer?.constructor),
    receivers: [guard.listener, guard, observer],
    noticedTokens: GUARDED_TOKENS,
    notice: (token, previous) => guard.notice(token, previous),
    fault: (damage) => guard.fault(damage),
  };
}

/** A file without syntax errors neither loads nor builds the recovery. */
function lazyRecovery(lookahead: Lookahead, reporter: Reporter): Recovery<Damage> {
  let recovery: Recovery<Damage> | undefined;
  return {
    repair(stall) {
      type Module = typeof import('./recovery/recovery');
      recovery ??= new (require('./recovery/recovery') as Module).YiniRecovery(lookahead, reporter);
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

function refused(fault: Fault, { source, edition }: Lookahead, mode: Mode): Reading {
  const reporter = new Reporter(source, mode, 1, { terms: edition });
  reporter.report(fault, 'error');
  const structure = { hasMarker: false, hasTerminator: false, memberCount: 0, sections: [] };
  return { data: {}, diagnostics: reporter.finish(), notices: [], source, mode, structure };
}
