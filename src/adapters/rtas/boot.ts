import { DEFAULT_MAX_ENTRIES } from '../../model/boot';
import { lostPaths } from '../../model/boot-paths';
import type { Progress } from '../../model/devices';
import { UserError } from '../../model/errors';
import { type BootListName, type BootState, type GuestState, readValue } from '../../model/guest';
import type { Session } from '../ssh/session';
import { aixBoot, setAixBootList } from './boot-aix';
import { linuxBoot, setLinuxBootList } from './boot-linux';
import { HIDDEN_PASSWORD } from './boot-paths';
import type { Change } from './change';
import type { Reader } from './shell';

export const boot: Reader<BootState> = {
  probes: [...linuxBoot.probes, ...aixBoot.probes],
  parse: (answers) => (answers.os === 'aix' ? aixBoot : linuxBoot).parse(answers),
};

/** NVRAM would take any of these lists without a word, and firmware would then not boot as declared. */
function checkEntries(list: BootListName, entries: readonly string[], limit: number): void {
  if (entries.length === 0 || entries.length > limit) {
    throw new UserError(`The ${list} boot list has ${entries.length} entries. Firmware keeps 1 to ${limit}.`);
  }
  const bad = entries.find((entry) => !/^[!-~]{1,255}$/.test(entry));
  if (bad !== undefined) {
    throw new UserError(`${JSON.stringify(bad)} is no boot entry. Use at most 255 characters, with no spaces.`);
  }
  if (entries.some((entry) => entry.includes(HIDDEN_PASSWORD))) {
    throw new UserError(
      `The ${list} boot list has an iSCSI entry whose password is hidden (${HIDDEN_PASSWORD}). ` +
        'Writing it would replace the real one. Set this list in the guest, by hand.',
    );
  }
}

export function setBootList(list: BootListName, entries: readonly string[], view: GuestState | undefined): Change {
  const state = readValue(view?.boot);
  checkEntries(list, entries, state?.maxEntries ?? DEFAULT_MAX_ENTRIES);
  const change = (view?.identity.os === 'aix' ? setAixBootList : setLinuxBootList)(list, entries);
  return {
    ...change,
    async execute(session: Session, progress: Progress): Promise<void> {
      await change.execute(session, progress);
      // The plan cannot have said so of a guest that was not running yet.
      const lost = state ? lostPaths(state.lists[list], entries, state) : [];
      if (lost.length > 0) progress(`The list no longer has ${lost.join(' and ')}.`);
    },
  };
}
