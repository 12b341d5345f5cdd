// Where the machines are, and how to log in. With LPARFORM_LAB naming a lab.json, they are that lab's.
import { readFileSync } from 'node:fs';
import type { ConnectionOptions, LparformProviderProps } from 'lparform';
import type { Manifest } from 'lparform/lab';

interface Site {
  readonly access: LparformProviderProps;
  readonly amm: ConnectionOptions;
  readonly ivm: ConnectionOptions;
  readonly web: ConnectionOptions;
}

const MACHINE_ROOM: Site = {
  access: {
    credentials: {
      default: { user: 'padmin', passwordEnv: 'IVM_PASSWORD' },
      amm: { user: 'USERID', passwordEnv: 'AMM_PASSWORD' },
      root: { user: 'root', agent: true },
    },
  },
  amm: { host: 'amm1.example.net', credentials: 'amm' },
  ivm: { host: 'vios1.example.net' },
  web: { host: 'web.example.net', credentials: 'root' },
};

function labSite(file: string): Site {
  const lab: Manifest = JSON.parse(readFileSync(file, 'utf8'));
  const amm = lab.chassis[0]?.amm;
  const { ivm, guests: { web } = {} } = lab.chassis[0]?.blades[0] ?? {};
  if (!amm || !ivm || !web) throw new Error(`${file} has no guest "web". Run "lparform simulate" with --guest web.`);
  return {
    access: {
      knownHosts: lab.known_hosts,
      credentials: {
        default: { user: ivm.user, password: ivm.password },
        amm: { user: amm.user, password: amm.password },
        root: { user: web.user, password: web.password },
      },
    },
    amm: { host: amm.host, port: amm.port, credentials: 'amm' },
    ivm: { host: ivm.host, port: ivm.port },
    web: { host: web.host, port: web.port, credentials: 'root' },
  };
}

export const site = process.env.LPARFORM_LAB ? labSite(process.env.LPARFORM_LAB) : MACHINE_ROOM;
