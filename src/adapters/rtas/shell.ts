import { randomBytes } from 'node:crypto';
import { DeviceError } from '../../model/errors';
import type { GuestState } from '../../model/guest';
import { type BatchResult, runBatch } from '../ssh/batch';
import { lostReply, notUnderstood, rejected } from '../ssh/errors';
import type { CommandOptions, Session } from '../ssh/session';
import { causeOf, refusal } from './obstacles';

export type Os = GuestState['identity']['os'];

/** Builds a command, given what goes before each program that needs root: nothing, or `sudo -n `. */
export type Line = (sudo: string) => string;

/** One read. It runs only on its own operating system. */
export interface Probe {
  readonly os: Os;
  /** The command or files as a person would name them, for messages and the reference page. */
  readonly name: string;
  readonly line: Line;
}

/** What one round trip brought back. */
export interface Answers {
  readonly os: Os;
  of(probe: Probe): BatchResult;
}

/** Some probes and what they mean. `parse` throws an `Obstacle` when they give no value. */
export interface Reader<T> {
  readonly probes: readonly Probe[];
  parse(answers: Answers): T;
}

// The Power tools live in sbin, which an ordinary user's PATH leaves out.
const SET_PATH = 'PATH=$PATH:/usr/sbin:/sbin';
const SET_LANGUAGE = 'LC_ALL=C; export LC_ALL';
const UNAME: Readonly<Record<Os, string>> = { linux: 'Linux', aix: 'AIX' };
const WARNINGS = /^(?:sudo: (?:unable to resolve host|setrlimit)|nvram: WARNING).*\n?/gm;

const sudoFor = (session: Session): string => (session.user === 'root' ? '' : 'sudo -n ');

export const tool = (os: Os, name: string): Probe => ({ os, name, line: () => name });
export const rootTool = (os: Os, name: string): Probe => ({ os, name, line: (sudo) => sudo + name });

/** Runs probes in one round trip. The system is not known beforehand, so the guest's shell picks among them. */
export async function ask(session: Session, probes: readonly Probe[]): Promise<Answers> {
  const lineOf = ({ os, line }: Probe): string => `test "$os" = ${UNAME[os]} && { ${line(sudoFor(session))}; }`;
  const lines = [...new Set(probes.map(lineOf))];
  const setUp = `${SET_PATH}; ${SET_LANGUAGE}; os=$(uname -s); echo "$os"`;
  // Dropbear takes a command of at most 9,000 bytes, which a few settings would pass.
  const [system, ...results] = await runBatch(session, [setUp, ...lines], { asScript: true });
  const os = (['linux', 'aix'] as const).find((name) => UNAME[name] === system?.output.trim());
  if (!os) throw notUnderstood(session.address, 'uname -s', `${system?.output}A guest must run Linux or AIX.`);
  return {
    os,
    of(probe: Probe): BatchResult {
      const result = results[lines.indexOf(lineOf(probe))];
      if (!result) throw new Error(`${probe.name} was not among the probes.`);
      return { status: result.status, output: result.output.replace(WARNINGS, '') };
    },
  };
}

/** The trimmed output of a probe that must succeed. */
export function outputOf(answers: Answers, probe: Probe): string {
  const { status, output } = answers.of(probe);
  if (status !== 0) throw refusal(probe.name, output);
  return output.trim();
}

export const linesOf = (text: string): string[] => text.split('\n').filter((line) => line.trim() !== '');

export const commandOf = (session: Session, line: Line): string => `${SET_PATH}; ${line(sudoFor(session))}`;

export interface Outcome {
  readonly output: string;
  readonly status: number;
  /** The error for an outcome that is not success, with its cause where that is known. */
  failure(remark?: string): DeviceError;
}

/** Runs a command in `sh`, whatever the login shell, and keeps only what it prints: a profile may print too. */
async function runMarked(session: Session, command: string, options?: CommandOptions): Promise<BatchResult> {
  const mark = `LPF${randomBytes(6).toString('hex')}`;
  const script = `echo ${mark}; ${SET_LANGUAGE}; { ${command}; } 2>&1; s=$?; echo "${mark} $s"; exit $s`;
  const { stdout, stderr, status } = await session.exec(script, { ...options, asScript: true });
  const [, output, end = ''] = stdout.split(mark);
  if (output === undefined && status !== undefined) throw notUnderstood(session.address, command, stdout + stderr);
  const digits = /^ (\d{1,3})\n/.exec(end)?.[1];
  if (output === undefined || !digits) throw lostReply(session.address, command, 'its answer was cut short');
  return { output, status: Number(digits) };
}

export async function run(session: Session, line: Line, options?: CommandOptions): Promise<Outcome> {
  const { status, output: printed } = await runMarked(session, commandOf(session, line), options);
  const output = printed.replace(WARNINGS, '').trim();
  const failure = (remark?: string): DeviceError => {
    const cause = causeOf(output);
    const { message } = rejected(session.address, line(sudoFor(session)), output);
    return new DeviceError(
      cause?.access ? 'access' : 'rejected',
      [message, remark ?? cause?.meaning].join('\n').trim(),
    );
  };
  return { output, status, failure };
}
