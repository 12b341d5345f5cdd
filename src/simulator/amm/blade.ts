import { holdConsole } from '../console';
import { hex } from '../machine/build';
import type { Enclosure } from '../machine/enclosure';
import { MODELS } from '../machine/models';
import { powerOff, powerOn, rebootBlade, shutDownBlade } from '../machine/power';
import type { Machine } from '../machine/state';
import { Refusal } from '../refusal';
import { checkName, enabled, type Form, type Forms, firmwareSection, isEnabled, OK, type Request } from './targets';

const BOOT_DEVICES = ['cd', 'hd0', 'hd1', 'hd2', 'hd3', 'hd4', 'nw', 'usb', 'iscsi', 'nodev'];
const ESCAPE = '\x1b';

const consoleReady = (chassis: Enclosure, blade: Machine): boolean =>
  chassis.serialOverLan && blade.serialOverLan && chassis.ioModules.some(({ bay }) => bay === 1);

/** When the session ends, for whatever reason, the prompt comes back with no message. */
async function openConsole(blade: Machine, { chassis, flags, streams }: Request): Promise<string[]> {
  if (!consoleReady(chassis, blade)) throw new Refusal('SOL is not ready');
  if (blade.console.holder && !flags.has('-o')) throw new Refusal('SOL session is already active');
  blade.console.holder?.drop();
  streams.out(`${ESCAPE}[2J`);
  await holdConsole(blade.console, streams, new RegExp(`${ESCAPE}\\($`));
  return [''];
}

const POWER = {
  '-on': powerOn,
  '-off': powerOff,
  '-cycle': (blade: Machine): void => (blade.power === 'on' ? rebootBlade(blade, 'hard') : powerOn(blade)),
  '-softoff': (blade: Machine): void => {
    if (blade.up && !blade.partitions[0]?.ignoresShutdown) shutDownBlade(blade);
  },
};

/** Answers `OK` before anything has happened. */
function switchPower(blade: Machine, action: keyof typeof POWER, request: Request): ReturnType<Form<Machine>['run']> {
  blade.clock.after(blade.timings.bladePowerMs, () => POWER[action](blade));
  return request.flags.has('-c') ? openConsole(blade, request) : OK;
}

const restart: Form<Machine> = {
  syntax: '-c',
  changes: true,
  run: (blade, request) => switchPower(blade, '-cycle', request),
};

function info(blade: Machine): string[] {
  const mac = (port: number): string => `00:11:25:${blade.serial.slice(-4).replace(/../, '$&:')}:${hex(port, 2)}`;
  return [
    `Name: ${blade.name}`,
    'Manufacturer: IBM',
    `Product Name: ${MODELS[blade.model].product}`,
    `Mach type/model: ${blade.typeModel.replace('-', '')}`,
    `Mach serial number: ${blade.serial}`,
    'Part no.: 00A0001',
    'FRU no.: 00A0002',
    `FRU serial no.: YL100${blade.serial}`,
    ...[1, 2, 3, 4].map((port) => `MAC Address ${port}: ${port <= 2 ? mac(port) : 'Not Available'}`),
    ...firmwareSection('FW/BIOS', blade.firmware.booted, blade.firmware.booted.slice(2, 5)),
    ...firmwareSection('Blade Sys Mgmt Processor', 'BYBT23A', '1.10'),
  ];
}

export const BLADE_FORMS: Forms<'blade'> = {
  boot: restart,
  reset: restart,
  info: { syntax: '', run: info },
  health: { syntax: '-l:', changes: false, run: ({ bay }) => [`blade[${bay}] : OK`] },
  list: { syntax: '-l:', changes: false, run: ({ bay, name }) => [`blade[${bay}]  ${name}`, '\tsp', '\tcpu[1]'] },
  console: { syntax: '-o -l', changes: false, run: openConsole },
  power: {
    syntax: '-state -on -off -cycle -softoff -c',
    changes: (args) => !args.includes('-state'),
    run(blade, request) {
      const action = request.flags.oneOf('-state', '-on', '-off', '-cycle', '-softoff');
      if (action !== '-on' && action !== '-cycle') request.flags.only(action);
      if (action === '-state') return [blade.power === 'on' ? 'On' : 'Off'];
      return switchPower(blade, action, request);
    },
  },
  bootseq: {
    syntax: '',
    operands: 4,
    run(blade, { flags: { operands } }) {
      if (operands.length === 0) return blade.bootOrder.length > 0 ? blade.bootOrder : ['nodev'];
      const devices = operands.filter((device) => device !== 'nodev');
      const wrong = devices.find((device, index) => !BOOT_DEVICES.includes(device) || devices.indexOf(device) < index);
      if (wrong !== undefined) throw new Refusal(`Invalid boot device: ${wrong}`);
      blade.bootOrder = devices;
      return OK;
    },
  },
  config: {
    syntax: '-name:',
    run(blade, { flags }) {
      if (!flags.has('-name')) return [`-name ${blade.name}`];
      blade.name = checkName(flags.need('-name'));
      return OK;
    },
  },
  identify: {
    syntax: '-s:',
    run(blade, { flags }) {
      if (!flags.has('-s')) return [`-s ${blade.identify}`];
      blade.identify = flags.choice('-s', ['on', 'off']);
      return OK;
    },
  },
  sol: {
    syntax: '-status:',
    run(blade, { chassis, flags }) {
      if (flags.has('-status')) {
        blade.serialOverLan = isEnabled(flags, '-status');
        return OK;
      }
      const usable = blade.console.holder ? 'Active' : 'Ready';
      return [
        `-status ${enabled(blade.serialOverLan)}`,
        `SOL Session: ${consoleReady(chassis, blade) ? usable : 'Not ready'}`,
      ];
    },
  },
};
