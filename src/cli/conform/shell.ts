// Starting a user's command, and ending it with all that it started.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';

export type Child = ChildProcessWithoutNullStreams;

const IS_WINDOWS = process.platform === 'win32';
const running = new Set<Child>();

/** The command with each `{name}` replaced. A value stays one word, whatever quotes stand around it. */
export function filledIn(command: string, values: Readonly<Record<string, string>>): string {
  let quote = '';
  return command.replace(/\\.|["']|\{(\w+)\}/g, (found, name?: string) => {
    if (found === quote) quote = '';
    else if (quote === '' && (found === '"' || found === "'")) quote = found;
    return name && Object.hasOwn(values, name) ? quote + asWord(values[name]) + quote : found;
  });
}

export function asWord(text: string): string {
  if (/^[\w./:-]+$/.test(text)) return text;
  return IS_WINDOWS ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}

/** In a process group of its own, which Ctrl-C does not reach, so that is passed on. */
export function start(command: string): Child {
  const child = spawn(command, { shell: true, detached: !IS_WINDOWS });
  if (running.size === 0) process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  running.add(child);
  child.stdout.setEncoding('utf8');
  child.stderr.setEncoding('utf8');
  // A command that has ended takes no input; its end is what gets reported.
  child.stdin.on('error', () => {});
  return child;
}

export function stop(child: Child): void {
  if (!running.delete(child)) return;
  if (running.size === 0) process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
  try {
    if (IS_WINDOWS) child.kill();
    else process.kill(-(child.pid as number), 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

function interrupt(signal: NodeJS.Signals): void {
  running.forEach(stop);
  process.kill(process.pid, signal);
}
