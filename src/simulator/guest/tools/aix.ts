import { Refusal } from '../../refusal';
import { getopt } from '../../shell/getopt';
import { joinLines } from '../../shell/text';
import { aixLevel, identityOf, resourcesOf, type System } from '../system';
import { bootlist } from './aix-bootlist';
import { lscfg, lspath } from './lscfg';
import { uname } from './process-tools';
import { installIn, type Tool, type Tools } from './tool';

const lsmcode: Tool = {
  run: (call, { context }) => {
    const { has } = getopt(call, 'Acr');
    const { temporary, permanent, booted, bootedSide } = context.machine.firmware;
    const levels = `system:${temporary} (t) ${permanent} (p) ${booted} (${bootedSide[0]})`;
    if (has('A')) call.out(`sys0!${levels}\n`);
    else if (has('r')) call.out(`${levels}\n`);
    else if (has('c')) call.out(`System Firmware level is ${booted}\n`);
    else throw new Refusal('lsmcode: Without -A, -c or -r this command opens menus, which the lab lacks.');
  },
};

const svmon: Tool = {
  run: (call, system) => {
    if (!getopt(call, 'G').has('G')) throw new Refusal('svmon: The lab has only the global report, -G.');
    const { memoryMb, memoryMode } = resourcesOf(system);
    const size = memoryMb * 256;
    const [work, client, pinned, other, paged] = [size / 2, size / 4, size / 8, size / 32, size / 64];
    const row = (label: string, ...cells: (string | number)[]): string =>
      label + cells.map((cell, index) => String(cell).padStart(index === 0 ? 19 - label.length : 12)).join('');
    const mode = memoryMode === 'shared' ? 'Shar' : 'Ded';
    call.out(
      joinLines([
        `${row('', 'size', 'inuse', 'free', 'pin', 'virtual')}   mmode`,
        row('memory', size, work + client, size - work - client, pinned + other, work + paged) + mode.padStart(8),
        row('pg space', 131072, paged),
        '',
        row('', 'work', 'pers', 'clnt', 'other'),
        row('pin', pinned, 0, 0, other),
        row('in use', work, 0, client),
        '',
        row('PageSize', 'PoolSize', 'inuse', 'pgsp', 'pin', 'virtual'),
        row('s    4 KB', '-', client + work / 2, paged, other, work / 2 + paged),
        row('m   64 KB', '-', work / 32, 0, pinned / 16, work / 32),
      ]),
    );
  },
};

function unameFields(system: System): Record<string, string> {
  const { serial, typeModel } = system.context.machine;
  const { id, name } = identityOf(system);
  return {
    s: 'AIX',
    n: system.state.hostname,
    r: aixLevel(system).charAt(1),
    v: aixLevel(system).charAt(0),
    m: `00${serial.slice(1)}4C00`,
    p: 'powerpc',
    M: `IBM,${typeModel}`,
    u: `IBM,02${serial}`,
    L: `${id} ${name}`,
  };
}

export const AIX_TOOLS: Tools = {
  ...installIn('/usr/bin', {
    bootlist,
    svmon,
    uname: uname(unameFields, 'snrvm'),
    oslevel: {
      run: (call, system) => {
        const level = aixLevel(system);
        call.out(`${getopt(call, 's').has('s') ? level : [...level.slice(0, 4)].join('.')}\n`);
      },
    },
  }),
  ...installIn('/usr/sbin', { lscfg, lsmcode, lspath }),
};
