import { once } from 'node:events';
import { type AddressInfo, createServer, type Server } from 'node:net';
import type { ConnectionSpec } from '../../src/model/spec/connection';
import type { SystemSpec } from '../../src/model/spec/system';
import { lparform } from '../command';
import { type Row, withinTimes } from '../figures';
import { type BenchLab, COMMAND_MS, numbersTo, populated, wholeLab, withLab } from '../lab';

const LATENCY_MS = COMMAND_MS / 10;
const [CHASSIS, BLADES, PARTITIONS, DEAD_MODULES, TIMEOUT_SECONDS] = [4, 14, 10, 3, 10];

/** Takes connections and never answers. */
async function silentHost(): Promise<Server> {
  const server = createServer((socket) => socket.on('error', () => socket.destroy()).resume());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

function connectionTo(server: Server): ConnectionSpec {
  const { address, port } = server.address() as AddressInfo;
  return { host: address, port, timeouts: { connect_seconds: TIMEOUT_SECONDS } };
}

/** Gives the seconds until the last live device was asked, and until the end. */
async function drift(lab: BenchLab, dead: [string, SystemSpec][]): Promise<[live: number, all: number]> {
  const { chassis, systems } = wholeLab(lab, populated(PARTITIONS));
  const spec = lab.save({ chassis, systems: { ...Object.fromEntries(dead), ...systems } });
  const { startedAt, seconds } = await lparform(['drift', spec], dead.length > 0 ? 1 : 0);
  const { commands } = await lab.activity();
  return [((commands.at(-1)?.at ?? Number.NaN) - startedAt) / 1000, seconds];
}

export async function dead(): Promise<Row[]> {
  const [host, modules] = [await silentHost(), await Promise.all(numbersTo(DEAD_MODULES).map(silentHost))];
  const ivm = connectionTo(host);
  // Their names put them first in the queue.
  const blades = modules.flatMap((module, index) =>
    numbersTo(BLADES).map((bay): [string, SystemSpec] => [
      `dead${index}-${bay}`,
      { blade: { amm: connectionTo(module), bay } },
    ]),
  );
  const options = { chassis: CHASSIS, blades: BLADES, partitions: PARTITIONS, latencyMs: LATENCY_MS };
  return withLab(options, async (lab): Promise<Row[]> => {
    const [healthy] = await drift(lab, []);
    const [live, all] = await drift(lab, [['dead', { ivm }], ...blades]);
    return [
      {
        title: `Drift on ${CHASSIS} chassis, beside a dead host and ${DEAD_MODULES} dead modules of ${BLADES} blades`,
        terms: `Baselines: the same with nothing dead, and one time-out. ${LATENCY_MS} ms a command.`,
        figures: [
          withinTimes(1.2, { what: 'until the live machines are read', value: live, unit: 's', baseline: healthy }),
          withinTimes(1.2, { what: 'until the end', value: all, unit: 's', baseline: TIMEOUT_SECONDS }),
        ],
      },
    ];
  }).finally(() => {
    for (const server of [host, ...modules]) server.close();
  });
}
