import { lparform, type Ran } from '../command';
import { atMost, type Row, withinTimes } from '../figures';
import { type Activity, COMMAND_MS, populated, wholeLab, withLab } from '../lab';

const LATENCY_MS = COMMAND_MS / 10;
const [BLADES, PARTITIONS] = [14, 10];

function drift(chassis: number): Promise<Ran & Activity> {
  return withLab({ chassis, blades: BLADES, partitions: PARTITIONS, latencyMs: LATENCY_MS }, async (lab) => {
    const ran = await lparform(['drift', lab.save(wholeLab(lab, populated(PARTITIONS)))]);
    return { ...ran, ...(await lab.activity()) };
  });
}

export async function fleet(): Promise<Row[]> {
  const [small, large] = [await drift(10), await drift(100)];
  const untilFirstCommand = ({ commands, startedAt }: Ran & Activity): number =>
    ((commands[0]?.at ?? Number.NaN) - startedAt) / 1000;
  return [
    {
      title: 'Drift on 100 chassis, 1,400 blades and 14,000 partitions',
      terms: `Baseline: the same on 10 chassis. ${LATENCY_MS} ms a command, and the default concurrency.`,
      figures: [
        withinTimes(11, { what: 'time', value: large.seconds, unit: 's', baseline: small.seconds }),
        {
          what: '  of which starting and reading the spec',
          value: untilFirstCommand(large),
          unit: 's',
          baseline: untilFirstCommand(small),
        },
        {
          what: 'peak memory',
          value: large.peakMb,
          unit: 'MB',
          baseline: small.peakMb,
          target: { text: 'under 1 GB', met: large.peakMb * 2 ** 20 < 1e9 },
        },
        atMost(1, {
          what: `most connections to one of ${large.connections.length} devices`,
          value: Math.max(...large.connections),
        }),
        { what: 'commands', value: large.commands.length, baseline: small.commands.length },
      ],
    },
  ];
}
