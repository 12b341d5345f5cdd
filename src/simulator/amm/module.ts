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

async function update(module: ManagementModule, { chassis, flags, streams }: Request): Promise<string[]> {
  if (flags.has('-a')) {
    flags.only('-a');
    return firmwareSections(module);
  }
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

/** The blades keep running. The standby takes a flashed level when either module restarts. */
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
    if (primary) chassis.up = true;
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
