import type { Static } from '@sinclair/typebox';
import { connection } from './connection';
import { FORMS, flag, freeText, integer, map, object, optional, text } from './fields';
import { allowField, nameField } from './system';

const IoModule = object('An I/O module, such as an Ethernet switch.', {
  address: optional(text('Management address. Default: left as it is.', FORMS.address)),
  netmask: optional(text('Network mask. Default: left as it is.', FORMS.address)),
  gateway: optional(text('Gateway. Default: left as it is.', FORMS.address)),
  external_ports: optional(flag('Enable its external ports. Default: left as it is.')),
  external_management: optional(flag('Allow management over its external ports. Default: left as it is.')),
});

export const Chassis = object('A BladeCenter chassis, through its Advanced Management Module.', {
  name: nameField,
  amm: connection('How to reach the management module.'),
  allow: allowField,
  firmware: optional(
    object('Firmware of the management modules. Default: left as it is.', {
      level: text('Build ID, such as BPET68N.'),
      image: optional(
        freeText('Where the module fetches the packet. Default: none, so nothing can be flashed.', {
          pattern: '^tftp://[A-Za-z0-9][A-Za-z0-9.-]*/[A-Za-z0-9_][A-Za-z0-9_./-]*$',
          expected: 'a TFTP location such as tftp://192.0.2.9/CNETCMUS.pkt',
        }),
      ),
    }),
  ),
  serial_over_lan: optional(flag('Enable Serial over LAN on the management module. Default: left as it is.')),
  media_tray: optional(integer('Bay that owns the media tray, or 0 for none. Default: left as it is.', 0, 14)),
  io_modules: optional(
    map('I/O modules by bay. Default: none.', { pattern: '^([1-9]|10)$', expected: 'a bay from 1 to 10' }, IoModule),
  ),
});

export type ChassisSpec = Static<typeof Chassis>;
export type IoModuleSpec = Static<typeof IoModule>;
