import { messageOf, UserError } from '../model/errors';
import { plainLines } from '../reports/terminal';
import { colorsOf, flush, tolerateClosedPipes } from './output';
import { COMMANDS, createProgram } from './program';

function describeFailure(error: unknown): string {
  if (error instanceof UserError) return error.message;
  return `lparform has a bug; please report it with this text.\n${(error as Error)?.stack ?? messageOf(error)}`;
}

export async function run(args: string[]): Promise<never> {
  tolerateClosedPipes();
  try {
    const program = createProgram();
    const wanted = args[0] === 'help' ? args[1] : args[0];
    const command = program.commands.find((candidate) => candidate.name() === wanted);
    const load = COMMANDS.find(([name]) => name === wanted)?.[2];
    if (command && load) (await load()).define(command);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.stderr.write(`${colorsOf(process.stderr).red('Error:')} ${plainLines(describeFailure(error))}\n`);
    process.exitCode = 1;
  }
  // A device that never closes its end of a connection must not keep a finished command alive.
  await flush();
  process.exit();
}
