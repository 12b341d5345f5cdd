import { posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { MachineCommand } from '../ivm/command';
import { VIOS_HOME } from '../machine/build';
import { joinLines } from '../shell/text';

const FOLDER = `${VIOS_HOME}/cfgbackups`;

export const viosbr: MachineCommand = {
  syntax: '-backup -file: -view -list',
  since: '2.1.2',
  padminOnly: true,
  changes: (args) => args.includes('-backup'),
  run({ files, vios, pools, vhosts, adapters, vfchosts }, flags, { out }) {
    if (flags.oneOf('-backup', '-view') === '-view') {
      flags.only('-view -list').oneOf('-list');
      return out(joinLines(files.kind(FOLDER) ? files.list(FOLDER) : []));
    }
    const path = posix.resolve(FOLDER, `${flags.only('-backup -file').need('-file')}.tar.gz`);
    files.makeDirectory(FOLDER);
    files.write(path, gzipSync(JSON.stringify({ pools, vhosts, adapters, vfchosts })));
    out(`Backup of this node (${vios.hostname}) successful\n`);
  },
};
