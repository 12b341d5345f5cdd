import type { Clock, Timings } from '../clock';
import type { Login, Port } from '../session';
import type { Machine } from './state';

export interface ManagementModule {
  bay: number;
  name: string;
  /** The build id that is running. */
  level: string;
  /** Flashed, and running from the next restart. */
  pendingLevel?: string;
}

export interface IoModule {
  bay: number;
  address: string;
  netmask: string;
  gateway: string;
  externalPorts: boolean;
  externalManagement: boolean;
  keepsAddress: boolean;
  /** Protected mode, in which the management module cannot change it. */
  protected: boolean;
}

/** A chassis. Tests may change any of it at any time. */
export interface Enclosure<Blade extends Machine = Machine> {
  typeModel: string;
  serial: string;
  bays: number;
  /** Take one out to leave its bay empty. */
  blades: Blade[];
  modules: ManagementModule[];
  primaryBay: number;
  /** False while the primary module restarts. */
  up: boolean;
  restarts: number;
  /** An update reports success, and the module comes back on the old level. */
  flashFails: boolean;
  /** How long the primary module takes to copy its level onto the standby. `Infinity` fails. Default: `flashMs`. */
  standbyCopyMs?: number;
  /** The standby module refuses to be flashed or reset. Default: it takes both, as no source shows its answer. */
  standbyRefuses?: boolean;
  /** Changes the answer to a command line, to play firmware whose layout is another. */
  reword?: (answer: string, command: string) => string;
  /** The packets that `update` can fetch, by file name, from any server. */
  tftp: Map<string, Buffer>;
  serialOverLan: boolean;
  /** 0 when no blade has it. */
  mediaTrayBay: number;
  ioModules: IoModule[];
  idleTimeoutSeconds: number;
  login: Login;
  ports: Port[];
  timings: Timings;
  clock: Clock;
}
