import type { SavedMachine, SavedPlan } from '../../src/model/saved-plan';
import type { SystemSpec } from '../../src/model/spec/system';
import { sum } from '../../src/model/units';
import { lparform } from '../command';
import { type Row, withinTimes } from '../figures';
import { type Activity, COMMAND_MS, populated, wholeLab, withLab } from '../lab';

type Step = SavedMachine['steps'][number];

/** Every latency is divided by this. Process start and computing are not, which counts against lparform. */
const SCALE = 3;
const LATENCY_MS = COMMAND_MS / SCALE;
const TIMINGS = { stopMs: 60_000 / SCALE, startMs: 30_000 / SCALE, resizeMs: 6000 / SCALE };
const [BLADES, PARTITIONS] = [14, 8];
const RESTARTED = ['lpar1', 'lpar2'];
const RESIZED = ['lpar3', 'lpar4'];

/** Two restarts, two live resizes, a stop, a larger disk, a second disk, and two new partitions with disks. */
function mixedChange(): SystemSpec {
  const { storage_pools, partitions, virtual_disks } = populated(PARTITIONS + 2);
  const change = (name: string, fields: object): unknown => Object.assign(partitions[name] ?? {}, fields);
  change('lpar1', { memory_mb: 2048, max_memory_mb: 4096 });
  change('lpar2', { networks: [{ vlan: 2 }] });
  change('lpar3', { memory_mb: 512 });
  change('lpar4', { processing_units: 0.3 });
  change('lpar5', { power: 'stopped' });
  virtual_disks.lpar6_root = { pool: 'data', size_gb: 4, partition: 'lpar6' };
  virtual_disks.lpar7_data = { pool: 'data', size_gb: 2, partition: 'lpar7' };
  return { storage_pools, partitions, virtual_disks, allow: ['restart'] };
}

const commandsMs = (step: Step): number => step.commands.length * LATENCY_MS;

function waitMs({ action, target }: Step): number {
  if (action === 'partition.stop') return TIMINGS.stopMs;
  if (action === 'partition.start') return TIMINGS.startMs;
  return action === 'partition.configure' && RESIZED.includes(target) ? TIMINGS.resizeMs : 0;
}

/** No schedule beats the longest chain of `after`, or the changing commands in a row. Reads count for nothing. */
function boundMs(steps: readonly Step[]): number {
  const ends = new Map<string, number>();
  for (const step of steps) {
    const ready = Math.max(0, ...step.after.map((id) => ends.get(id) ?? 0));
    ends.set(step.id, ready + commandsMs(step) + waitMs(step));
  }
  return Math.max(...ends.values(), sum(steps.map(commandsMs)));
}

/** From the start of the shutdown until it runs again, and the least that its own steps need. */
function downtime(name: string, bay: number, steps: readonly Step[], { events }: Activity): [ms: number, own: number] {
  const at = (wanted: string): number =>
    events.find((found) => found.bay === bay && found.partition === name && found.event === wanted)?.at ?? Number.NaN;
  const own = steps.filter(({ target }) => target === name);
  // The partition is still up while its stop command is on the way.
  return [at('started') - at('stop'), sum(own.map((step) => commandsMs(step) + waitMs(step))) - LATENCY_MS];
}

export function apply(): Promise<Row[]> {
  const options = { blades: BLADES, model: 'ps700', partitions: PARTITIONS, latencyMs: LATENCY_MS } as const;
  return withLab({ ...options, timings: TIMINGS }, async (lab) => {
    const spec = lab.save(wholeLab(lab, mixedChange()));
    const saved: SavedPlan = JSON.parse((await lparform(['plan', spec, '--format', 'json'])).stdout);
    const stepsOf = (bay: number): Step[] => saved.systems[`rack1-${bay}`]?.steps ?? [];
    const bays = lab.manifest.chassis[0]?.blades.map(({ bay }) => bay) ?? [];
    await lab.activity();
    const ran = await lparform(['apply', spec, '--auto-approve']);
    const activity = await lab.activity();

    const bound = { unit: 's', baseline: Math.max(...bays.map((bay) => boundMs(stepsOf(bay)))) / 1000 } as const;
    const firstChange = activity.commands.find(({ changes }) => changes)?.at ?? Number.NaN;
    const lastEffect = Math.max(...activity.events.map(({ at }) => at));
    const downtimes = bays.flatMap((bay) => RESTARTED.map((name) => downtime(name, bay, stepsOf(bay), activity)));
    const [down, own] = downtimes.reduce((a, b) => (a[0] / a[1] >= b[0] / b[1] ? a : b));
    const { stopMs, startMs, resizeMs } = TIMINGS;
    const latencies = `${LATENCY_MS} ms a command, ${stopMs} to stop, ${startMs} to start, ${resizeMs} to resize.`;
    return [
      {
        title: `Apply a mixed change to ${BLADES} blades (${bays.flatMap(stepsOf).length} steps)`,
        terms: `Baseline: the plan's critical path. ${latencies}`,
        figures: [
          withinTimes(1.2, {
            what: 'from the printed plan to the exit',
            value: (ran.endedAt - ran.printedAt) / 1000,
            ...bound,
          }),
          withinTimes(1.2, { what: 'the whole command, planning included', value: ran.seconds, ...bound }),
          { what: 'from the first change to the last effect', value: (lastEffect - firstChange) / 1000, ...bound },
          { what: 'commands', value: activity.commands.length },
        ],
      },
      {
        title: 'Time that a restarted partition is down',
        terms: 'Baseline: its own stop, changes and start, in the same apply.',
        figures: [
          withinTimes(1.1, {
            what: `the worst of ${downtimes.length}`,
            value: down / 1000,
            unit: 's',
            baseline: own / 1000,
          }),
        ],
      },
    ];
  });
}
