import { VIOS_HOME } from '../machine/build';
import type { Machine } from '../machine/state';
import type { Device } from '../session';
import { serveShell } from '../shell';

export function viosDevice(machine: Machine): Device {
  const { files } = machine;
  const host = { shell: 'rksh', restricted: true, prompt: '$ ', variables: { HOME: VIOS_HOME }, files };
  return {
    answers: () => machine.up,
    serve: (command, streams, session) => serveShell({ ...host, find: () => undefined }, command, streams, session),
    storage: () => ({ files, home: VIOS_HOME }),
  };
}
