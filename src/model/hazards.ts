export const HAZARD_KINDS = [
  'data-loss',
  'irreversible',
  'hard-stop',
  'outage',
  'connection-loss',
  'downgrade',
  'restart',
] as const;

export type HazardKind = (typeof HAZARD_KINDS)[number];

export interface Hazard {
  readonly kind: HazardKind;
  /** The partition, disk or device at stake; `KIND:SUBJECT` allows this hazard alone. */
  readonly subject: string;
  readonly message: string;
  readonly allowed: boolean;
}

/** An entry of `allow`. Data loss is allowed by name only. */
export const ALLOWANCE = new RegExp(
  `^(data-loss:.+|(${HAZARD_KINDS.filter((kind) => kind !== 'data-loss').join('|')})(:.+)?)$`,
);

export function allows(allow: readonly string[], kind: HazardKind, subject: string): boolean {
  return allow.includes(`${kind}:${subject}`) || (kind !== 'data-loss' && allow.includes(kind));
}
