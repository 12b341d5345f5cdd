import { isVios } from '../machine/partitions';
import type { Partition, PartitionState } from '../machine/state';
import type { MachineCommand } from './command';
import { printRecords, type Row } from './records';

const SMS_MENU = 'AA00E1A9';
const FIRMWARE_PROMPT = 'AA00E1A8';
const NOTHING_BOOTS = 'AA060011';
const BY_STATE: Partial<Record<PartitionState, string>> = { Starting: 'CA00E1DC', Error: 'B2001150' };

function referenceCode(partition: Partition): string {
  const { state, bootMode, bootsTo, refcode } = partition;
  if (refcode !== undefined) return refcode;
  if (state === 'Running') return isVios(partition) ? '' : 'Linux ppc64';
  if (state !== 'Open Firmware') return BY_STATE[state] ?? '00000000';
  if (bootMode === 'sms') return SMS_MENU;
  return bootMode !== 'of' && bootsTo === 'Open Firmware' ? NOTHING_BOOTS : FIRMWARE_PROMPT;
}

export const timeStamp = (ms: number): string =>
  new Date(ms).toISOString().replace(/(\d+)-(\d+)-(\d+)T(.{8}).*/, '$2/$3/$1 $4');

export const lsrefcode: MachineCommand = {
  syntax: '-r: -m: -n: --filter: -F... --header',
  run(machine, flags, call) {
    const time = timeStamp(Date.now());
    const words = Object.fromEntries([2, 3, 4, 5, 6, 7, 8, 9].map((number) => [`word${number}`, '00000000']));
    const row = (refcode: string): Row => ({ time_stamp: time, refcode, ...words, fru_call_out_loc_codes: '' });
    const rows =
      flags.choice('-r', ['sys', 'lpar']) === 'sys'
        ? [{ refcode_num: 0, ...row('') }]
        : machine.partitions.map((each) => ({ lpar_name: each.name, lpar_id: each.id, ...row(referenceCode(each)) }));
    printRecords(call, flags, { rows });
  },
};
