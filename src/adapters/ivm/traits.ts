import type { ManagerTraits } from '../../model/devices';

/** IVM runs inside the machine's one VIOS, which is always the first partition. */
export const VIOS = { name: 'vios', id: 1 } as const;

export const IVM_TRAITS: ManagerTraits = {
  title: 'IVM',
  uploadFolder: '/home/padmin',
  readsImages: false,
  // No source says what else it takes. An existing partition may have any name, since it is addressed by id.
  partitionName: '^\\w([\\w. -]*[\\w.-])?$',
  // A client's slots 0 and 1 are serial, 2 is SCSI and 3 is in reserve.
  firstClientSlot: 4,
  firstViosSlot: 10,
};
