import type { Description, Guest, Progress } from '../../model/devices';
import { DeviceError, UserError } from '../../model/errors';
import { type GuestQuery, type GuestState, readValue } from '../../model/guest';
import type { GuestOperation } from '../../model/operations';
import { runBatch } from '../ssh/batch';
import { type RecordShell, recordFile } from '../ssh/record-file';
import type { Session } from '../ssh/session';
import { boot, setBootList } from './boot';
import type { Change } from './change';
import { facts } from './facts';
import { changeFirmware } from './firmware-changes';
import { firmware, NO_FLASH_ON_AIX } from './firmware-levels';
import { identity } from './identity';
import { attempt } from './obstacles';
import { LINUX_ONLY, setSetting, settingReader } from './settings';
import { ask, commandOf } from './shell';
import { present } from './values';

export { FACT_SOURCES } from './facts';
export { SETTING_SOURCES } from './settings';

async function read(session: Session, query: GuestQuery): Promise<GuestState> {
  const settings = query.settings?.map((key) => [key, settingReader(key)] as const);
  const readers = [identity, query.boot && boot, query.firmware && firmware, query.facts && facts];
  const answers = await ask(
    session,
    [...readers, ...(settings ?? []).map(([, reader]) => reader)].flatMap((reader) => (reader ? reader.probes : [])),
  );
  const who = attempt(() => identity.parse(answers));
  if ('obstacle' in who) throw new DeviceError('not-understood', `${session.address}: ${who.obstacle}`);
  return present({
    identity: who.value,
    boot: query.boot ? attempt(() => boot.parse(answers)) : undefined,
    firmware: query.firmware ? attempt(() => firmware.parse(answers)) : undefined,
    facts: query.facts ? facts.parse(answers) : undefined,
    settings: settings && Object.fromEntries(settings.map(([key, { parse }]) => [key, attempt(() => parse(answers))])),
  });
}

function changeFor(operation: GuestOperation, view: GuestState | undefined): Change {
  const aix = view?.identity.os === 'aix';
  switch (operation.action) {
    case 'guest.boot-list':
      return setBootList(operation.list, operation.paths, view);
    case 'guest.set':
      if (aix) throw new UserError(LINUX_ONLY);
      return setSetting(operation.key, operation.value);
    default:
      if (aix) throw new UserError(NO_FLASH_ON_AIX);
      return changeFirmware(operation, readValue(view?.firmware));
  }
}

function describe(session: Session, operation: GuestOperation, view: GuestState | undefined): Description {
  try {
    const { preface, lines, unverified = false } = changeFor(operation, view);
    return { commands: [...(preface ? [preface] : []), ...lines.map((line) => commandOf(session, line))], unverified };
  } catch (error) {
    // Nothing would be sent: executing the operation gives the reason.
    if (error instanceof UserError) return { commands: [], unverified: true };
    throw error;
  }
}

/** A Linux or AIX system on a Power machine, as root or through `sudo -n`. */
export function createGuest(session: Session): Guest {
  const shell: RecordShell = {
    run: (commands) => runBatch(session, commands, { asScript: true }),
    aside: (command) => session.aside(command, true),
  };
  return {
    traits: { uploadFolder: '/var/tmp', readsImages: true },
    record: (serial) => recordFile(shell, serial),
    read: (query: GuestQuery) => read(session, query),
    describe: (operation: GuestOperation, view: GuestState | undefined) => describe(session, operation, view),
    async execute(operation: GuestOperation, view: GuestState | undefined, progress: Progress): Promise<void> {
      // Without a reading the system is unknown, and the two take different commands.
      await changeFor(operation, view ?? (await read(session, {}))).execute(session, progress);
    },
  };
}
