import type { Enclosure, ManagementModule } from '../machine/enclosure';
import { firmwareLevelOf } from '../machine/images';
import { Refusal } from '../refusal';
import {
  checkName,
  enabled,
  type Form,
  type Forms,
  firmwareSection,
  isEnabled,
  OK,
  type Request,
  wrongTarget,
} from './targets';

/** The chassis's settings are reached through the primary module only. */
function primaryOnly(form: Form<ManagementModule>): Form<ManagementModule> {
  return {
    ...form,
    run(module, request) {
      if (module.bay !== request.chassis.primaryBay) throw wrongTarget();
      return form.run(module, request);
    },
  };
}

function firmwareSections({ level, pendingLevel }: ManagementModule): string[] {
  const section = (heading: string, id: string): string[] =>
    firmwareSection(heading, id, Number.parseInt(id.slice(4, 6), 16));
  return [
    ...section('AMM firmware', level),
    ...(pendingLevel ? section('AMM firmware (pending restart)', pendingLevel) : []),
  ];
}

/** The manuals flash and reset only the primary module. */
function checkStandby(chassis: Enclosure, module: ManagementModule): void {
  if (chassis.standbyRefuses && module.bay !== chassis.primaryBay) throw wrongTarget();
}

/** In the background, the primary puts its own level on the standby, whether that is up or down. */
function copyToStandby(chassis: Enclosure): void {
  const ms = chassis.standbyCopyMs ?? chassis.timings.flashMs;
  if (ms === Number.POSITIVE_INFINITY) return;
  chassis.clock.next(chassis.modules, ms, () => {
    const primary = chassis.modules.find(({ bay }) => bay === chassis.primaryBay);
    for (const module of chassis.modules) module.level = primary?.level ?? module.level;
  });
}

async function update(module: ManagementModule, { chassis, flags, streams }: Request): Promise<string[]> {
  if (flags.has('-a')) {
    flags.only('-a');
    return firmwareSections(module);
  }
  checkStandby(chassis, module);
  flags.need('-i');
  const packet = chassis.tftp.get(flags.need('-l').replace(/.*\//, ''));
  if (!packet) throw new Refusal('Error transferring file.');
  const level = firmwareLevelOf(packet);
  if (!level?.startsWith(module.level.slice(0, 4)))
    throw new Refusal('Update failed: the packet is not valid for this target.');
  if (flags.has('-v')) streams.out('Flash progress: 50%\n');
  await chassis.clock.sleep(chassis.timings.flashMs);
  module.pendingLevel = level;
  return flags.has('-v') ? ['Flash progress: 100%', ...OK] : OK;
}

/** The blades keep running. A standby that was flashed directly takes that level when either module restarts. */
function restart(chassis: Enclosure, module: ManagementModule): void {
  const primary = module.bay === chassis.primaryBay;
  if (primary) {
    chassis.up = false;
    chassis.restarts++;
    for (const port of chassis.ports) port.drop();
  }
  chassis.clock.after(chassis.timings.rebootMs, () => {
    for (const restarted of primary ? chassis.modules : [module]) {
      if (!chassis.flashFails) restarted.level = restarted.pendingLevel ?? restarted.level;
      restarted.pendingLevel = undefined;
    }
    if (!primary) return;
    chassis.up = true;
    copyToStandby(chassis);
  });
}

export const MODULE_FORMS: Forms<'mm'> = {
  update: { syntax: '-a -i: -l: -v', changes: (args) => !args.includes('-a'), run: update },
  health: { syntax: '-l:', changes: false, run: ({ bay }) => [`mm[${bay}] : OK`] },
  info: {
    syntax: '',
    run: (module, { chassis }) => [
      `Name: ${module.name}`,
      'Manufacturer: IBM',
      'Mach type/model: Advanced Management Module',
      'Mach serial number: Not Available',
      `FRU serial no.: YK10${module.bay}${chassis.serial}`,
      ...firmwareSections(module),
    ],
  },
  reset: {
    syntax: '',
    changes: true,
    run(module, { chassis }) {
      checkStandby(chassis, module);
      restart(chassis, module);
      return OK;
    },
  },
  config: primaryOnly({
    syntax: '-name:',
    run(module, { flags }) {
      if (!flags.has('-name')) return [`-name ${module.name}`];
      module.name = checkName(flags.need('-name'));
      return OK;
    },
  }),
  sol: primaryOnly({
    syntax: '-status:',
    run(_module, { chassis, flags }) {
      if (!flags.has('-status')) {
        return [
          `-status ${enabled(chassis.serialOverLan)}`,
          '-c 3',
          '-e ^[(',
          '-i 250',
          '-r ^[R^[r^[R',
          '-s 250',
          '-t 5',
          '-v 4095',
        ];
      }
      chassis.serialOverLan = isEnabled(flags, '-status');
      return OK;
    },
  }),
  telnetcfg: primaryOnly({
    syntax: '-t:',
    run(_module, { chassis, flags }) {
      if (!flags.has('-t')) return [`-t ${chassis.idleTimeoutSeconds}`];
      if (!/^\d{1,6}$/.test(flags.need('-t'))) throw new Refusal('Invalid option argument for -t.');
      chassis.idleTimeoutSeconds = Number(flags.need('-t'));
      return OK;
    },
  }),
};
