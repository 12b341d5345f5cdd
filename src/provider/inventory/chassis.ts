import type { Static } from '@sinclair/typebox';
import { BAYS } from '../../model/enclosure';
import { mayHideBlades } from '../../model/gaps';
import type { Observation } from '../../model/plan';
import { Chassis } from '../../model/spec/chassis';
import { flag, list, object, optional, text } from '../../model/spec/fields';
import { figure, table } from './fields';

export const ChassisQuery = object('What is in a chassis.', {
  name: Chassis.properties.name,
  amm: Chassis.properties.amm,
});

export const ChassisInventory = object('What was read.', {
  serial_number: optional(text('Serial number.')),
  model: optional(text('Machine type and model.')),
  firmware_level: optional(text('Build ID of the primary management module.')),
  serial_over_lan: optional(flag('Serial over LAN is enabled.')),
  media_tray: optional(figure('Bay that owns the media tray, or 0.')),
  blades: optional(table('Blades by bay.', { name: text('Name shown by the management module.') })),
  free_bays: optional(
    list(
      'Bays from 1 to 14 that list no blade. A small chassis lacks some, and a wide blade covers some.',
      figure('A bay.'),
    ),
  ),
  io_modules: optional(
    table('I/O modules by bay.', {
      address: optional(text('Management address.')),
      netmask: optional(text('Network mask.')),
      gateway: optional(text('Gateway.')),
      external_ports: optional(flag('Its external ports are enabled.')),
      external_management: optional(flag('It can be managed over its external ports.')),
    }),
  ),
});

export function chassisInventory({ enclosure = {} }: Observation): Static<typeof ChassisInventory> {
  const { identity, modules, blades, ioModules } = enclosure;
  return {
    serial_number: identity?.serial,
    model: identity?.model,
    firmware_level: modules?.find(({ primary }) => primary)?.level,
    serial_over_lan: enclosure.serialOverLan,
    media_tray: enclosure.mediaTray,
    blades: blades && Object.fromEntries(blades.map(({ bay, name }) => [bay, { name }])),
    free_bays: mayHideBlades(enclosure)
      ? undefined
      : blades && BAYS.filter((bay) => !blades.some((blade) => blade.bay === bay)),
    io_modules:
      ioModules &&
      Object.fromEntries(
        ioModules.map(({ bay, externalPorts, externalManagement, obstacle: _warned, ...addresses }) => [
          bay,
          { ...addresses, external_ports: externalPorts, external_management: externalManagement },
        ]),
      ),
  };
}
