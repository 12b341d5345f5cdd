import { readText, textFiles } from './files';
import { attempt, causeOf, type Obstacle, refusal, unexpected } from './obstacles';
import type { Answers, Probe } from './shell';

export const LOCKDOWN = textFiles('/sys/kernel/security/lockdown');

export function lockdownMode(answers: Answers): string | undefined {
  const [text] = readText(answers, LOCKDOWN).values();
  if (text === undefined) return undefined;
  const mode = /\[(none|integrity|confidentiality)\]/.exec(text)?.[1];
  if (!mode) throw unexpected(LOCKDOWN.name, text);
  return mode;
}

/**
 * The failure of a tool that calls RTAS. Lockdown stops these inside their library, and they then report only that
 * something was not found. `LOCKDOWN` must be among the probes.
 */
export function rtasFailure(answers: Answers, probe: Probe, otherwise: string): Obstacle {
  const { output } = answers.of(probe);
  const lockdown = attempt(() => lockdownMode(answers));
  const mode = ('value' in lockdown && lockdown.value) || 'none';
  const likely =
    mode === 'none' ? otherwise : `Kernel lockdown (${mode}) is on, which blocks this tool's calls to firmware.`;
  return refusal(probe.name, output, causeOf(output)?.meaning ?? likely);
}
