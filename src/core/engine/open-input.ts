import type { Code } from '../diagnostics/catalogue';
import { decode, type Encoding } from '../text/decode';
import { exceedsBytes, type Limits } from '../limits';
import { LIMIT_CODES, type Fault } from '../diagnostics/fault';
import { Source } from '../text/source';

/** Text that is ready to be parsed, unless it comes with a fault. */
export interface Input {
  readonly source: Source;
  /** Undefined if the input was a string. */
  readonly encoding?: Encoding;
  readonly fault?: Fault;
}

/** The one door for all input: applies the size limit and decodes bytes. */
export function openInput(
  input: string | Uint8Array,
  {
    limits,
    encoding,
    invalidEncoding,
  }: { limits: Limits; encoding?: Encoding; invalidEncoding: Code },
): Input {
  if (exceedsBytes(input, limits.inputBytes)) {
    const details = { limit: limits.inputBytes };
    return {
      source: new Source(typeof input === 'string' ? input : ''),
      fault: { code: LIMIT_CODES['input-size'], span: { start: 0, end: 0 }, details },
    };
  }
  if (typeof input === 'string') return { source: new Source(input) };

  const decoded = decode(input, encoding);
  const opened = { source: new Source(decoded.text), encoding: decoded.encoding };
  if (decoded.invalid === undefined) return opened;
  const { offset, byte } = decoded.invalid;
  const details = {
    byte: byte.toString(16).toUpperCase().padStart(2, '0'),
    encoding: decoded.encoding.toUpperCase(),
  };
  return {
    ...opened,
    fault: { code: invalidEncoding, span: { start: offset, end: offset + 1 }, details },
  };
}
