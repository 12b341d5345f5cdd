import { chhwres } from './chhwres';
import type { MachineCommand } from './command';
import { bkprofdata, chsyscfg, mksyscfg, rmsyscfg } from './configure';
import { lshwres } from './lshwres';
import { lslparutil } from './lslparutil';
import { lsrefcode } from './lsrefcode';
import { lssyscfg } from './lssyscfg';
import { lparNetboot } from './netboot';
import { chsysstate, mkvt, rmvt } from './operate';

/** These take no `ioscli` before them. */
export const IVM_COMMANDS = new Map(
  Object.entries<MachineCommand>({
    bkprofdata,
    chhwres,
    chsyscfg,
    chsysstate,
    lpar_netboot: lparNetboot,
    lshwres,
    lsivm: { syntax: '', run: ({ typeModel, serial }, _flags, { out }) => out(`${typeModel},${serial},1\n`) },
    lslparutil,
    lsrefcode,
    lssyscfg,
    mksyscfg,
    mkvt,
    rmsyscfg,
    rmvt,
  }),
);
