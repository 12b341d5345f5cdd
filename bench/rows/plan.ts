import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import ssh2, { type ClientChannel } from 'ssh2';
import { sum } from '../../src/model/units';
import type { Endpoint } from '../../src/simulator';
import { lparform } from '../command';
import { atMost, type Figure, type Row } from '../figures';
import {
  type Activity,
  type BenchLab,
  COMMAND_MS,
  connectionTo,
  firstIvm,
  populated,
  roundTrips,
  withLab,
} from '../lab';

const [FEW, MANY] = [2, 30];
const SPEED_UP = 5;

interface Cost {
  readonly seconds: number;
  readonly activity: Activity;
}

/** Asks for each partition's state, profile, SCSI adapter and disk, over one connection. */
async function askPerPartition({ host, port, user, password }: Endpoint, names: readonly string[]): Promise<void> {
  const client = new ssh2.Client().connect({ host, port, username: user, password });
  await once(client, 'ready');
  client.setNoDelay(true);
  const exec = promisify<string, ClientChannel>(client.exec.bind(client));
  const ask = async (command: string, wanted: RegExp): Promise<string> => {
    const found = wanted.exec(await text(await exec(command)));
    if (!found) throw new Error(`The baseline got no answer to "${command}".`);
    return found[1] ?? '';
  };
  for (const name of names) {
    const id = await ask(`lssyscfg -r lpar --filter "lpar_names=${name}"`, /lpar_id=(\d+)/);
    await ask(`lssyscfg -r prof --filter "lpar_names=${name}"`, /desired_mem=/);
    const host = new RegExp(`^(\\w+):0x0*${Number(id).toString(16)}$`, 'm');
    const vhost = await ask('ioscli lsmap -all -field svsa clientid -fmt :', host);
    await ask(`ioscli lsmap -vadapter ${vhost} -field backing -fmt :`, new RegExp(`${name}_root`));
  }
  client.end();
}

async function planned(lab: BenchLab, partitions: number): Promise<Cost> {
  const spec = lab.save({ systems: { blade: { ivm: connectionTo(firstIvm(lab)), ...populated(partitions) } } });
  const { seconds } = await lparform(['plan', spec, '--detailed-exitcode']);
  return { seconds, activity: await lab.activity() };
}

async function asked(lab: BenchLab): Promise<Cost> {
  const start = performance.now();
  await askPerPartition(firstIvm(lab), Object.keys(populated(MANY).partitions));
  return { seconds: (performance.now() - start) / 1000, activity: await lab.activity() };
}

export async function plan(): Promise<Row[]> {
  const options = { blades: 1, latencyMs: COMMAND_MS };
  const few = await withLab({ ...options, partitions: FEW }, (lab) => planned(lab, FEW));
  const { many, driver } = await withLab({ ...options, partitions: MANY }, async (lab) => ({
    many: await planned(lab, MANY),
    driver: await asked(lab),
  }));
  const counts = (what: string, most: number, count: (activity: Activity) => number): Figure[] => {
    const [value, withFew] = [count(many.activity), count(few.activity)];
    return [
      atMost(most, { what, value, baseline: count(driver.activity) }),
      { what: `  with ${FEW} partitions`, value: withFew, target: { text: 'the same', met: withFew === value } },
    ];
  };
  const speedUp = driver.seconds / many.seconds;
  return [
    {
      title: `Plan one machine of ${MANY} partitions with disks`,
      terms: `Baseline: a client that sends 4 commands a partition. ${COMMAND_MS} ms a command.`,
      figures: [
        ...counts('connections', 1, ({ connections }) => sum(connections)),
        ...counts('round trips', 2, roundTrips),
        ...counts('commands', 20, ({ commands }) => commands.length),
        {
          what: `time (${speedUp.toFixed(1)} times as fast)`,
          value: many.seconds,
          unit: 's',
          baseline: driver.seconds,
          target: { text: `${SPEED_UP} times as fast`, met: speedUp >= SPEED_UP },
        },
      ],
    },
  ];
}
