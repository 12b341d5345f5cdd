import { debtWords } from '../../model/debts';
import type { Connector } from '../../model/devices';
import { DeviceError, UserError } from '../../model/errors';
import type { SystemTarget } from '../../model/plan';
import { managerOf } from '../../model/spec/system';
import { sameSerial } from '../../model/units';
import { holderWords } from './holder';
import { Keeper, readingOf } from './keeper';

async function serialOf(connector: Connector, { declared }: SystemTarget): Promise<string | undefined> {
  const manager = managerOf(declared);
  if (manager) return (await connector.manager(manager).read(['identity'])).identity?.serial;
  return declared.guest && (await connector.guest(declared.guest.ssh).read({})).identity.serial;
}

/** Ends the lease on a machine, whoever has it. `forget` drops the whole record. Gives what was done, in sentences. */
export async function unlock(connector: Connector, target: SystemTarget, forget: boolean): Promise<string[]> {
  const { name } = target;
  const serial = await serialOf(connector, target);
  const file = Keeper.of(connector, target, serial)?.file;
  if (!file || !serial) throw new UserError(`${name} has no "ivm" or "guest" that could hold a lease, so it has none.`);
  if (target.serial !== undefined && !sameSerial(target.serial, serial))
    throw new UserError(
      `The address of ${name} leads to machine ${serial}, not ${target.serial}. Correct the address.`,
    );

  const before = await file.read().catch((error: unknown) => {
    // It may be too large to read, and that must not keep it there.
    if (!forget || !(error instanceof DeviceError && error.kind === 'not-understood')) throw error;
  });
  if (!before) return [`Removed the record ${(await file.replace([])).file} from ${name}, unread.`];
  const { lease, damage } = before;
  if (damage && !forget)
    throw new UserError(`The record ${before.file} of ${name} cannot be used. ${damage} Only --forget clears it.`);
  const debts = readingOf(before).debts.map((debt) => `${forget ? 'Forgotten' : 'Still owed'}: ${debtWords(debt)}`);
  if (!lease && !(forget && before.bytes > 0)) return [`Nobody has the lease on ${name}.`, ...debts];

  const run = lease?.claim.claims ?? '';
  const after = forget ? await file.replace([]) : (await file.append([{ ends: run }], run)).record;
  if (after.lease?.claim.claims === run || (forget && after.bytes >= before.bytes))
    throw new UserError(
      `${before.file} cannot be changed on ${name}. See to its owner, and to the room in its folder.`,
    );
  const ended = lease && `Ended the lease on ${name}, held by ${holderWords(lease, before.now)}.`;
  return [
    ...(ended ? [ended, 'If that run is alive, it sends no further change. A command that it has sent runs on.'] : []),
    ...(forget ? [`Removed the record ${before.file} from ${name}.`] : []),
    ...debts,
  ];
}
