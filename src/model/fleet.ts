import type { ChassisTarget, Finding, Observation, SystemTarget, Target } from './plan';
import type { ConnectionSpec } from './spec/connection';
import { sameSerial } from './units';

// Every machine that a source leads to, read whole. Inventories and imports are made from it.

export interface Found<T extends Target> {
  readonly target: T;
  /** False when the source only leads to it. */
  readonly declared: boolean;
  readonly serial?: string;
  readonly observation?: Observation;
  readonly findings: readonly Finding[];
  readonly error?: string;
}

export interface Seat {
  readonly chassis: string;
  readonly amm: ConnectionSpec;
  readonly bay: number;
}

export type FoundChassis = Found<ChassisTarget>;
export interface FoundSystem extends Found<SystemTarget> {
  readonly seat?: Seat;
}

export interface Fleet {
  readonly chassis: readonly FoundChassis[];
  readonly systems: readonly FoundSystem[];
}

export function sameMachine(a: Pick<FoundSystem, 'serial'>, b: Pick<FoundSystem, 'serial'>): boolean {
  return a.serial !== undefined && b.serial !== undefined && sameSerial(a.serial, b.serial);
}
