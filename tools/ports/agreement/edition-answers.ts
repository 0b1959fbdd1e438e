// What the ports that run on tables answer under an edition that exists only in memory.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { batchAdapter, FIRST_SHELL_EXIT, type Reply } from '../../../src/cli/conform/adapters';
import { lineOf } from '../../../src/conformance/case';
import { exactJsonOf, respellJson } from '../../../src/conformance/exact-json';
import { isError, type Mode } from '../../../src/core/diagnostics/diagnostic';
import { EDITIONS } from '../../../src/yini/options';
import { readYini } from '../../../src/yini/reader';
import { tablesFile, type PortableEdition } from '../tables';
import { ANSWER_SECONDS, type Outcome } from './comparison';
import { batchCommandOf } from './ports';

const TABLES = { python: 'ports/python/src/yini_toolkit/tables', go: 'ports/go/tables' };
const REFUSED_TABLES = 3;
const BEYOND_JSON = 'JSON cannot hold';
const DIAGNOSTIC = /^\d+:\d+ (?:error|warning) [^\s:]+/gm;

/** Java reads by generated classes, so it goes by the edition of that name as last generated. */
export type Language = keyof typeof TABLES | 'java';

export interface Reading {
  readonly text: string;
  readonly mode: Mode;
}

/** The `detail` of data with an infinity or NaN only says that JSON cannot hold it. */
export interface Answer extends Outcome {
  /** The first error, or else the warnings, each as `1:5 error YINI-4.3a`. */
  readonly diagnostics: readonly string[];
}

/** One for each reading, or why the port refuses the tables. */
export type Answers = { readonly answers: readonly Answer[] } | { readonly refusal: string };

/** One process for each port serves any number of editions, one at a time. */
export class TablePorts {
  private readonly folder = mkdtempSync(join(tmpdir(), 'yini-tables-'));
  private readonly adapters;
  /** An adapter keeps the tables of the last path, so no path is used twice. */
  private files = 0;

  constructor(private readonly languages: readonly Language[] = ['python', 'go']) {
    this.adapters = languages.map((each) => batchAdapter(batchCommandOf(each), ANSWER_SECONDS));
  }

  /** By language. */
  async ask(
    edition: PortableEdition,
    readings: readonly Reading[],
  ): Promise<Record<string, Answers>> {
    const inputs = readings.map(({ text, mode }) => ({ input: this.fileWith(text), mode }));
    const entries = this.languages.map(async (language, index): Promise<[string, Answers]> => {
      const tables =
        language === 'java' ? undefined : this.fileWith(tablesFile(edition, TABLES[language]));
      const spec = tables ? undefined : EDITIONS.find((name) => name === edition.meanings.name);
      const answers: Answer[] = [];
      try {
        for (const question of inputs.map((each) => ({ ...each, tables, spec }))) {
          const reply = await this.adapters[index].ask(question);
          if (typeof reply !== 'string' && reply.exit === REFUSED_TABLES)
            return [language, { refusal: reply.stderr.trim() }];
          answers.push(answerIn(reply));
        }
        return [language, { answers }];
      } finally {
        if (tables) rmSync(tables);
      }
    });
    const byLanguage = Object.fromEntries(await Promise.all(entries));
    for (const { input } of inputs) rmSync(input);
    return byLanguage;
  }

  close(): void {
    for (const adapter of this.adapters) adapter.close();
    rmSync(this.folder, { recursive: true });
  }

  private fileWith(text: string): string {
    const path = join(this.folder, String(this.files++));
    writeFileSync(path, text);
    return path;
  }
}

/** What the main reader answers, in the same form. */
export function ourAnswer(spec: PortableEdition, { text, mode }: Reading): Answer {
  const { data, diagnostics } = readYini(Buffer.from(text), { mode, spec });
  const error = diagnostics.find(isError);
  if (error) return { verdict: 'refused', diagnostics: [lineOf(error)] };
  const detail = respellJson(exactJsonOf(data)) ?? BEYOND_JSON;
  return { verdict: 'accepted', detail, diagnostics: diagnostics.map(lineOf) };
}

function answerIn(reply: Reply): Answer {
  if (typeof reply === 'string') return { verdict: 'failed', detail: reply, diagnostics: [] };
  const { exit, stdout, stderr } = reply;
  const diagnostics = stderr.match(DIAGNOSTIC) ?? [];
  if (exit >= FIRST_SHELL_EXIT) return { verdict: 'failed', detail: stderr, diagnostics: [] };
  if (exit === 0)
    return { verdict: 'accepted', detail: respellJson(stdout) ?? stdout, diagnostics };
  return stderr.split('\n').some((line) => line.startsWith(BEYOND_JSON))
    ? { verdict: 'accepted', detail: BEYOND_JSON, diagnostics }
    : { verdict: 'refused', diagnostics };
}
