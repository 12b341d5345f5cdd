import type { MachineCommand } from '../ivm/command';
import { discoverAdapters, userOf } from '../machine/network';
import { discoverDisks } from '../machine/san';
import type { Machine } from '../machine/state';
import {
  addTarget,
  allTargets,
  configureTargets,
  mappingOf,
  named,
  removeTarget,
  removeVolume,
} from '../machine/storage';
import { Refusal } from '../refusal';
import type { Call } from '../shell/host';
import {
  adapterNamed,
  busy,
  checkComposite,
  checkMigrate,
  createComposite,
  type Outcome,
  removeAdapter,
  withAttributes,
} from './bridges';
import { allDevices } from './inventory';
import { mapDevice, targetNamed, vhostNamed, volumeNamed } from './volumes';

const COMPOSITES = { '-sea': 'sea', '-lnagg': 'aggregate', '-vlan': 'vlan' } as const;

/** When the management address has moved, the reply never arrives. */
async function report(machine: Machine, { output, resets }: Outcome, call: Call): Promise<undefined> {
  if (resets) {
    machine.ports[0]?.drop();
    await call.session.untilClosed();
  }
  call.out(output);
}

function usage({ vios }: Machine): string {
  const migrate = vios.canMigrate ? ' [-migrate [-auto]]' : '';
  const forms = [
    '[-f] {-vdev TargetDevice | -fbo} -vadapter VirtualServerAdapter [-dev DeviceName]',
    `-sea TargetDevice -vadapter Adapter ... -default Adapter -defaultid PVID [-attr Attribute=Value ...]${migrate}`,
    `-lnagg TargetAdapter ... [-attr Attribute=Value ...]${migrate}`,
    '-vlan TargetAdapter -tagid TagID',
  ];
  return `Usage: ${forms.map((form) => `mkvdev ${form}\n`).join('       ')}`;
}

export const DEVICE_COMMANDS: Record<string, MachineCommand> = {
  mkvdev: {
    syntax:
      '-h -f -vdev: -fbo -vadapter... -dev: -sea: -default: -defaultid: -attr... -lnagg... -vlan: -tagid: -migrate -auto',
    changes: (args) => args.length > 0 && !args.includes('-h'),
    run(machine, flags, call) {
      if (flags.has('-h')) return call.out(usage(machine));
      if (flags.names.length === 0) {
        call.err(usage(machine));
        return 1;
      }
      const form = flags.oneOf('-vdev', '-fbo', '-sea', '-lnagg', '-vlan');
      if (form !== '-vdev' && form !== '-fbo')
        return report(machine, createComposite(machine, flags, COMPOSITES[form]), call);
      flags.only(`${form} -f -vadapter -dev`).need('-vadapter');
      const vhost = vhostNamed(machine, flags.list('-vadapter').join(' '));
      const target =
        form === '-fbo'
          ? addTarget(machine, vhost, 'optical', '', flags.get('-dev'))
          : mapDevice(machine, vhost, flags.need('-vdev'), flags.get('-dev'), flags.has('-f'));
      return call.out(`${target.name} Available\n`);
    },
  },
  rmvdev: {
    syntax: '-f -vdev: -vtd: -rmlv -sea: -lnagg: -migrate -auto',
    changes: true,
    run(machine, flags, call) {
      const form = flags.oneOf('-vdev', '-vtd', '-sea', '-lnagg');
      const name = flags.need(form);
      if (form === '-sea' || form === '-lnagg') {
        checkMigrate(machine, flags.only(`${form} -migrate -auto`));
        const adapter = named(
          machine.adapters.filter(({ kind }) => kind === COMPOSITES[form]),
          name,
          'adapter',
        );
        return report(machine, removeAdapter(machine, adapter, flags), call);
      }
      flags.only(`${form} -f -rmlv`);
      const target = form === '-vtd' ? targetNamed(machine, name) : mappingOf(machine, name)?.target;
      if (!target) throw new Refusal(`"${name}" is not a backing device.`, 2);
      const volume = flags.has('-rmlv') ? volumeNamed(machine, target.backing) : undefined;
      removeTarget(machine, target);
      if (volume) removeVolume(machine, volume);
      return call.out(`${target.name} deleted\n`);
    },
  },
  rmdev: {
    syntax: '-dev: -recursive -ucfg',
    changes: true,
    run(machine, flags, call) {
      const { name } = named(allDevices(machine), flags.need('-dev'), 'device');
      const target = allTargets(machine).find((candidate) => candidate.name === name);
      if (target) {
        if (flags.has('-ucfg')) {
          target.defined = true;
          return call.out(`${name} Defined\n`);
        }
        removeTarget(machine, target);
        return call.out(`${name} deleted\n`);
      }
      if (/^en\d/.test(name)) {
        if (machine.addresses.some(({ adapter }) => adapter === name.replace('en', 'ent'))) throw busy(name);
        return call.out(`${name} deleted\n`);
      }
      return report(machine, removeAdapter(machine, adapterNamed(machine, name), flags), call);
    },
  },
  chdev: {
    syntax: '-dev: -attr...',
    changes: true,
    run(machine, flags, { out }) {
      flags.need('-attr');
      const adapter = adapterNamed(machine, flags.need('-dev'));
      const attributes = withAttributes(adapter.attributes, flags);
      // A bridge changes its trunks while in use, but nothing changes what it stands on.
      const live = adapter.kind === 'sea' && attributes.real_adapter === adapter.attributes.real_adapter;
      if (!live && userOf(machine, adapter.name)) throw busy(adapter.name);
      checkComposite(machine, { ...adapter, attributes });
      adapter.attributes = attributes;
      out(`${adapter.name} changed\n`);
    },
  },
  cfgdev: {
    syntax: '-dev:',
    changes: true,
    run(machine, flags) {
      if (flags.has('-dev')) named(allDevices(machine), flags.need('-dev'), 'device');
      discoverAdapters(machine);
      if (/^(fcs|fscsi)\d/.test(flags.get('-dev') ?? 'fcs0')) discoverDisks(machine);
      configureTargets(machine);
    },
  },
};
