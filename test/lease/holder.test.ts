import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it, onTestFinished, vi } from 'vitest';
import { claimOf, HolderWatch } from '../../src/reconciler/lease/holder';

const at = (seconds) => new Date(Date.UTC(2026, 0, 1, 0, 0, seconds)).toISOString();
const recordAt = (seconds, lease) => ({ file: 'record', bytes: 1, debts: [], now: at(seconds), lease });
const leaseOf = (claim, rest) => ({ claim: { ...claim, at: at(0) }, heardAt: at(0), entries: 1, ...rest });

it('a waiter does not count the time that the machine was down as the silence of its holder', () => {
  const clock = vi.spyOn(performance, 'now');
  onTestFinished(() => clock.mockRestore());
  const announced = { announces: 'a', action: 'firmware.flash', seconds: 3600, at: at(0) };
  const lease = leaseOf({ ...claimOf('a'), place: 'elsewhere' }, { announced });
  const watch = new HolderWatch();
  const isHonoured = (seconds, uptime) => {
    clock.mockReturnValue(seconds * 1000);
    return watch.see(recordAt(seconds, lease), uptime).isHonoured;
  };
  expect([isHonoured(1, 9000), isHonoured(600, 90), isHonoured(635, 125), isHonoured(645, 135)]).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

it.runIf(process.platform === 'linux')('a killed holder is dead although no parent has collected it', async () => {
  const parent = spawn('sh', ['-c', 'sleep 0.2 & echo $!; exec sleep 30']);
  onTestFinished(() => void parent.kill());
  const pid = Number((await once(parent.stdout, 'data'))[0]);
  const life = () => new HolderWatch().see(recordAt(1, leaseOf({ ...claimOf('a'), pid }))).life;
  await expect.poll(life, { timeout: 3000 }).toBe('dead');
  expect(process.kill(pid, 0)).toBe(true);
});
