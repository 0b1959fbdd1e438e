// How long an editor waits for diagnostics: from sending a change to `yini lsp` to its answer.
import assert from 'node:assert';
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createProtocolConnection,
  PublishDiagnosticsNotification,
  type Diagnostic,
  type ProtocolConnection,
} from 'vscode-languageserver-protocol/node';
import { COMMAND, library } from './built';
import { median } from './measure';
import { TYPICAL_SHAPE } from './parsing';
import { against, duration, printTable } from './report';
import { textsOf } from './shapes';

const LINES = 5_000;
const WARM_UP_ROUNDS = 10;
const ROUNDS = 21;

const SCHEMA = {
  additionalProperties: {
    type: 'object',
    properties: { typed: { type: 'integer', maximum: 65535 } },
    additionalProperties: { type: ['string', 'number', 'boolean', 'array', 'object', 'null'] },
  },
};

interface Case {
  readonly firstLine: string;
  /** What the change leaves on the last line, and the code that it must bring. */
  readonly typed: string;
  readonly code: string;
}

const CASES: Readonly<Record<string, Case>> = {
  'a lint finding': { firstLine: '', typed: 'typed = "true"', code: 'LINT-quoted-literal' },
  'a schema fault, with lint': {
    firstLine: '// yini-schema: schema.json',
    typed: 'typed = 70000',
    code: 'SCHEMA-out-of-range',
  },
  'a syntax error': { firstLine: '', typed: 'typed = word', code: 'YINI-4.3a' },
};

export async function benchEditor(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'yini-bench-'));
  writeFileSync(join(folder, 'schema.json'), JSON.stringify(SCHEMA));
  const server = spawn(process.execPath, [COMMAND, 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const client = createProtocolConnection(server.stdout, server.stdin);
  try {
    client.listen();
    await client.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
    const rows = [];
    for (const [index, [name, each]] of Object.entries(CASES).entries()) {
      const uri = pathToFileURL(join(folder, `${index}.yini`)).href;
      const { change, parse } = await measure(client, uri, each);
      const ratio = against(3, change / parse, `editor, ${name}`);
      rows.push([name, duration(change), duration(parse), ratio]);
    }
    printTable(`From a change in ${LINES} lines to its diagnostics, through yini lsp`, [
      ['The change brings', 'Wait', 'Reference parse', 'Ratio'],
      ...rows,
    ]);
  } finally {
    client.dispose();
    server.kill();
    rmSync(folder, { recursive: true });
  }
}

async function measure(
  client: ProtocolConnection,
  uri: string,
  { firstLine, typed, code }: Case,
): Promise<{ change: number; parse: number }> {
  const answerTo = (method: string, params: object): Promise<Diagnostic[]> =>
    new Promise((resolve) => {
      client.onNotification(PublishDiagnosticsNotification.type, (sent) =>
        resolve(sent.diagnostics),
      );
      void client.sendNotification(method, params);
    });
  const text = `${firstLine}\n${sectionsFilling(LINES)}\n`;
  await answerTo('textDocument/didOpen', {
    textDocument: { uri, languageId: 'yini', version: 0, text },
  });

  const line = text.split('\n').length - 1;
  const range = { start: { line, character: 0 }, end: { line: line + 1, character: 0 } };
  const changes: number[] = [];
  const parses: number[] = [];
  // The two take turns, so that a change in the machine's load hits both alike.
  for (let version = 1; version <= WARM_UP_ROUNDS + ROUNDS; version++) {
    const start = performance.now();
    const diagnostics = await answerTo('textDocument/didChange', {
      textDocument: { uri, version },
      contentChanges: [{ range, text: `${typed} // ${version}\n` }],
    });
    const answered = performance.now();
    library.parse(text, { engine: 'reference' });
    parses.push(performance.now() - answered);
    changes.push(answered - start);
    assert(
      diagnostics.some((each) => each.code === code),
      `"${typed}" brings no ${code}`,
    );
  }
  return {
    change: median(changes.slice(WARM_UP_ROUNDS)),
    parse: median(parses.slice(WARM_UP_ROUNDS)),
  };
}

/** Whole sections, up to the first that ends at or past that line. */
function sectionsFilling(lineCount: number): string {
  const lines = textsOf(TYPICAL_SHAPE, lineCount * 100).yini.split('\n');
  const end = lines.findIndex((line, index) => index >= lineCount && line.startsWith('^'));
  return lines.slice(0, end).join('\n');
}
