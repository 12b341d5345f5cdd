import { type LevelKind, parseLevel } from '../levels';
import { entries, entry, type Path } from '../path';
import type { Problem, ProblemCode } from '../problems';
import type { ChassisSpec } from './chassis';
import type { ConnectionSpec } from './connection';
import type { ProviderSpec, Spec } from './index';
import type { SystemSpec } from './system';

// Rules that a schema cannot state. Any field may be absent, even a required one: it is unknown or malformed.

/** `needs` lists other places that the verdict rests on; it is dropped when one of them is not known. */
export interface Breach extends Problem {
  readonly needs?: readonly Path[];
}

export function breach(code: ProblemCode, path: Path, message: string, remedy: string, ...needs: Path[]): Breach {
  return { code, path, message, remedy, needs };
}

const LEVEL_EXAMPLES: Record<LevelKind, string> = {
  system: 'MB240_470_014, 01EA350_074_038 or VL950_092',
  module: 'BPET68N',
  vios: '2.2.6.65',
};

export function* levelRule(kind: LevelKind, path: Path, level: string | undefined): Generator<Breach> {
  if (level !== undefined && !parseLevel(kind, level)) {
    const message = `${JSON.stringify(level)} is not a level that can be compared.`;
    yield breach('invalid-value', path, message, `Write it like ${LEVEL_EXAMPLES[kind]}.`);
  }
}

export function chassisRules(chassis: ChassisSpec): Iterable<Breach> {
  return levelRule('module', ['firmware', 'level'], chassis.firmware?.level);
}

const LOGIN_FIELDS = ['password', 'password_env', 'private_key', 'private_key_file', 'agent'] as const;
const ALTERNATIVES = [
  ['password', 'password_env'],
  ['private_key', 'private_key_file'],
  ['passphrase', 'passphrase_env'],
] as const;

export function* providerRules(provider: ProviderSpec): Generator<Breach> {
  for (const [name, set] of entries(provider.credentials)) {
    const path = ['credentials', name];
    if (LOGIN_FIELDS.every((field) => set[field] === undefined || set[field] === false)) {
      const needs = LOGIN_FIELDS.map((field) => [...path, field]);
      yield breach(
        'missing-field',
        path,
        'There is no way to log in.',
        `Add one of ${LOGIN_FIELDS.join(', ')}.`,
        ...needs,
      );
    }
    for (const [a, b] of ALTERNATIVES) {
      if (set[a] !== undefined && set[b] !== undefined) {
        yield breach('conflicting-fields', [...path, b], `Both ${a} and ${b} are given.`, 'Keep one.');
      }
    }
  }
}

/** Every connection of a system or chassis, with its place. Jump hosts are included. */
export function connectionsOf(declared: SystemSpec & Partial<Pick<ChassisSpec, 'amm'>>): [Path, ConnectionSpec][] {
  const places: [Path, ConnectionSpec | undefined][] = [
    [['amm'], declared.amm],
    [['ivm'], declared.ivm],
    [['blade', 'amm'], declared.blade?.amm],
    [['guest', 'ssh'], declared.guest?.ssh],
    ...entries(declared.partitions).map(([name, { guest }]): [Path, ConnectionSpec | undefined] => [
      ['partitions', name, 'guest', 'ssh'],
      guest?.ssh,
    ]),
  ];
  return places
    .flatMap(([path, spec]): typeof places => [
      [path, spec],
      [[...path, 'jump'], spec?.jump],
    ])
    .filter((place): place is [Path, ConnectionSpec] => place[1] !== undefined);
}

/** Finds connections that name credentials which the provider does not have. */
export function* credentialRules(provider: ProviderSpec, declared: SystemSpec, place: Path = []): Generator<Breach> {
  const names = Object.keys(provider.credentials ?? {}).join(', ');
  for (const [path, { credentials = 'default' }] of connectionsOf(declared)) {
    if (entry(provider.credentials, credentials)) continue;
    yield breach(
      'unknown-reference',
      [...place, ...path, 'credentials'],
      `There are no credentials named ${JSON.stringify(credentials)}.`,
      `Add them under "credentials"${names && `, or name one of: ${names}`}.`,
      ['credentials', credentials],
    );
  }
}

function* within(place: Path, breaches: Iterable<Breach>): Generator<Breach> {
  for (const found of breaches) {
    yield { ...found, path: [...place, ...found.path], needs: found.needs?.map((path) => [...place, ...path]) };
  }
}

export function* specRules(spec: Spec, systemRules: (system: SystemSpec) => Iterable<Breach>): Generator<Breach> {
  yield* providerRules(spec);
  for (const [name, chassis] of entries(spec.chassis)) {
    yield* within(['chassis', name], chassisRules(chassis));
    yield* credentialRules(spec, chassis, ['chassis', name]);
  }
  for (const [name, system] of entries(spec.systems)) {
    yield* within(['systems', name], systemRules(system));
    yield* credentialRules(spec, system, ['systems', name]);
  }
}
