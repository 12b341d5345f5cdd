// Where the blade is, and how to log in. With LPARFORM_LAB naming a lab.json, it is that lab's first.
import { readFileSync } from 'node:fs';
import type { ConnectionOptions, LparformProviderProps } from 'lparform';
import type { Manifest } from 'lparform/lab';

interface Site {
  readonly access: LparformProviderProps;
  readonly ivm: ConnectionOptions;
}

const MACHINE_ROOM: Site = {
  access: { credentials: { default: { user: 'padmin', passwordEnv: 'IVM_PASSWORD' } } },
  ivm: { host: 'vios1.example.net' },
};

function labSite(file: string): Site {
  const lab: Manifest = JSON.parse(readFileSync(file, 'utf8'));
  const ivm = lab.chassis[0]?.blades[0]?.ivm;
  if (!ivm) throw new Error(`${file} has no blade with a VIOS.`);
  return {
    access: { knownHosts: lab.known_hosts, credentials: { default: { user: ivm.user, password: ivm.password } } },
    ivm: { host: ivm.host, port: ivm.port },
  };
}

export const site = process.env.LPARFORM_LAB ? labSite(process.env.LPARFORM_LAB) : MACHINE_ROOM;
