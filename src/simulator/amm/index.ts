import type { Enclosure } from '../machine/state';
import type { Device } from '../session';

export function ammDevice(chassis: Enclosure): Device {
  return {
    answers: () => chassis.up,
    alwaysTerminal: true,
    serve: async (_command, { out }) => {
      out('Error: Command not recognized\n');
      return 0;
    },
  };
}
