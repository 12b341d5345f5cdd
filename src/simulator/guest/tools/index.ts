import type { GuestState } from '../state';
import { KERNEL_RELEASE, type System } from '../system';
import { AIX_TOOLS } from './aix';
import { bootlist, ofpathname } from './bootlist';
import { ls, mkdir, readlink, rm, sha256sum, stat, tee, transfer } from './file-tools';
import { nvram } from './nvram';
import { od } from './od';
import { env, hostname, id, reboot, sleep, sudo, uname } from './process-tools';
import { indicatorTool, lsmcode, ppc64Cpu, servConfig, vpdupdate } from './service';
import { sysctl } from './sysctl';
import { installIn, type Tools } from './tool';
import { updateFlash } from './update-flash';

const COMMON_TOOLS: Tools = {
  ...installIn('/usr/bin', { env, hostname, id, ls, mkdir, od, rm, sleep, sudo, tee }),
  ...installIn('/usr/bin', { cp: transfer(true), mv: transfer(false) }),
  ...installIn('/usr/sbin', { reboot }),
};

function unameFields({ state }: System): Record<string, string> {
  return { s: 'Linux', n: state.hostname, r: KERNEL_RELEASE, v: '#1 SMP', m: 'ppc64', o: 'GNU/Linux' };
}

const LINUX_TOOLS: Tools = {
  ...installIn('/usr/bin', { readlink, sha256sum, stat, uname: uname(unameFields, 'snrvmo') }),
  ...installIn('/usr/sbin', {
    bootlist,
    lsmcode,
    nvram,
    ofpathname,
    ppc64_cpu: ppc64Cpu,
    serv_config: servConfig,
    sysctl,
    update_flash: updateFlash,
    usysattn: indicatorTool('attention'),
    usysident: indicatorTool('identify'),
    vpdupdate,
  }),
};

export function installedTools({ system, missingTools }: GuestState): Tools {
  const all = Object.entries({ ...COMMON_TOOLS, ...(system === 'aix' ? AIX_TOOLS : LINUX_TOOLS) });
  return Object.fromEntries(all.filter(([path]) => !missingTools.some((name) => path.endsWith(`/${name}`))));
}
