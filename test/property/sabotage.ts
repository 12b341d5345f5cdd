import { pick } from './arbitraries';

const IMPATIENT = { command_seconds: 0.001, change_seconds: 0.001, restart_seconds: 0.001 };

/** No reading tells whether these did anything. One discovery finds every new trunk, so a second has nothing to do. */
const UNSEEN = [
  'firmware.check',
  'vios.check',
  'vios.backup',
  'vios.backup-devices',
  'firmware.commit',
  'trunk.discover',
];

const partitionOf = ({ work }) => work.operation.partition?.name;

/** Every kind of step in the plan is as likely, except that the risky moment of a change of disks gets most draws. */
function aim(steps, number) {
  const losers = steps.filter(({ action }) => action === 'disk.unmap').map(partitionOf);
  const restarted = steps.filter(({ action }) => action === 'partition.start').map(partitionOf);
  const risky = steps.filter(
    (step) =>
      ['disk.map', 'disk.create'].includes(step.action) &&
      [losers, restarted].every((names) => names.includes(partitionOf(step))),
  );
  const rest = Math.floor(number / 4);
  if (risky.length > 0 && number % 4 > 0) return pick(risky, rest);
  const action = pick([...new Set(steps.map((step) => step.action))], rest);
  return pick(
    steps.filter((step) => step.action === action),
    number,
  );
}

/** Strikes the first changing command of one step. Tell it of each event of the apply. */
export class Sabotage {
  constructor(lab, { declared }, { steps }, { how, step }) {
    const open = steps.filter(({ action }) => how.kind !== 'ignore' || !UNSEEN.includes(action));
    Object.assign(this, { lab, fault: { ...how, change: 1 }, step: aim(open, step) });
    this.timeouts = [declared.ivm, declared.blade?.amm].flatMap((connection) => connection?.timeouts ?? []);
  }

  hear({ type, step }) {
    if (!step || step.id !== this.step?.id || type === 'step-progress') return;
    this.lab.clearFaults();
    if (type !== 'step-started' || this.fault.fired) return;
    // An update first commits earlier ones, which may be none, and makes the preview that a loaded drive had put off.
    if (step.action === 'vios.update' && this.fault.kind === 'ignore')
      Object.assign(this.fault, { command: '-install', change: step.work.operation.drivesLoaded ? 2 : 1 });
    // A move to another port first unmaps, and its map works without that.
    if (step.action === 'fibre-channel.map' && this.fault.kind === 'ignore') this.fault.command = '-fcp fcs';
    this.lab.inject(this.fault);
    // A rescan has a command for each port, and either finds the disk.
    if (step.action === 'disk.rescan' && this.fault.kind === 'ignore')
      this.lab.inject({ kind: 'ignore', command: 'fcs1' });
    if (this.fault.kind === 'ignore') this.hurry();
  }

  /**
   * The effect of an ignored command never comes, so that step alone need not wait for it. A step reads its time-outs
   * as it starts, and SSH keeps its own, so a busy machine fails nothing.
   */
  hurry() {
    for (const timeouts of this.timeouts) {
      const usual = { ...timeouts };
      Object.assign(timeouts, IMPATIENT);
      queueMicrotask(() => Object.assign(timeouts, usual));
    }
  }
}
