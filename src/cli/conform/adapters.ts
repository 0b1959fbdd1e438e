// The two ways to put a question to an implementation: a process for each, or one for all.
import type { Answer, Question, WriterQuestion } from '../../conformance/answer';
import { asWord, filledIn, start, stop, type Child } from './shell';

/** An answer, or in words why there is none. */
export type Reply = Answer | string;

export interface Adapter {
  ask(question: Question | WriterQuestion): Promise<Reply>;
  close(): void;
}

const MOST_OUTPUT = 64 * 1024 * 1024;
/** From here on, the exit code is the shell's: the command was not found, or died of a signal. */
export const FIRST_SHELL_EXIT = 126;

export function adapterPerCase(template: string, seconds: number): Adapter {
  return {
    async ask(question) {
      const isForWriter = 'json' in question;
      const child = start(isForWriter ? template : readerCommand(template, question));
      child.stdin.end(isForWriter ? `${question.json}\n` : undefined);
      const reply = await listen(child, seconds, () => undefined);
      stop(child);
      return reply;
    },
    close() {},
  };
}

function readerCommand(template: string, { input, mode, spec }: Question): string {
  const command = template.includes('{input}')
    ? template
    : `${template} --input {input} --mode {mode}`;
  return filledIn(command, { input, mode }) + (spec === undefined ? '' : ` --spec ${asWord(spec)}`);
}

/** After a crash, a hang or a garbled line, the next case gets a new process. */
export function batchAdapter(command: string, seconds: number): Adapter {
  let child: Child | undefined;
  const close = (): void => {
    if (child) stop(child);
    child = undefined;
  };
  return {
    async ask(question) {
      if (child?.exitCode !== null || child.signalCode !== null) close();
      child ??= start(command);
      child.stdin.write(`${JSON.stringify(question)}\n`);
      let hasAnswered = false;
      const reply = await listen(child, seconds, (line) => {
        hasAnswered = true;
        return answerIn(line);
      });
      if (hasAnswered && typeof reply !== 'string') return reply;
      close();
      return typeof reply === 'string'
        ? reply
        : `it ended with exit ${reply.exit}: ${reply.stderr}`;
    },
    close,
  };
}

/** Waits until the process ends, or `onLine` makes a reply of the output that ends in a line break. */
function listen(
  child: Child,
  seconds: number,
  onLine: (output: string) => Reply | undefined,
): Promise<Reply> {
  return new Promise((resolve) => {
    const output = { stdout: '', stderr: '' };
    const finish = (reply: Reply): void => {
      clearTimeout(timer);
      child.off('close', onClose).off('error', onError);
      for (const name of ['stdout', 'stderr'] as const) child[name].removeAllListeners('data');
      resolve(reply);
    };
    const timer = setTimeout(() => finish(`no answer within ${seconds} s`), seconds * 1000);
    const onError = ({ message }: Error): void => finish(`it could not be started: ${message}`);
    const onClose = (exit: number | null, signal: string | null): void =>
      finish(
        exit === null || exit >= FIRST_SHELL_EXIT
          ? `it crashed (${signal ?? `exit ${exit}`}): ${output.stderr}`
          : { exit, ...output },
      );
    child.on('close', onClose).on('error', onError);
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].on('data', (chunk: string) => {
        output[name] += chunk;
        if (output[name].length > MOST_OUTPUT) return finish('its output has no end');
        const reply = name === 'stdout' && chunk.endsWith('\n') && onLine(output.stdout);
        if (reply) finish(reply);
      });
    }
  });
}

function answerIn(line: string): Reply {
  try {
    const { exit, stdout = '', stderr = '' } = JSON.parse(line);
    if (Number.isInteger(exit) && typeof stdout === 'string' && typeof stderr === 'string')
      return { exit, stdout, stderr };
  } catch {
    // Told below, with the line itself.
  }
  return `its answer is no {"exit", "stdout", "stderr"} object: ${line}`;
}
