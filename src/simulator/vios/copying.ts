import { type Data, diskBytes, spoilt, writeDisk } from '../machine/contents';
import type { LogicalVolume, Machine, PhysicalVolume, Pool } from '../machine/state';
import { Disconnected } from '../refusal';
import type { Session } from '../session';

export const POLL_MS = 10;

/** Takes the lab's `copyMs`, which a test may change meanwhile. Throws if the command is ended first. */
export async function takeCopyTime(machine: Machine, session: Session): Promise<void> {
  const { boots, timings } = machine;
  for (let spent = 0; ; spent += POLL_MS) {
    if (!machine.up || machine.boots !== boots || session.hungUp?.()) throw new Disconnected();
    const left = (timings.copyMs ?? 0) - spent;
    if (left <= 0) return;
    await machine.clock.sleep(Math.min(left, POLL_MS));
  }
}

/** The same, with the pool locked. */
export async function copyInPool(machine: Machine, pool: Pool, session: Session): Promise<void> {
  pool.locked = true;
  try {
    await takeCopyTime(machine, session);
  } finally {
    delete pool.locked;
  }
}

/** The target is incomplete until the end, when `data` is asked what has arrived. Says whether that fitted. */
export async function copyOnto(
  machine: Machine,
  target: LogicalVolume | PhysicalVolume,
  session: Session,
  data: () => Data,
): Promise<boolean> {
  writeDisk(machine, target, spoilt(0));
  await takeCopyTime(machine, session);
  const arrived = data();
  const fits = arrived.size <= diskBytes(machine, target);
  if (fits) writeDisk(machine, target, arrived);
  return fits;
}
