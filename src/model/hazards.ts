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

/** Who or what is harmed. A partition that exists has its id. */
export interface Victim {
  readonly name: string;
  readonly id?: number;
  /** Its name until a step of the same plan renames it. */
  readonly formerName?: string;
}

export interface Hazard {
  readonly kind: HazardKind;
  /** The partition, disk or device at stake; `KIND:SUBJECT` allows this hazard alone. */
  readonly subject: string;
  readonly victims: readonly Victim[];
  readonly message: string;
  readonly allowed: boolean;
}

/** Beside the hazards, `replaced:NAME` accepts that another object has taken the place of a recorded one. */
export const ALLOWANCE_KINDS = [...HAZARD_KINDS, 'replaced'] as const;

/** An entry of `allow`. Data loss and replacements are allowed by name only. */
export const ALLOWANCE = new RegExp(
  `^((data-loss|replaced):.+|(${HAZARD_KINDS.filter((kind) => kind !== 'data-loss').join('|')})(:.+)?)$`,
);

export function allows(allow: readonly string[], kind: HazardKind, subject: string): boolean {
  return allow.includes(`${kind}:${subject}`) || (kind !== 'data-loss' && allow.includes(kind));
}
