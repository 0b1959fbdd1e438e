import { CODES_BY_FAMILY, type ExplainedCode } from '../../src/core/diagnostics/all-codes';
import { NOTICE } from './notice';

/** The error reference: a table for each family of codes. */
export function errorsPage(): string {
  const families = [...CODES_BY_FAMILY];
  const page = [
    NOTICE,
    '# Error codes',
    'Look up the code of an error or a warning here. The page lists every code of [codes.json](../grammar/codes.json). `yini explain CODE` adds a wrong and a right example. Where two severities are given, the first is for lenient mode and the second for strict mode. Where [an edition](editions.md) of YINI differs from the default one, its severities follow its name; they hold for the editions that build on it too.',
    families.map(([family]) => `[${family}](#${family.toLowerCase()})`).join(' · '),
    ...families.flatMap(([family, codes]) => [
      `## ${family}`,
      ['| Code | Name | Severity | Rule |', '|---|---|---|---|', ...codes.map(rowOf)].join('\n'),
    ]),
  ];
  return `${page.join('\n\n')}\n`;
}

function rowOf({ code, name, severity, rule, upstream, editions = {} }: ExplainedCode): string {
  const byMode = ({ lenient, strict }: ExplainedCode['severity']): string =>
    [...new Set([lenient, strict])].join(', ');
  const others = Object.entries(editions).flatMap(([edition, row]) =>
    row?.severity ? `${edition}: ${byMode(row.severity)}` : [],
  );
  const severities = [byMode(severity), ...others].join('; ');
  const text = upstream ? `${rule} In the original: ${upstream}.` : rule;
  return `| ${code} | ${name} | ${severities} | ${text.replace(/[\\`*_[\]<>|&$~]/g, '\\$&')} |`;
}
