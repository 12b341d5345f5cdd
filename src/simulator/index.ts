export type { Blade, RunResult } from './blade';
export type { Timings } from './clock';
export type { FileStore } from './files';
export type * from './guest';
export type { Fault, LoggedCommand } from './journal';
export type { Harm } from './judge/harm';
export {
  type BladeManifest,
  type Chassis,
  type Endpoint,
  type Lab,
  type LabOptions,
  type Manifest,
  startLab,
} from './lab';
export type * from './machine/enclosure';
export { firmwareImage, viosUpdate } from './machine/images';
export type * from './machine/state';
export type { Login, Port } from './session';
