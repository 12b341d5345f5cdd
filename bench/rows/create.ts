import { sum } from '../../src/model/units';
import { lparform } from '../command';
import { atMost, type Row } from '../figures';
import { COMMAND_MS, connectionTo, firstIvm, populated, roundTrips, withLab } from '../lab';

/** Counted in the source of OpenStack's IVM driver. 6 of the commands copy an image and power on. */
const DRIVER = { commands: 20, connections: 2 };

export function create(): Promise<Row[]> {
  return withLab({ blades: 1, partitions: 1, latencyMs: COMMAND_MS }, async (lab) => {
    const spec = lab.save({ systems: { blade: { ivm: connectionTo(firstIvm(lab)), ...populated(2) } } });
    const { seconds } = await lparform(['apply', spec, '--auto-approve']);
    const activity = await lab.activity();
    const { commands, connections } = activity;
    const changing = commands.filter(({ changes }) => changes);
    const whileWorking = commands.filter(({ at }) => at >= (changing[0]?.at ?? 0));
    return [
      {
        title: 'Create one running partition with one disk',
        terms: `Baseline: OpenStack's IVM driver, counted and not run. ${COMMAND_MS} ms a command.`,
        figures: [
          atMost(3, { what: 'changing commands', value: changing.length }),
          atMost(1, { what: 'connections', value: sum(connections), baseline: DRIVER.connections }),
          { what: 'all commands', value: commands.length, baseline: DRIVER.commands },
          { what: '  of which before the first change', value: commands.length - whileWorking.length },
          { what: 'round trips', value: roundTrips(activity) },
          { what: 'time', value: seconds, unit: 's' },
        ],
      },
    ];
  });
}
