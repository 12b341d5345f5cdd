import type { Static } from '@sinclair/typebox';
import { Chassis } from './chassis';
import { Credentials } from './connection';
import { FORMS, integer, map, object, optional, text } from './fields';
import { System } from './system';

export const SPEC_VERSION = 1;

export const Provider = object('Settings that all machines share.', {
  known_hosts: optional(text('File of known host keys. Default: ~/.ssh/known_hosts.')),
  credentials: optional(
    map('Credentials by name; a connection that names none uses "default". Default: none.', FORMS.label, Credentials),
  ),
  max_unavailable: optional(integer('Blades of one chassis that may be in an outage at once. Default: 1.', 1, 14)),
  audit_log: optional(text('File that gets a JSON line for each changing command. Default: none.')),
});

export const Spec = object('What lparform manages.', {
  version: integer('Format version of the spec.', SPEC_VERSION, SPEC_VERSION),
  ...Provider.properties,
  chassis: optional(map('Chassis by name. Default: none.', FORMS.label, Chassis)),
  systems: optional(map('Systems by name. Default: none.', FORMS.label, System)),
});

export type ProviderSpec = Static<typeof Provider>;
export type Spec = Static<typeof Spec>;
