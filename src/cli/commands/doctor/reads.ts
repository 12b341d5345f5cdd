import type { Amm, Guest, Manager } from '../../../model/devices';
import { BLADE_TOPICS, ENCLOSURE_TOPICS, type Enclosure } from '../../../model/enclosure';
import { gapsIn } from '../../../model/gaps';
import type { GuestQuery, GuestState } from '../../../model/guest';
import { MACHINE_TOPICS, type Machine } from '../../../model/machine';
import { entries } from '../../../model/path';
import { mergeReadings, viewsOf } from '../../../model/readings';
import type { Private } from './anonymize';

// Every read of each kind of device, one topic at a time. A later read may rest on what an earlier one found.

export interface Read {
  readonly name: string;
  /** The declaration rests on it, so any obstacle is a fault. */
  readonly declared?: boolean;
  /** Gives the obstacles that the device reported without failing. */
  readonly run: () => Promise<readonly string[]>;
}

/** Collects what a transcript must not show. */
export type Learnt = { [Kind in keyof Private]: string[] };

function plain(name: string, run: () => Promise<unknown>): Read {
  return { name, run: () => run().then(() => []) };
}

/** `physicalVolumes` is "physical volumes". */
const spaced = (topic: string): string => topic.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
const present = (value: string | undefined): string[] => (value === undefined ? [] : [value]);

function sanNamesIn(machine: Partial<Machine>): string[] {
  return viewsOf(machine).flatMap(({ uniqueIds = {}, fibreChannelPorts = [], profiles = [] }) => [
    ...Object.values(uniqueIds),
    ...fibreChannelPorts.flatMap(({ wwpn }) => present(wwpn)),
    ...profiles.flatMap(({ fibreChannel = [] }) => fibreChannel.flatMap(({ wwpns }) => wwpns)),
  ]);
}

export function* managerReads(manager: Manager, learnt: Learnt): Generator<Read> {
  let machine: Partial<Machine> = {};
  for (const topic of MACHINE_TOPICS) {
    const run = async (): Promise<string[]> => {
      const found = await manager.read([topic]);
      machine = mergeReadings(machine, found);
      learnt.serials.push(...present(found.identity?.serial));
      learnt.serials.push(...sanNamesIn(found));
      learnt.macs.push(...(found.ethernet ?? []).map(({ mac }) => mac));
      learnt.keep.push(...viewsOf(found).flatMap(({ viosLevel }) => present(viosLevel)));
      return gapsIn({ machine: found }).map(({ message }) => message);
    };
    yield { name: spaced(topic), run };
  }
  const [first] = machine.partitions ?? [];
  if (first) yield plain('reference codes', () => manager.readReferenceCodes([first.id]));
  if (first) yield plain('processor use', () => manager.readProcessorUse([first.id]));
  for (const [vios, { pools, physicalVolumes }] of entries(machine.vioses)) {
    const volume = pools?.flatMap(({ volumes }) => volumes)[0];
    if (volume) yield plain('volume limits', () => manager.readVolumeLimits(vios, [volume.name]));
    const disk = physicalVolumes?.[0];
    if (!volume || !disk) continue;
    yield plain('volume ids', async () => {
      const refs = [
        { kind: 'volume', name: volume.name },
        { kind: 'physical-volume', name: disk.name },
      ] as const;
      learnt.serials.push(...Object.values(await manager.readDeviceIds(vios, refs)).filter(Boolean));
    });
  }
}

export function* ammReads(amm: Amm, learnt: Learnt): Generator<Read> {
  const enclosure: Partial<Enclosure> = {};
  for (const topic of ENCLOSURE_TOPICS) {
    const run = async (): Promise<string[]> => {
      const found = await amm.read([topic]);
      Object.assign(enclosure, found);
      return gapsIn({ enclosure: found }).map(({ message }) => message);
    };
    yield { name: spaced(topic), run };
  }
  learnt.serials.push(...present(enclosure.identity?.serial));
  for (const { bay } of enclosure.blades ?? []) {
    for (const topic of BLADE_TOPICS) {
      const run = async (): Promise<string[]> => {
        // The chassis's own reads have shown any odd line.
        const { oddLines: _shown, ...blade } = await amm.readBlade(bay, [topic]);
        learnt.serials.push(...present(blade.identity?.serial));
        return gapsIn({ blade }).map(({ message }) => message);
      };
      yield { name: `${spaced(topic)} of bay ${bay}`, run };
    }
  }
}

function obstaclesOf({ boot, firmware, facts, settings = {} }: GuestState): string[] {
  const readings = [boot, firmware, ...Object.values(settings)];
  return [
    ...readings.flatMap((reading) => (reading && 'obstacle' in reading ? reading.obstacle : [])),
    ...Object.entries(facts?.obstacles ?? {}).map(([fact, reason]) => `${fact}: ${reason}`),
  ];
}

export function* guestReads(guest: Guest, learnt: Learnt, settings: readonly string[]): Generator<Read> {
  const queries: [string, GuestQuery][] = [
    ['identity', {}],
    ['boot lists', { boot: true }],
    ['firmware', { firmware: true }],
    ['facts', { facts: true }],
    ...settings.map((key): [string, GuestQuery] => [key, { settings: [key] }]),
  ];
  for (const [name, query] of queries) {
    const run = async (): Promise<string[]> => {
      const state = await guest.read(query);
      learnt.serials.push(...present(state.identity.serial));
      return obstaclesOf(state);
    };
    yield { name, run, declared: query.settings !== undefined };
  }
}
