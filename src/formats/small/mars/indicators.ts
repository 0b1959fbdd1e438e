// The table of rule 3.6: what each indicator holds, and in which versions.
import { base58, base64, type BytesCoder } from '@scure/base';

export type Version = '1.0' | '1.1' | '1.2' | '1.3';
export type Kind = 'text' | 'integer' | 'float' | 'boolean' | 'combo' | 'list' | 'bytes';

export interface Indicator {
  readonly name: string;
  readonly kind: Kind;
  readonly versions: readonly Version[];
  /** For bytes. `decode` throws for text that is not well formed. */
  readonly coder?: BytesCoder;
}

const EARLY: Version[] = ['1.0', '1.1', '1.2'];
const LATE: Version[] = ['1.3'];

const url: BytesCoder = {
  encode: (bytes) => `h${base58.encode(bytes)}`,
  decode(text) {
    if (!text.startsWith('h')) throw new Error('A URL starts with h.');
    return base58.decode(text.slice(1));
  },
};

/** A writer takes the first that holds its value. */
export const INDICATORS: readonly Indicator[] = [
  { name: 's', kind: 'text', versions: EARLY },
  { name: 'n', kind: 'integer', versions: EARLY },
  { name: 'c', kind: 'combo', versions: EARLY },
  { name: 'b', kind: 'bytes', versions: ['1.2'], coder: base64 },
  { name: 'sS', kind: 'text', versions: LATE },
  { name: 'sI', kind: 'integer', versions: LATE },
  { name: 'sF', kind: 'float', versions: LATE },
  { name: 'sB', kind: 'boolean', versions: LATE },
  { name: 'sL', kind: 'list', versions: LATE },
  { name: 'bS', kind: 'bytes', versions: LATE, coder: base64 },
  { name: 'bF', kind: 'bytes', versions: LATE, coder: base58 },
  { name: 'bU', kind: 'bytes', versions: LATE, coder: url },
];

export const INDICATOR_BY_NAME = new Map(INDICATORS.map((each) => [each.name, each]));

export function isBase58({ coder }: Indicator): boolean {
  return coder === base58 || coder === url;
}

export function versionNamed(name: string): Version | undefined {
  return name.startsWith('1.3.') ? '1.3' : [...EARLY, ...LATE].find((known) => known === name);
}

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Bytes as data: a string if they are valid UTF-8, else their numbers. */
export function dataOfBytes(bytes: Uint8Array): string | number[] {
  try {
    return UTF8.decode(bytes);
  } catch {
    return [...bytes];
  }
}
