// codes.json as a module for each family, so that a program loads only the codes that it can draw.
import { CODES_BY_FAMILY, type ExplainedCode } from '../../src/core/diagnostics/all-codes';
import type { CodeRow, Wordings } from '../../src/core/diagnostics/catalogue';
import { NOTICE, parsedJson, type File } from './modules';

/** Every read of YINI loads these families, so their wording stands apart until there is a fault. */
const UNWORDED = ['YINI', 'LIMIT'];

export function codeFiles(): File[] {
  const families = [...CODES_BY_FAMILY].map(([family, codes]): File => {
    const rows = codes.map((code) => rowOf(code, !UNWORDED.includes(family)));
    const module = `${NOTICE}
import { codesInRows, type Code } from '../../src/core/diagnostics/catalogue';

type Name =${codes.map(({ name }) => `\n  | '${name}'`).join('')};

const rows = /* @__PURE__ */ ${parsedJson(rows, /(\]),(?=\[")/g)};

export const CODES: Readonly<Record<Name, Code>> = /* @__PURE__ */ codesInRows(rows);
`;
    return [`generated/codes/${family.toLowerCase()}.ts`, module];
  });
  return [...families, ['generated/codes/wording.ts', wordingModule()]];
}

/** Without what only `yini explain` shows. That reads codes.json itself. */
function rowOf(entry: ExplainedCode, isWorded: boolean): CodeRow {
  const { name, code, severity, editions, tokens } = entry;
  const row = [name, code, severity.lenient, severity.strict] as const;
  const rest = { editions, tokens, ...(isWorded && wordingsOf(entry)) };
  return Object.values(rest).some(Boolean) ? [...row, rest] : [...row];
}

function wordingModule(): string {
  const codes = UNWORDED.flatMap((family) => CODES_BY_FAMILY.get(family) ?? []);
  const byCode = Object.fromEntries(codes.map((entry) => [entry.code, wordingsOf(entry)]));
  return `${NOTICE}
import type { Wordings } from '../../src/core/diagnostics/catalogue';

export const WORDING: Readonly<Record<string, Wordings>> = /* @__PURE__ */ ${parsedJson(byCode, /(\}),(?="[A-Z]+-)/g)};
`;
}

function wordingsOf({ message, help, variants }: Wordings): Wordings {
  return { message, help, variants };
}
