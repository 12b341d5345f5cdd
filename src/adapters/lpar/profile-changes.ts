import { isDeepStrictEqual } from 'node:util';
import type { Memory, Processors, Range, Resources } from '../../model/machine';
import type { ManagerOperation, OperationOf, ProfileChange } from '../../model/operations';
import { change, type DeviceCall } from '../commands/device-call';
import type { Lookup } from '../commands/lookup';
import { formatAdapter } from './ethernet';
import { BOOT_MODES } from './profiles';
import { type Attributes, formatRecord, needsQuotes } from './records';

function rangeAttributes(name: string, range: Range, format: (value: number) => string = String): Attributes {
  return {
    [`min_${name}`]: format(range.min),
    [`desired_${name}`]: format(range.desired),
    [`max_${name}`]: format(range.max),
  };
}

function memoryAttributes(memory: Memory, before?: Memory): Attributes {
  const sizes = rangeAttributes('mem', memory);
  if (memory.mode === 'shared') return { mem_mode: 'shared', ...sizes, mem_weight: memory.weight };
  // Levels from before memory sharing do not know the attribute.
  return { mem_mode: before?.mode === 'shared' ? 'ded' : undefined, ...sizes };
}

function sharingAttributes(processors: Processors | undefined): Attributes {
  if (processors?.mode !== 'shared') return {};
  const { capped, weight } = processors;
  return { sharing_mode: capped === undefined ? undefined : capped ? 'cap' : 'uncap', uncap_weight: weight };
}

function processorAttributes(processors: Processors, before?: Processors): Attributes {
  const count = rangeAttributes('procs', processors.count);
  // No IVM client is known to send a mode with a resize, so one goes only when it changes.
  const keepsMode = before?.mode === processors.mode;
  if (processors.mode === 'dedicated') {
    return keepsMode ? count : { proc_mode: 'ded', ...count, sharing_mode: 'share_idle_procs' };
  }
  const sharing = sharingAttributes(processors);
  return {
    proc_mode: keepsMode ? undefined : 'shared',
    ...count,
    ...rangeAttributes('proc_units', processors.units, (value) => value.toFixed(2)),
    ...sharing,
    ...(sharing.sharing_mode === sharingAttributes(before).sharing_mode && { sharing_mode: undefined }),
  };
}

function profileAttributes(edit: ProfileChange, before?: Resources): Attributes {
  return {
    ...(edit.memory && memoryAttributes(edit.memory, before?.memory)),
    ...(edit.processors && processorAttributes(edit.processors, before?.processors)),
    max_virtual_slots: edit.maxSlots,
    virtual_eth_adapters: edit.networks?.map(formatAdapter),
    auto_start: edit.autoStart,
    boot_mode: edit.bootMode && BOOT_MODES[edit.bootMode],
  };
}

/** Memory modes, a dedicated sharing mode and quotes within a quoted pair have been seen only in an HMC's profiles. */
function isUnverified(attributes: Attributes): boolean {
  return (
    attributes.mem_mode !== undefined ||
    attributes.sharing_mode === 'share_idle_procs' ||
    formatRecord(attributes).includes('""')
  );
}

export function create({ name, profile }: OperationOf<ManagerOperation, 'partition.create'>): DeviceCall[] {
  const attributes = {
    name,
    lpar_env: 'aixlinux',
    ...profileAttributes({
      ...profile,
      networks: profile.networks.length > 0 ? profile.networks : undefined,
      bootMode: profile.bootMode === 'normal' ? undefined : profile.bootMode,
    }),
  };
  const unverified = isUnverified(attributes) || needsQuotes(name);
  return [change(['mksyscfg', '-r', 'lpar', '-i', formatRecord(attributes)], { unverified })];
}

/** IVM clients give these when they create a partition. None is known to change them afterwards. */
const SEEN_AT_CREATION = ['proc_mode', 'sharing_mode', 'max_virtual_slots', 'boot_mode'];

function changeProfile(id: number | string, attributes: Attributes): DeviceCall {
  const record = formatRecord({ lpar_id: id, ...attributes });
  const unverified =
    isUnverified(attributes) ||
    SEEN_AT_CREATION.some((name) => attributes[name] !== undefined) ||
    isDeepStrictEqual(attributes.virtual_eth_adapters, []);
  return change(['chsyscfg', '-r', 'prof', '-i', record], { unverified });
}

function withoutSharing(processors: Processors): Processors {
  return processors.mode === 'shared'
    ? { mode: 'shared', count: processors.count, units: processors.units }
    : processors;
}

/** A running partition takes sizes from its profile, but capping and weight from a command of their own. */
function changeLive(
  id: number | string,
  edit: ProfileChange,
  wanted: Processors,
  known: readonly Resources[],
): DeviceCall[] {
  const differs = (name: string, value: unknown): boolean =>
    known.length === 0 || known.some(({ processors }) => (sharingAttributes(processors)[name] ?? value) !== value);
  const sharing = Object.entries(sharingAttributes(wanted)).filter(
    ([name, value]) => value !== undefined && differs(name, value),
  );
  const sizes = withoutSharing(wanted);
  const resize = changeProfile(id, profileAttributes({ ...edit, processors: sizes }, known[0]));
  if (sharing.length === 0) return [resize];

  const settings = Object.fromEntries(sharing);
  // The client that sets sharing_mode this way does so only for dedicated processors.
  const share = change(['chhwres', '-r', 'proc', '-o', 's', '--id', id, '-a', formatRecord(settings)], {
    unverified: 'sharing_mode' in settings,
  });
  const onlySharing =
    formatRecord(profileAttributes({ ...edit, processors: undefined })) === '' &&
    known.length > 0 &&
    known.every(({ processors }) => isDeepStrictEqual(withoutSharing(processors), sizes));
  return onlySharing ? [share] : [resize, share];
}

export function configure(
  operation: OperationOf<ManagerOperation, 'partition.configure'>,
  lookup: Lookup,
): DeviceCall[] {
  const { partition, change: edit, live } = operation;
  const id = lookup.id(partition);
  const { profiles = [], allocations = [] } = lookup.view;
  const known = [...profiles, ...allocations].filter((resources) => resources.id === id);
  if (live && edit.processors) return changeLive(id, edit, edit.processors, known);
  const attributes = profileAttributes(edit, known[0]);
  return formatRecord(attributes) === '' ? [] : [changeProfile(id, attributes)];
}
