import { isDeepStrictEqual } from 'node:util';
import { tableOf } from '../../src/conformance/results';
import type { Tables } from '../../src/core/engine/tables';
import { printTable } from '../bench/report';
import { onlyAcceptedBy } from './impact';
import { accept, describeChange, tryCases } from './outcomes';
import { gapsIn, grammarIn, loadSuites, type Suite } from './suites';

/** Prints what follows from the grammars as they now are. Says whether every case is as expected. */
export function report(before: ReadonlyMap<string, Tables>, isAccepting: boolean): boolean {
  const suites = loadSuites();
  const results = suites.flatMap(tryCases);
  const changed = results.filter(({ status }) => status === 'failed');
  printTable('Cases that give what is expected', tableOf(results));
  for (const result of changed) console.log(`\n${describeChange(result)}`);
  for (const suite of suites) printImpact(suite, before);

  if (isAccepting) changed.forEach(accept);
  const advice = isAccepting
    ? 'Their expectations are rewritten: review them with git diff.'
    : 'If that is meant, run make spec-accept.';
  console.log(
    `\n${changed.length} of ${results.length} cases changed.${changed.length > 0 ? ` ${advice}` : ''}`,
  );
  return isAccepting || changed.length === 0;
}

function printImpact(suite: Suite, before: ReadonlyMap<string, Tables>): void {
  const seed = Number(process.env.SEED || 1);
  const edited = suite.folders.filter(
    (folder) =>
      before.has(folder) && !isDeepStrictEqual(before.get(folder), grammarIn(folder).tables),
  );
  for (const folder of edited) {
    const now = grammarIn(folder);
    const then = { ...now, tables: before.get(folder) as Tables };
    console.log(`\nImpact on the grammar ${folder}`);
    printList(
      'Accepted now, refused before',
      onlyAcceptedBy(now, then, seed).map((text) => JSON.stringify(text)),
    );
    printList(
      'Refused now, accepted before',
      onlyAcceptedBy(then, now, seed).map((text) => JSON.stringify(text)),
    );
  }
  if (edited.length > 0) printList(`Not reached by any case of ${suite.format}`, gapsIn(suite));
}

function printList(title: string, items: readonly string[]): void {
  console.log(
    items.length === 0 ? `  ${title}: none found` : [`  ${title}:`, ...items].join('\n    '),
  );
}
