import { setTimeout } from 'node:timers/promises';
import type { Connector } from '../../../model/devices';
import { DeviceError } from '../../../model/errors';
import type { FoundSystem } from '../../../model/fleet';
import { type GuestState, readValue } from '../../../model/guest';
import { entries, entry } from '../../../model/path';
import { MEMORY_SERIES } from '../../../model/platform/facts';
import type { Sample } from '../../../reports/inventory/inventory';

export interface Sampling {
  readonly samples: number;
  readonly intervalSeconds: number;
}

function sampleOf(seconds: number, { facts }: GuestState): Sample {
  return { seconds, ...Object.fromEntries(MEMORY_SERIES.map((name) => [name, facts?.[name]])) };
}

/** A reading that fails leaves a sample with no figures. A refused login is not tried again. */
async function follow(read: () => Promise<GuestState>, { samples, intervalSeconds }: Sampling): Promise<Sample[]> {
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const taken: Sample[] = [];
  for (let index = 0; index < samples; index++) {
    await setTimeout(Math.max(0, index * intervalSeconds - elapsed()) * 1000);
    const seconds = Number(elapsed().toFixed(1));
    try {
      taken.push(sampleOf(seconds, await read()));
    } catch (error) {
      if (!(error instanceof DeviceError)) throw error;
      taken.push({ seconds });
      if (error.kind === 'access') break;
    }
  }
  return taken;
}

/** The memory figures over time of each guest that answered, by partition; a blade's own are under `undefined`. */
export async function sampleGuests(
  connector: Connector,
  { target: { declared }, observation }: FoundSystem,
  sampling: Sampling,
): Promise<Map<string | undefined, Sample[]>> {
  const guests = [
    { name: undefined, guest: declared.guest, reading: observation?.os },
    ...entries(declared.partitions).map(([name, { guest }]) => ({
      name,
      guest,
      reading: entry(observation?.guests, name),
    })),
  ];
  const series = guests.flatMap(({ name, guest, reading }) => {
    if (!guest || !readValue(reading)) return [];
    const read = (): Promise<GuestState> => connector.guest(guest.ssh).read({ facts: true });
    return follow(read, sampling).then((samples) => [name, samples] as const);
  });
  return new Map(await Promise.all(series));
}
