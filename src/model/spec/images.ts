import type { Static } from '@sinclair/typebox';
import { choice, FORMS, freeText, object, optional, text } from './fields';

// How a new partition gets its operating system.

export const sha256Field = optional(
  text('Checksum that the file must have. Default: an upload is only compared with its original.', {
    pattern: '^[0-9a-fA-F]{64}$',
    expected: '64 hexadecimal digits',
  }),
);

export const DiskImage = object('What the volume is filled from, only when it is made. Default: it is blank.', {
  volume: optional(text('A logical volume that no running partition has. Default: one of the files.', FORMS.volume)),
  file: optional(freeText('A raw disk image on the VIOS. Default: volume or local_file.', FORMS.devicePath)),
  local_file: optional(freeText('A raw disk image here, to upload. Default: volume or file.')),
  sha256: sha256Field,
});

export const FirstBoot = object(
  "A disc for cloud-init, with the partition's name and these files, in a drive of its own. It is made once. Default: none.",
  {
    user_data_file: optional(freeText('A local file of user data, read only when the disc is made. Default: none.')),
    network_config_file: optional(freeText('A local file of network settings, likewise. Default: none.')),
    format: optional(
      choice('Layout of the disc; AIX needs config_drive. Default: nocloud.', ['nocloud', 'config_drive']),
    ),
  },
);

export const NetworkInstall = object(
  'Boot it from an install server, once, when it is made. That starts it. Default: no install.',
  {
    server: text('The NIM master or boot server.', FORMS.address),
    client: text("The partition's own address.", FORMS.address),
    gateway: optional(text('Router on the way to the server. Default: none is needed.', FORMS.address)),
    netmask: optional(text("The partition's netmask. Default: its firmware chooses.", FORMS.address)),
    boot_file: optional(
      text('The file to boot, for "inspect --format dhcp". Default: the server chooses.', FORMS.bootFile),
    ),
  },
);

export type DiskImageSpec = Static<typeof DiskImage>;
export type FirstBootSpec = Static<typeof FirstBoot>;
export type NetworkInstallSpec = Static<typeof NetworkInstall>;
