import { shellLine } from '../ssh/quote';
import { type Answers, type Line, outputOf, type Probe, rootTool } from './shell';

// Variables are read one by one: the full listing holds security-password.

export const nvramProbe = (name: string): Probe => rootTool('linux', shellLine(['nvram', `--print-config=${name}`]));

/** Null when the variable is not set. Lack of permission has the same status, but is not silent. */
export function nvramValue(answers: Answers, name: string): string | null {
  const probe = nvramProbe(name);
  const { status, output } = answers.of(probe);
  if (status === 255 && output === '') return null;
  return outputOf(answers, probe) === '' ? null : output.replace(/\n$/, '');
}

export function nvramWrite(name: string, value: string): Line {
  return (sudo) => sudo + shellLine(['nvram', '-p', 'common', '--update-config', `${name}=${value}`]);
}
