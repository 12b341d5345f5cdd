import type { Description, HeldLease, Manager, Progress, VolumeRef } from '../../model/devices';
import { messageOf, UserError } from '../../model/errors';
import type { Machine, MachineTopic } from '../../model/machine';
import type { MachineGap } from '../../model/machine-gaps';
import { type ManagerOperation, viosNamedBy } from '../../model/operations';
import { isViosTopic, type MachineView, viewFrom } from '../../model/readings';
import { type Actions, change, type DeviceCall } from '../commands/device-call';
import { Lookup } from '../commands/lookup';
import { type Query, runQueries } from '../commands/query';
import { shellRunner } from '../commands/runner';
import { LPAR_ACTIONS, processorUse, referenceCode } from '../lpar';
import { recordFile } from '../ssh/record-file';
import type { Session } from '../ssh/session';
import { consoleCommands, deviceId, IOSCLI_ACTIONS, volumeLimit } from '../vios';
import { openConsole } from './console';
import { checkFiles, fileSizes } from './files';
import { FIRMWARE_ACTIONS } from './firmware';
import { MEMORY_SHARING_ACTIONS } from './memory-sharing';
import { PROVISIONING_ACTIONS } from './provisioning';
import { TOPICS } from './topics';
import { IVM_TRAITS, VIOS } from './traits';

const ACTIONS: Actions<ManagerOperation['action']> = {
  ...LPAR_ACTIONS,
  ...IOSCLI_ACTIONS,
  ...MEMORY_SHARING_ACTIONS,
  ...FIRMWARE_ACTIONS,
  ...PROVISIONING_ACTIONS,
  // With no file named, it would replace the administrator's one backup.
  'vios.backup': () => [
    change(['bkprofdata', '-o', 'backup', '-f', `${IVM_TRAITS.uploadFolder}/lparform-profiles.bak`]),
  ],
};

function callsOf(operation: ManagerOperation, machine: Partial<Machine>): { calls: DeviceCall[]; missing?: string } {
  const lookup = new Lookup(viewFrom(machine, viosNamedBy(operation)));
  // The table's type pairs each action with its operation, which the compiler cannot follow through the index.
  const build = ACTIONS[operation.action] as (operation: ManagerOperation, lookup: Lookup) => DeviceCall[];
  const calls = build(operation, lookup);
  return { calls, missing: lookup.missing[0] };
}

/** The Integrated Virtualization Manager of the machine that the session leads to. */
export function createIvm(session: Session): Manager {
  const runner = shellRunner(session);
  return {
    traits: IVM_TRAITS,

    describe(operation: ManagerOperation, machine: Partial<Machine>): Description {
      try {
        const { calls } = callsOf(operation, machine);
        const commands = calls.flatMap((call) => call.commands).map(runner.shown);
        return { commands, unverified: calls.some((call) => call.unverified) };
      } catch (error) {
        // Text that cannot be quoted. Executing fails with the same words.
        return { commands: [`# ${messageOf(error)}`], unverified: true };
      }
    },

    async execute(
      operation: ManagerOperation,
      machine: Partial<Machine>,
      progress: Progress,
      lease?: HeldLease,
    ): Promise<void> {
      const { calls, missing } = callsOf(operation, machine);
      if (missing !== undefined) {
        throw new UserError(`${session.address} shows no ${missing}, so ${operation.action} was not sent. Plan again.`);
      }
      for (const call of calls) await call.run(shellRunner(session, lease), progress);
    },

    async checkFiles(operation: ManagerOperation): Promise<void> {
      for (const { checkLocal, needs = [] } of callsOf(operation, {}).calls) {
        checkLocal?.();
        await checkFiles(runner, needs);
      }
    },
    readFileSizes: (_vios, files) => fileSizes(runner, files),
    record: (serial) => recordFile({ run: runner.read, aside: session.aside }, serial),

    async read(topics: readonly MachineTopic[]): Promise<Partial<Machine>> {
      const queries: Query<unknown>[] = topics.map((topic) => TOPICS[topic]);
      const gaps: MachineGap[] = [];
      const values = await runQueries(runner, queries, (index, gap) => {
        gaps.push({
          ...gap,
          topic: topics[index] as MachineTopic,
          message: session.scrub(gap.message),
          names: gap.names.map(session.scrub),
        });
      });
      const part = (ofVios: boolean): MachineView =>
        Object.fromEntries(
          topics.flatMap((topic, index) => (isViosTopic(topic) === ofVios ? [[topic, values[index]]] : [])),
        );
      const vioses = { [VIOS.name]: { ...part(true), viosId: VIOS.id } };
      return { ...part(false), vioses, ...(gaps.length > 0 && { gaps }) };
    },

    async readVolumeLimits(_vios: string, volumes: readonly string[]): Promise<Record<string, number>> {
      return Object.fromEntries(await runQueries(runner, volumes.map(volumeLimit)));
    },

    async readDeviceIds(_vios: string, volumes: readonly VolumeRef[]): Promise<Record<string, string>> {
      const ids = await runQueries(runner, volumes.map(deviceId));
      return Object.fromEntries(ids.map((id, index) => [volumes[index]?.name, id]));
    },

    async readReferenceCodes(ids: readonly number[]): Promise<Record<number, string>> {
      const codes = await runQueries(runner, ids.map(referenceCode));
      return Object.fromEntries(
        codes.flatMap((code, index) => (code === undefined ? [] : [[ids[index], session.scrub(code)]])),
      );
    },

    async readProcessorUse(ids: readonly number[]): Promise<Record<number, number>> {
      const shares = await runQueries(runner, ids.map(processorUse));
      return Object.fromEntries(shares.flatMap((share, index) => (share === undefined ? [] : [[ids[index], share]])));
    },

    consoleCommands: (job, machine) => consoleCommands(job, new Lookup(viewFrom(machine, job.bridge.vios))),
    openConsole: (partitionId, force) => openConsole(session, partitionId, force),
  };
}
