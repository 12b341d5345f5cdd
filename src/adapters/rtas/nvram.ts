import { shellLine } from '../ssh/quote';
import { CANNOT_CREATE_VARIABLE } from './obstacles';
import { hasOldTools } from './old-tools';
import { type Answers, type Line, outputOf, type Probe, rootTool } from './shell';

// Variables are read one by one: the full listing holds security-password. Without -p, each partition of NVRAM that
// has the name prints a line.

export const nvramProbe = (name: string): Probe =>
  rootTool('linux', shellLine(['nvram', '-p', 'common', `--print-config=${name}`]));

/** Null when the variable is not set. Lack of permission has the same status, but is not silent. */
export function nvramValue(answers: Answers, name: string): string | null {
  const probe = nvramProbe(name);
  const { status, output } = answers.of(probe);
  if (status === 255 && output === '') return null;
  return outputOf(answers, probe) === '' ? null : output.replace(/\n$/, '');
}

/** Why a variable cannot be written, where that is known. `TOOLS_AGE` must be among the probes. */
export function nvramWriteObstacle(answers: Answers, name: string): string | undefined {
  const absent = answers.of(nvramProbe(name)).status !== 0;
  return absent && hasOldTools(answers) ? `NVRAM has no ${name}. ${CANNOT_CREATE_VARIABLE}` : undefined;
}

export function nvramWrite(name: string, value: string): Line {
  return (sudo) => sudo + shellLine(['nvram', '-p', 'common', '--update-config', `${name}=${value}`]);
}
