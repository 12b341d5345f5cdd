import type { Enclosure } from '../machine/enclosure';
import { Refusal } from '../refusal';
import { enabled, type Forms, firmwareSection, isEnabled, OK, type Request } from './targets';

/** Each device's path, and what `list` prints after it. */
function members({ modules, primaryBay, ioModules, blades }: Enclosure): [string, string][] {
  return [
    ...modules.map(({ bay }): [string, string] => [`mm[${bay}]`, bay === primaryBay ? 'primary' : 'standby']),
    ...ioModules.map(({ bay }): [string, string] => [`switch[${bay}]`, '']),
    ...blades.map(({ bay, name }): [string, string] => [`blade[${bay}]`, name]),
  ];
}

const depth = ({ flags }: Request): string => (flags.has('-l') ? flags.choice('-l', ['1', '2', '3', 'a', 'all']) : '1');

export const SYSTEM_FORMS: Forms<'system'> = {
  list: {
    syntax: '-l:',
    changes: false,
    run(chassis, request) {
      if (depth(request) === '1') return ['system'];
      const lines = members(chassis).flatMap(([path, note]) => {
        const parts = depth(request) !== '2' && path.startsWith('blade') ? ['\t\tsp', '\t\tcpu[1]'] : [];
        return [`\t${path.padEnd(9)} ${note}`.trimEnd(), ...parts];
      });
      return ['system', ...lines, '\tpower[1]', '\tblower[1]', '\tmt[1]'];
    },
  },
  health: {
    syntax: '-l:',
    changes: false,
    run: (chassis, request) => [
      'system : OK',
      ...(depth(request) === '1' ? [] : members(chassis).map(([path]) => `\t${path} : OK`)),
    ],
  },
  info: {
    syntax: '',
    run: ({ typeModel, serial }) => [
      'Manufacturer: IBM',
      `Mach type/model: ${typeModel}`,
      `Mach serial number: ${serial}`,
      'Product Name: IBM BladeCenter H',
    ],
  },
  mt: {
    syntax: '-b:',
    run(chassis, { flags }) {
      if (!flags.has('-b')) return [`-b ${chassis.mediaTrayBay}`];
      const owner = [0, ...chassis.blades.map(({ bay }) => bay)].find((bay) => String(bay) === flags.need('-b'));
      if (owner === undefined) throw new Refusal('The target bay is empty.');
      chassis.mediaTrayBay = owner;
      return OK;
    },
  },
};

export const SWITCH_FORMS: Forms<'switch'> = {
  health: { syntax: '-l:', changes: false, run: ({ bay }) => [`switch[${bay}] : OK`] },
  info: {
    syntax: '',
    run: ({ bay }) => [
      'Manufacturer: IBM',
      'Mach type/model: Ethernet Switch Module',
      `MAC Address: 00:11:25:FF:00:0${bay.toString(16).toUpperCase()}`,
      ...firmwareSection('Boot ROM', 'WMZ04000', '0105'),
      ...firmwareSection('Main Application 1', 'WMZ04000', '0105'),
    ],
  },
  ifconfig: {
    syntax: '-i: -g: -s: -em: -ep: -pip:',
    run(module, { flags }) {
      if (flags.names.length === 0) {
        return [
          `-i ${module.address}`,
          `-g ${module.gateway}`,
          `-s ${module.netmask}`,
          `-em ${enabled(module.externalManagement)}`,
          `-ep ${enabled(module.externalPorts)}`,
          `-pip ${enabled(module.keepsAddress)}`,
        ];
      }
      if (module.protected) throw new Refusal('The I/O module is in protected mode.');
      const setting = (flag: string, now: boolean): boolean => (flags.has(flag) ? isEnabled(flags, flag) : now);
      Object.assign(module, {
        address: flags.address('-i', module.address),
        gateway: flags.address('-g', module.gateway),
        netmask: flags.address('-s', module.netmask),
        externalManagement: setting('-em', module.externalManagement),
        externalPorts: setting('-ep', module.externalPorts),
        keepsAddress: setting('-pip', module.keepsAddress),
      });
      return OK;
    },
  },
};
