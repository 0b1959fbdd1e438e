import { withNotices, type AnyDiagnostic } from '../../core/diagnostics/diagnostic';
import { printable } from '../../core/text/printable';
import { fullText, repositoryPath, type Report } from './report';

const SPECIAL_IN_DATA = /[%\r\n]/g;
const SPECIAL_IN_PROPERTY = /[%\r\n:,]/g;

type Properties = Readonly<Record<string, string | number>>;

/** A workflow command for each fault, which GitHub Actions shows on its line of the file. */
export function githubReport({ results }: Report): string[] {
  return results.flatMap((result) => {
    const { path, unreadable } = result;
    const file = repositoryPath(path);
    if (unreadable) return [annotation('error', { file }, unreadable)];
    return withNotices(result).map((diagnostic) =>
      annotation(diagnostic.severity, { file, ...propertiesOf(diagnostic) }, fullText(diagnostic)),
    );
  });
}

/** GitHub takes columns only for a range on one line, and its last column is inclusive. */
function propertiesOf({ code, name, range: { start, end } }: AnyDiagnostic): Properties {
  const columns = { col: start.column, endColumn: Math.max(end.column - 1, start.column) };
  return {
    line: start.line,
    endLine: end.line,
    ...(start.line === end.line && columns),
    title: `${code} ${name}`,
  };
}

function annotation(
  severity: AnyDiagnostic['severity'],
  properties: Properties,
  text: string,
): string {
  const list = Object.entries(properties).map(
    ([name, value]) => `${name}=${escape(String(value), SPECIAL_IN_PROPERTY)}`,
  );
  return printable(`::${severity} ${list.join(',')}::${escape(text, SPECIAL_IN_DATA)}`);
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character));
}
