import type { AnyDiagnostic, RelatedRange } from '../../core/diagnostics/diagnostic';
import type { Range } from '../../core/text/source';
import type { TextEdit } from '../../core/text/text-edit';
import { byId, element } from './dom';
import { isEndOfList } from '../state/end-of-list';

export interface FaultEvents {
  choose(range: Range): void;
  fix(edit: TextEdit): void;
}

const SEVERITIES = ['error', 'warning', 'notice'] as const;

/** The rest is still underlined, and counted. */
const MOST_LISTED = 100;

export function showFaults(
  faults: readonly AnyDiagnostic[],
  events: FaultEvents,
  summary = byId('summary', HTMLElement),
  list = byId('faults', HTMLElement),
): void {
  const found = faults.filter((fault) => !isEndOfList(fault));
  const over = found.length < faults.length ? 'over ' : '';
  const groups = SEVERITIES.map((wanted) => found.filter(({ severity }) => severity === wanted));
  const counts = groups.flatMap(({ length }, index) => counted(length, SEVERITIES[index]));
  const listed = groups.flat().slice(0, MOST_LISTED);
  const words = (over && 'Over ') + (counts.join(', ') || 'No faults');
  // A screen reader repeats the summary whenever it is written.
  if (summary.textContent !== words) summary.textContent = words;
  summary.dataset.severity = listed.at(0)?.severity ?? 'none';
  list.replaceChildren(...listed.map((fault) => itemOf(fault, events)));
  if (listed.length < found.length) {
    const rest = `and ${over}${found.length - listed.length} more, after the first ${MOST_LISTED}`;
    list.append(element('li', 'fault-rest', rest));
  }
}

/** The space does not break, so that a narrow bar wraps between the counts. */
function counted(count: number, noun: string): string[] {
  return count === 0 ? [] : [`${count}\u00A0${noun}${count === 1 ? '' : 's'}`];
}

function itemOf(fault: AnyDiagnostic, events: FaultEvents): HTMLElement {
  const { code, message, help, range, severity, fix, related } = fault;
  const description = element(
    'button',
    'fault',
    element('span', 'fault-code', code),
    element('span', 'fault-message', message),
    placeOf(range),
    element('span', 'fault-help', help),
  );
  description.addEventListener('click', () => events.choose(range));
  const item = element(
    'li',
    '',
    element('div', 'fault-lines', description, ...related.map((other) => linkTo(other, events))),
  );
  item.dataset.severity = severity;
  if (fix) {
    const button = element('button', 'button', 'Fix');
    button.ariaLabel = `Fix ${code} on line ${range.start.line}`;
    button.addEventListener('click', () => events.fix(fix));
    item.append(button);
  }
  return item;
}

/** Such as the first of two definitions. */
function linkTo({ message, range }: RelatedRange, events: FaultEvents): HTMLElement {
  const link = element('button', 'fault-related', `${message} at`, placeOf(range));
  link.addEventListener('click', () => events.choose(range));
  return link;
}

function placeOf({ start }: Range): HTMLElement {
  return element('span', 'fault-place', `${start.line}:${start.column}`);
}
