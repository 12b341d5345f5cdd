import { join } from 'node:path';
import { type LabPlace, type Starter, startLabCommand } from './starter';

function spec({ dir, port = 0 }: LabPlace): string {
  return `version: 1
# For a real machine, change known_hosts and ivm, and set IVM_PASSWORD yourself.
known_hosts: ${JSON.stringify(join(dir, 'known_hosts'))}
credentials:
  default: { user: padmin, password_env: IVM_PASSWORD }
systems:
  blade1:
    ivm: { host: 127.0.0.1, port: ${port} } # eval "$(node use-lab.mjs)" sets the port
    storage_pools:
      data: { physical_volumes: [hdisk1] }
    sea_bridges:
      lan: { adapter: ent1, vlan: 2 }
    partitions:
      web:
        memory_mb: 1024
        networks: [{ vlan: 2 }]
        power: running
    virtual_disks:
      web_root: { pool: data, size_gb: 10, partition: web }
`;
}

function useLab({ dir }: LabPlace): string {
  return String.raw`// A lab has a new port and password each time it starts. This writes the port into power.yaml, and
// prints the line that sets the password: eval "$(node use-lab.mjs)"
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(dirname(fileURLToPath(import.meta.url)));
const manifest = ${JSON.stringify(join(dir, 'lab.json'))};
if (!existsSync(manifest)) {
  console.error('There is no ' + manifest + '. Start the lab first, with "lparform simulate".');
  process.exit(1);
}
const { port, password } = JSON.parse(readFileSync(manifest, 'utf8')).chassis[0].blades[0].ivm;
const spec = readFileSync('power.yaml', 'utf8');
writeFileSync('power.yaml', spec.replace(/(?<=host: 127\.0\.0\.1, port: )\d+/, port));
console.log("export IVM_PASSWORD='" + password.replaceAll("'", "'\\''") + "'");
`;
}

export function specStarter(lab: LabPlace): Starter {
  return {
    files: { 'power.yaml': spec(lab), 'use-lab.mjs': useLab(lab) },
    ignored: [],
    commands: [
      startLabCommand('lparform', lab),
      'eval "$(node use-lab.mjs)"',
      'lparform plan power.yaml',
      'lparform apply power.yaml',
    ],
  };
}
