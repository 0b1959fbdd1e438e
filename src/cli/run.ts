import { VERSION } from '../version';
import { checkOperands, parseArguments, type Invocation } from './arguments/invocation';
import type { Outcome } from './arguments/command';
import * as commands from './arguments/command-table';
import { EXIT, commandErrorOf, type ExitCode } from './command-error';
import { Terminal } from './terminal';

/** Runs one command line. Whatever goes wrong ends in one line, never in a stack trace. */
export async function run(args: readonly string[]): Promise<ExitCode> {
  let terminal = new Terminal({});
  try {
    const invocation = parseArguments(args);
    terminal = new Terminal(invocation.flags);
    return await dispatch(invocation, terminal);
  } catch (error) {
    const failure = commandErrorOf(error);
    terminal.fail(failure);
    return failure.exitCode;
  }
}

function dispatch({ name, ...invocation }: Invocation, terminal: Terminal): Outcome {
  const call = { ...invocation, terminal, commands };
  const { flags, operands } = call;
  if (flags.version) {
    terminal.print(VERSION);
    return EXIT.success;
  }
  if (flags.help)
    return commands.commandNamed('help').run({ ...call, operands: name ? [name] : [] });
  if (flags.info || name === undefined) return commands.commandNamed('info').run(call);
  checkOperands(name, operands, flags);
  return commands.commandNamed(name).run(call);
}
