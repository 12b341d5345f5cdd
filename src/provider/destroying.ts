import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

// Before a destroy, Terraform plans the configuration as it stands, only to refresh the state, and stops at any error.
// The protocol does not tell that plan from one that will be applied, so Terraform's command line must.

function parentArguments(): string[] {
  try {
    return process.platform === 'linux'
      ? readFileSync(`/proc/${process.ppid}/cmdline`, 'utf8').split('\0')
      : execFileSync('ps', ['-o', 'args=', '-p', String(process.ppid)], { encoding: 'utf8' }).split(/\s+/);
  } catch {
    return [];
  }
}

/** A wrong answer does no harm: an apply plans again, and refuses every problem. */
export function isDestroying([, ...words]: readonly string[] = parentArguments()): boolean {
  const command = words.find((word) => !word.startsWith('-'));
  return command === 'destroy' || words.some((word) => /^--?destroy(=true)?$/.test(word));
}
