import { shellWord } from '../../../adapters/ssh/quote';

export interface LabPlace {
  /** From the project's folder. */
  readonly dir: string;
  /** Of the first blade's VIOS. Absent until a lab has been started there. */
  readonly port?: number;
}

export interface Starter {
  readonly files: Readonly<Record<string, string | Buffer>>;
  /** Lines for .gitignore. */
  readonly ignored: readonly string[];
  /** What to type next, in the project's folder. */
  readonly commands: readonly string[];
}

export function startLabCommand(program: string, { dir, port }: LabPlace): string {
  const when = port === undefined ? 'leave it running' : 'unless it is running';
  return `${program} simulate --dir ${shellWord(dir)}   # in another terminal; ${when}`;
}
