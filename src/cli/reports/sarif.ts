import { withNotices } from '../../core/diagnostics/diagnostic';
import { isAbsolute, join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Range } from '../../core/text/source';
import { VERSION } from '../../version';
import { ALL_CODES, type ExplainedCode } from '../../core/diagnostics/all-codes';
import { fullText, repositoryPath, type FileResult, type Report } from './report';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const WORKING_DIRECTORY = 'SRCROOT';

/** A SARIF 2.1.0 log with one run. */
export function sarifReport({ results }: Report): object {
  const used = new Set(results.flatMap((result) => withNotices(result).map(({ code }) => code)));
  const rules = ALL_CODES.filter(({ code }) => used.has(code));
  // A file that could not be read is a failure of the run, not a finding in the file.
  const notifications = results.flatMap(({ path, unreadable: text }) =>
    text ? [{ level: 'error', message: messageOf(text), locations: [locationOf(path)] }] : [],
  );
  const invocation = {
    executionSuccessful: notifications.length === 0,
    toolExecutionNotifications: notifications,
  };
  const run = {
    tool: { driver: { name: 'yini', version: VERSION, rules: rules.map(ruleOf) } },
    invocations: [invocation],
    originalUriBaseIds: {
      [WORKING_DIRECTORY]: { uri: pathToFileURL(join(process.cwd(), sep)).href },
    },
    columnKind: 'unicodeCodePoints',
    newlineSequences: ['\r\n', '\n', '\r'],
    results: results.flatMap((result) => findingsOf(result, rules)),
  };
  return { $schema: SCHEMA, version: '2.1.0', runs: [run] };
}

function ruleOf({ code, name, rule, help }: ExplainedCode): object {
  const hasPlaceholder = /\{\w+\}/.test(help);
  return {
    id: code,
    name,
    shortDescription: { text: name.replaceAll('-', ' ') },
    fullDescription: messageOf(rule),
    help: messageOf(hasPlaceholder ? rule : help),
  };
}

function findingsOf(result: FileResult, rules: readonly ExplainedCode[]): object[] {
  const { path } = result;
  return withNotices(result).map((diagnostic) => ({
    ruleId: diagnostic.code,
    ruleIndex: rules.findIndex(({ code }) => code === diagnostic.code),
    level: diagnostic.severity === 'notice' ? 'note' : diagnostic.severity,
    message: messageOf(fullText(diagnostic)),
    locations: [locationOf(path, diagnostic.range)],
    relatedLocations: diagnostic.related.map(({ message, range }, id) => ({
      id,
      message: messageOf(message),
      ...locationOf(path, range),
    })),
  }));
}

/** A single brace would open one of SARIF's own placeholders. */
function messageOf(text: string): object {
  return { text: text.replace(/[{}]/g, '$&$&') };
}

function locationOf(path: string, range?: Range): object {
  const region = range && {
    startLine: range.start.line,
    startColumn: range.start.column,
    endLine: range.end.line,
    endColumn: range.end.column,
  };
  return { physicalLocation: { artifactLocation: artifactOf(path), region } };
}

/** A relative reference inside the working directory, and a `file:` URI outside it. */
function artifactOf(path: string): object {
  const relative = repositoryPath(path);
  const segments = relative.split('/');
  if (segments[0] === '..' || isAbsolute(relative)) return { uri: pathToFileURL(path).href };
  return { uri: segments.map(encodeURIComponent).join('/'), uriBaseId: WORKING_DIRECTORY };
}
