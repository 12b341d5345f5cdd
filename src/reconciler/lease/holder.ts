import { createHash } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname, userInfo } from 'node:os';
import { ageWords } from '../../model/debts';
import { type Claim, type Lease, type MachineRecord, secondsBetween, timeWords } from '../../model/record';

// Who holds a lease, and whether they are still there.
//
// A holder is alive while it renews. It is dead once it has been silent for too long, or when it ran on this host and
// its process is gone. A lease is honoured while its holder is alive, and after that for as long as a command that it
// announced may still be running.

export const RENEW_SECONDS = 5;
export const SILENCE_SECONDS = 40;

/** The runs of this process that are over. One that could not reach its machine has left its claim there. */
export const endedRuns = new Set<string>();

function orNothing(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

/** Containers can share a host name and not their processes, so on Linux the boot and the namespace count too. */
function thisPlace(): string {
  const boot = orNothing(() => readFileSync('/proc/sys/kernel/random/boot_id', 'utf8'));
  const namespace = orNothing(() => readlinkSync('/proc/self/ns/pid'));
  return createHash('sha256').update([hostname(), boot, namespace].join('\n')).digest('hex').slice(0, 16);
}

export function claimOf(run: string): Claim {
  const user = orNothing(() => userInfo().username).slice(0, 64);
  return { claims: run, user, host: hostname().slice(0, 128), place: thisPlace(), pid: process.pid };
}

/** Undefined for a process elsewhere. */
function processExists({ claims, place, pid }: Claim): boolean | undefined {
  if (endedRuns.has(claims)) return false;
  if (place !== thisPlace()) return undefined;
  // A killed process stays listed until its parent collects it, which the first process of a container may never do.
  if (/^State:\s*Z/m.test(orNothing(() => readFileSync(`/proc/${pid}/status`, 'utf8')))) return false;
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

export function holderWords({ claim, announced }: Lease, now: string): string {
  const age = secondsBetween(claim.at, now);
  const who = `${JSON.stringify(claim.user)} on ${JSON.stringify(claim.host)} (process ${claim.pid})`;
  const since = age === undefined ? '' : ` since ${timeWords(claim.at)}, ${ageWords(age)}`;
  const busy = announced ? `, with ${JSON.stringify(announced.action)} announced for up to ${announced.seconds} s` : '';
  return who + since + busy;
}

export interface Sighting {
  /** `unsure`: it renewed not long ago, and has not been seen to since we began to look. */
  readonly life: 'alive' | 'unsure' | 'dead';
  readonly isHonoured: boolean;
}

/** Judges a lease by one reading after another. Where the device tells no time, its silence is timed here. */
export class HolderWatch {
  private last?: Readonly<{ news: string; at: number; hasRestarted: boolean; hasRenewed: boolean }>;

  /** `uptimeSeconds` is that of the system which holds the record. No command outlives its restart. */
  see({ lease, now }: MachineRecord, uptimeSeconds?: number): Sighting {
    if (!lease) return { life: 'dead', isHonoured: false };
    const { claim, entries, heardAt, announced, hasLeft } = lease;
    const sinceAnnounced = (announced && secondsBetween(announced.at, now)) ?? 0;
    const hasRestarted =
      sinceAnnounced <= (announced?.seconds ?? 0) && uptimeSeconds !== undefined && uptimeSeconds + 2 < sinceAnnounced;

    const news = `${claim.claims} ${entries}`;
    if (this.last?.news !== news) {
      this.last = { news, at: performance.now(), hasRestarted, hasRenewed: this.last !== undefined };
    } else if (hasRestarted && !this.last.hasRestarted) {
      this.last = { news, at: performance.now(), hasRestarted, hasRenewed: false };
    }
    const watched = (performance.now() - this.last.at) / 1000;
    const isInTime = announced !== undefined && Math.max(watched, sinceAnnounced) <= announced.seconds;
    // Nobody could renew while the machine was down, so then only the silence since we saw it back counts.
    const silence = hasRestarted ? watched : Math.max(watched, secondsBetween(heardAt, now) ?? 0);
    const exists = hasLeft ? false : processExists(claim);
    if (exists === false || silence > SILENCE_SECONDS) return { life: 'dead', isHonoured: isInTime && !hasRestarted };
    return { life: exists || this.last.hasRenewed ? 'alive' : 'unsure', isHonoured: true };
  }
}
