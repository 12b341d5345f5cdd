import type { ManualBridge } from './operations';
import { formatPath, type Path } from './path';

/** Every problem and warning code, with its meaning. Codes are public: add to them, never rename one. */
export const PROBLEM_CODES = {
  'invalid-value': 'A value has the wrong type, form or range.',
  'missing-field': 'A required field is absent.',
  'unknown-field': 'A field is not part of the spec.',
  'conflicting-fields': 'Two fields cannot be declared together.',
  'unknown-reference': 'A name refers to something that is neither declared nor on the machine.',
  'invalid-name': 'A name is too long or holds characters that the device may not take.',
  'name-taken': 'A name belongs to another object on the machine.',
  'vios-object': 'The object is the VIOS or one of its own volumes.',
  'claimed-twice': 'Two declarations claim one object.',
  'over-capacity': 'Memory, processors, pool space or partitions exceed what the machine has.',
  'memory-region': 'Memory is not a multiple of the region size.',
  'memory-range': 'Memory is outside its minimum and maximum.',
  'processor-rule': 'Processing units and processors break a rule of the hypervisor.',
  'no-free-slot': 'A partition has no virtual slot for an adapter.',
  'partition-state': 'A partition is in a state from which it cannot be changed.',
  'disk-shrink': 'A disk would become smaller.',
  'disk-pool-change': 'A disk is in another pool than the declared one.',
  'disk-too-large': 'A disk would outgrow its limit of logical partitions.',
  'image-source': 'The source of an image is missing, in use by a running partition, or larger than its disk.',
  'first-boot': 'A partition that exists gets a new first-boot disc, so cloud-init would set it up afresh.',
  'root-pool':
    "A virtual disk is in rootvg, the VIOS's own pool. That is a warning, and a problem where rootvg is mirrored.",
  'unmanaged-partition': 'A disk would be taken from a partition that is not managed here.',
  'physical-volume-in-use': 'A physical volume is mapped, or belongs to a pool that needs it.',
  'adapter-in-use': 'A physical adapter belongs to another bridge or aggregation.',
  'vlan-in-use': 'A VLAN is carried by another bridge.',
  'management-bridge': 'The change would cut the connection that the machine is managed through.',
  'not-supported': 'The machine lacks the capability or tool.',
  'no-order': 'The changes wait for each other, so no order can make them.',
  'ambiguous-prune': 'A name to prune is declared, or names more than one object.',
  'wrong-machine': 'An address leads to another machine than the recorded or declared one.',
  'object-replaced':
    'A declared name now belongs to another object than the recorded one. Allowing replaced:NAME accepts that.',
  'object-renamed':
    'A recorded object now has another name, or is gone and another has its id. Declare that name, or allow replaced:NAME.',
  'empty-bay': 'The bay holds no blade.',
  'blade-off': 'The blade is off, so nothing on it can be read.',
  'boot-list':
    'A boot list is longer than firmware keeps, names a device that the partition lacks, or cannot be written. As a warning: it loses a path.',
  'firmware-family': 'A firmware level is of another family than the running one.',
  'firmware-image': 'A firmware image is not declared, or is not of the declared level.',
  'boot-side': 'The machine must be started from its other firmware side, by hand.',
  'hazard-not-allowed': 'A step has a hazard that nothing allows.',
  'stale-plan':
    'The machine or the declaration changed since the plan was made: a step, its object or a victim differs.',
  'not-converged': 'Every step ran, but the machine still differs from the declaration.',
  'held-back': 'Nothing ran, because another blade of the chassis, or the chassis itself, failed first.',
  'device-error': 'A device could not be reached, or its answer was refused or not understood.',
  'not-checked': 'Something declared could not be read.',
  'not-understood': "A device's answer was refused or not understood, and the plan can do without it.",
  degraded: 'A mirror copy is stale, a disk is missing, or a device is Defined.',
  'expectation-failed': 'A guest does not meet an expectation.',
  'object-kept':
    'An object that is no longer declared stays on the machine: it is still needed, or is not as it was recorded.',
  'adopts-data': 'A disk or image that exists is adopted, and would later be deleted with its data.',
  'boot-disk': 'Several disks could take the place of the boot disk, and nothing says which.',
  locked: 'Another apply is working on the machine, and did not finish in time.',
  'lease-lost': 'The run no longer has the lease on the machine, so it sent nothing more.',
  unlocked: 'The apply runs without a lease, or could not write a debt down. Then it fills no disk from an image.',
  'record-damaged': 'The record on the machine is damaged, or has a newer format.',
  debt: 'An earlier apply left something undone, and this plan has no step for it.',
  'not-back':
    'A partition that ran before an apply stopped it does not run again, or one that is to run still waits for its install.',
  'partition-stopped': 'A partition with no declared power state is stopped.',
} as const;

export type ProblemCode = keyof typeof PROBLEM_CODES;

export interface Problem {
  readonly code: ProblemCode;
  /** Relative to what was validated or planned: a spec, a system or a chassis. */
  readonly path: Path;
  readonly message: string;
  readonly remedy: string;
  /** What the user must do at the console. The reconciler adds the device's commands for it to the remedy. */
  readonly byHand?: ManualBridge;
}

export function describeProblem(problem: Problem, prefix: Path = []): string {
  const place = formatPath([...prefix, ...problem.path]);
  return `${place && `${place}: `}${problem.message} ${problem.remedy} [${problem.code}]`;
}
