// codes.json as a module for each family, so that a program loads only the codes that it can draw.
import { CODES_BY_FAMILY } from '../../src/core/diagnostics/all-codes';
import { NOTICE, parsedJson, type File } from './modules';

/** Every read of YINI loads these families, so their wording stands apart until there is a fault. */
const UNWORDED = ['YINI', 'LIMIT'];

const WORDING = ['message', 'help', 'variants'] as const;
/** What only `yini explain` shows. It reads codes.json itself. */
const EXPLANATION = ['section', 'upstream', 'rule', 'wrong', 'right'];

const ROW_END = /(\}),(?="[^"]+":\{"(?:name|message)")/g;

export function codeFiles(): File[] {
  const families = [...CODES_BY_FAMILY].map(([family, codes]): File => {
    const dropped = [...EXPLANATION, ...(UNWORDED.includes(family) ? WORDING : [])];
    const byName = Object.fromEntries(codes.map((code) => [code.name, without(dropped, code)]));
    const module = `${NOTICE}
import type { Code } from '../../src/core/diagnostics/catalogue';

type Name =${codes.map(({ name }) => `\n  | '${name}'`).join('')};

export const CODES: Readonly<Record<Name, Code>> = /* @__PURE__ */ ${parsedJson(byName, ROW_END)};
`;
    return [`generated/codes/${family.toLowerCase()}.ts`, module];
  });
  return [...families, ['generated/codes/wording.ts', wordingModule()]];
}

function wordingModule(): string {
  const byCode = UNWORDED.flatMap((family) => CODES_BY_FAMILY.get(family) ?? []).map(
    ({ code, message, help, variants }) => [code, { message, help, variants }],
  );
  return `${NOTICE}
import type { Wordings } from '../../src/core/diagnostics/catalogue';

export const WORDING: Readonly<Record<string, Wordings>> = /* @__PURE__ */ ${parsedJson(Object.fromEntries(byCode), ROW_END)};
`;
}

function without(fields: readonly string[], code: object): object {
  return Object.fromEntries(Object.entries(code).filter(([field]) => !fields.includes(field)));
}
