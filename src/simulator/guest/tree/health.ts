import { FileError } from '../../files';
import type { Lockdown } from '../state';
import { LOCKDOWN_MODES, lockdownOf, type System } from '../system';
import { type Content, INVALID, type KernelFile, keyValues, NOT_PERMITTED, parseWhole, type Tree } from './tree';

const eehEnabled = ({ state }: System): boolean => state.kernel.eehEnabled ?? state.eeh.enabled;

function eehReport(system: System): string {
  if (!eehEnabled(system)) return 'EEH Subsystem is globally disabled\neeh_total_mmio_ffs=0';
  return `EEH Subsystem is enabled\n${keyValues({
    'no device': 0,
    'no device node': 0,
    'no config address': 0,
    'check not wanted': 0,
    eeh_total_mmio_ffs: 12,
    eeh_false_positives: 12,
    eeh_slot_resets: system.state.eeh.slotResets,
  })}`;
}

function addEeh(tree: Tree, system: System): void {
  const { kernel } = system.state;
  const unlocked = (): void => {
    if (lockdownOf(system) !== 'none') throw new FileError(NOT_PERMITTED);
  };
  // Lockdown closes a writable debugfs file to readers too.
  const knob = (read: () => Content, parse: (text: string) => Partial<typeof kernel>): KernelFile => ({
    read: () => {
      unlocked();
      return read();
    },
    write: (text: string) => {
      unlocked();
      Object.assign(kernel, parse(text));
    },
  });
  tree.add('/proc/powerpc', { eeh: { read: () => eehReport(system) } });
  tree.add('/sys/kernel/debug/powerpc', {
    eeh_max_freezes: knob(
      () => kernel.eehMaxFreezes,
      (text) => ({ eehMaxFreezes: parseWhole(text) }),
    ),
    eeh_enable: knob(
      () => `0x${Number(eehEnabled(system))}`,
      (text) => ({ eehEnabled: parseWhole(text) > 0 }),
    ),
    eeh_disable_recovery: knob(
      () => (kernel.eehRecoveryDisabled ? 'Y' : 'N'),
      (text) => {
        if (!/^[yn01]/i.test(text)) throw new FileError(INVALID);
        return { eehRecoveryDisabled: /^[y1]/i.test(text) };
      },
    ),
  });
}

function lockdown(system: System): KernelFile {
  return {
    read: () => LOCKDOWN_MODES.map((mode) => (mode === lockdownOf(system) ? `[${mode}]` : mode)).join(' '),
    write: (text: string) => {
      const wanted = LOCKDOWN_MODES.indexOf(text as Lockdown);
      if (wanted < 0) throw new FileError(INVALID);
      if (wanted <= LOCKDOWN_MODES.indexOf(lockdownOf(system))) throw new FileError(NOT_PERMITTED);
      system.state.kernel.lockdown = text as Lockdown;
    },
  };
}

function addDumps(tree: Tree, { state }: System): void {
  const { kdump, fadump, kernel } = state;
  const reserved = (): number => kernel.crashBytes ?? kdump.bytes;
  tree.add('/sys/kernel', {
    kexec_loaded: Number(kernel.kexecLoaded ?? false),
    kexec_crash_loaded: Number(kdump.loaded),
    kexec_crash_size: {
      read: reserved,
      write: (text: string) => {
        if (kdump.loaded) throw new FileError('Device or resource busy');
        kernel.crashBytes = parseWhole(text, reserved());
      },
    },
  });
  tree.add('/var/log/dump', Object.fromEntries(state.dumps.map((name) => [name, Buffer.alloc(4096)])));
  if (!fadump) return;
  tree.add('/sys/kernel/fadump', {
    enabled: Number(fadump.enabled),
    mem_reserved: fadump.bytes,
    registered: {
      read: () => Number(fadump.registered),
      write: (text: string) => {
        if (!fadump.enabled) throw new FileError(NOT_PERMITTED);
        fadump.registered = parseWhole(text, 1) === 1;
      },
    },
  });
}

export function addHealth(tree: Tree, system: System): void {
  addEeh(tree, system);
  addDumps(tree, system);
  tree.add('/sys/kernel/security', { lockdown: lockdown(system) });
}
