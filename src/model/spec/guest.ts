import type { Static } from '@sinclair/typebox';
import { Expectations } from '../platform/expectations';
import { settingFields } from '../platform/settings';
import { connection } from './connection';
import { FORMS, freeText, list, object, optional, text } from './fields';

const bootEntry = freeText(
  'The name of a virtual disk, "network", "optical", or an Open Firmware path.',
  {
    pattern: '^[!-~]{1,255}$',
    expected: 'a disk name, "network", "optical" or an Open Firmware path of at most 255 characters with no spaces',
  },
  /^\//,
);

export const Guest = object('The operating system, reached over SSH as root or with sudo -n. Default: not managed.', {
  ssh: connection('How to reach the operating system.'),
  boot_order: optional(list('The normal boot list in NVRAM. Default: left as it is.', bootEntry, { minItems: 1 })),
  service_boot_order: optional(
    list('The service boot list in NVRAM. Default: left as it is.', bootEntry, { minItems: 1 }),
  ),
  network_boot: optional(
    object('Addresses for the "network" entry of both lists. Default: found by broadcast.', {
      server: text('Boot server.', FORMS.address),
      client: text('Address of the partition while it boots.', FORMS.address),
      gateway: optional(text('Gateway. Default: none.', FORMS.address)),
    }),
  ),
  ...settingFields,
  expect: optional(Expectations),
});

export type GuestSpec = Static<typeof Guest>;
export type NetworkBoot = NonNullable<GuestSpec['network_boot']>;
