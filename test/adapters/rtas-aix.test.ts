import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createGuest } from '../../src/adapters/rtas';
import { findProgram, lacksProgram } from '../support/needs';

// A real ksh runs the adapter's commands. AIX's tools are stand-ins that print its layouts with our own values.

const disk = (slot, lun) => `/vdevice/v-scsi@300000${slot}/disk@${lun}00000000000000`;
const listed = (path, id) =>
  `Path name: (${path}:2)\nmatch_specific_info: ut=disk/vscsi/vdisk\nhdisk0 blv=bos_hd5 pathid=${id}`;
const LIMIT = "'ibm,max-boot-devices' = 0x5";

const TOOLS = {
  uname: 'case $1 in -s) echo AIX;; -M) echo IBM,8406-70Y;; -u) echo IBM,0210ABCDE;; -L) echo 3 db;; esac',
  lscfg: `cat <<END
* ent0      U8406.70Y.10ABCDE-V3-C4-T1                     Virtual I/O Ethernet Adapter (l-lan)
* vscsi0    U8406.70Y.10ABCDE-V3-C2-T1                     Virtual SCSI Client Adapter
* hdisk0    U8406.70Y.10ABCDE-V3-C2-T1-L8100000000000000   Virtual SCSI Disk Drive
* hdisk1    U8406.70Y.10ABCDE-V3-C2-T1-L820000000000       Virtual SCSI Disk Drive
* cd0       U8406.70Y.10ABCDE-V3-C2-T1-L8300000000000000   Virtual SCSI Optical Served by VIO Server
* vscsi1    U8406.70Y.10ABCDE-V3-C17-T1                    Virtual SCSI Client Adapter
* vsa0      U8406.70Y.10ABCDE-V3-C0                        LPAR Virtual Serial Adapter
END`,
  lspath: `cat <<END
Enabled hdisk0 0 vscsi0 810000000000
Failed  hdisk0 1 vscsi1 810000000000
Enabled hdisk1 0 vscsi0 820000000000
Missing hdisk1 1 vscsi1 820000000000
END`,
  bootlist: `case "$*" in
"-m normal -ov") cat <<END
${LIMIT}
NVRAM variable: (boot-device=${disk('02', 81)}:2 ${disk('11', 81)}:2)
${listed(disk('02', 81), 0)}
${listed(disk('11', 81), 1)}
END
;;
"-m service -ov") echo "${LIMIT}"; echo "NVRAM variable: (diag-device=)";;
*) echo "$*" >"\${0%/*}/written";;
esac`,
};

describe.skipIf(lacksProgram('ksh'))('an AIX guest under ksh', () => {
  let dir = '';
  const exec = async (line) =>
    spawnSync(findProgram('ksh'), ['-c', line], { env: { PATH: `${dir}:/usr/bin:/bin` }, encoding: 'utf8' });
  const guest = createGuest({ address: 'db.example.net:22', user: 'root', exec });
  const write = (paths) => guest.execute({ action: 'guest.boot-list', list: 'normal', paths }, undefined, () => {});

  beforeAll(() => {
    dir = mkdtempSync(join(tmpdir(), 'lparform-aix-'));
    for (const [name, body] of Object.entries(TOOLS))
      writeFileSync(join(dir, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  });
  afterAll(() => rmSync(dir, { recursive: true }));

  it('is read in the same round trip as Linux, with an obstacle for what it lacks', async () => {
    const state = await guest.read({ boot: true, firmware: true, facts: true, settings: ['smt'] });
    expect(state.identity).toEqual({ os: 'aix', model: '8406-70Y', serial: '10ABCDE', partitionId: 3 });
    expect(state.firmware.obstacle).toMatch(/tool is missing/);
    expect(Object.keys(state.facts)).toEqual(['obstacles']);
    expect(state.settings.smt.obstacle).toMatch(/Linux only/);
    const { namedPaths, ...boot } = state.boot.value;
    expect([namedPaths[disk('11', 81)], namedPaths[disk('11', 82)]]).toEqual([1, undefined]);
    expect(boot).toEqual({
      lists: { normal: [disk('02', 81), disk('11', 81)], service: [] },
      maxEntries: 5,
      adapters: [
        { kind: 'scsi', path: '/vdevice/v-scsi@30000002', slot: 2 },
        { kind: 'optical', path: disk('02', 83), slot: 2 },
        { kind: 'ethernet', path: '/vdevice/l-lan@30000004', slot: 4 },
        { kind: 'scsi', path: '/vdevice/v-scsi@30000011', slot: 17 },
      ],
      multipath: [81, 82].map((lun) => [disk('02', lun), disk('11', lun)]),
    });
  });

  it('is given device names for paths, and a multipath disk with its paths and the boot volume that it had', async () => {
    const network = '/vdevice/l-lan@30000004:speed=auto,duplex=auto,192.0.2.1,,192.0.2.2,0.0.0.0';
    await write([disk('02', 82), disk('02', 81), disk('11', 81), network]);
    expect(readFileSync(join(dir, 'written'), 'utf8')).toBe(
      '-m normal hdisk1 hdisk0 blv=bos_hd5 pathid=0,1 ent0 speed=auto duplex=auto bserver=192.0.2.1 client=192.0.2.2 gateway=0.0.0.0\n',
    );
  });

  it('refuses a path at which it has no device', async () => {
    await expect(write([disk('02', 89)])).rejects.toThrow(/no device at .*cfgmgr/);
  });
});
