// The lab, in a process of its own so that its work is not counted as lparform's.
import { type Lab, type LabOptions, type LoggedCommand, type PowerEvent, startLab } from '../src/simulator';

/** What the lab has seen since it was last asked. Times are milliseconds since 1970. */
export interface Activity {
  readonly commands: Pick<LoggedCommand, 'port' | 'connection' | 'exec' | 'command' | 'changes' | 'at'>[];
  /** For each port. */
  readonly connections: number[];
  readonly events: (PowerEvent & { readonly bay: number })[];
}

function takeActivity(lab: Lab): Activity {
  const blades = lab.chassis.flatMap((chassis) => chassis.blades);
  const dated = <T extends { at: number }>(item: T): T => ({ ...item, at: performance.timeOrigin + item.at });
  const ports = [...lab.chassis, ...blades].flatMap((device) => device.ports);
  const connections = ports.map((port) => port.connections);
  for (const port of ports) port.connections = 0;
  return {
    commands: lab.commands.splice(0).map(dated),
    connections,
    events: blades.flatMap(({ bay, events }) => events.splice(0).map((event) => ({ ...dated(event), bay }))),
  };
}

void startLab(JSON.parse(process.argv[2] ?? '{}') as LabOptions).then((lab) => {
  process.on('message', () => process.send?.(takeActivity(lab)));
  process.on('disconnect', () => void lab.close());
  process.send?.(lab.manifest);
});
