import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { newKey, PASSWORD, startServer } from '../adapters/ssh-server';
import { useLab, useProject } from '../examples/project';
import { ROOT } from '../support/needs';
import { blockOf } from './pages';

const BAY = 3;

/** What the README says that the machine has. */
const HISTORY = [
  'ioscli mksp data hdisk1',
  'mksyscfg -r lpar -i name=web,lpar_env=aixlinux,min_mem=128,desired_mem=1024,max_mem=4096',
  'ioscli mkbdsp -sp data 10G -bd web_root -vadapter vhost0',
  'chsysstate -r lpar -o on -n web',
];

const SPEC = `version: 1
credentials:
  default: { user: padmin, password_env: IVM_PASSWORD }
  amm: { user: USERID, password_env: AMM_PASSWORD }
systems:
  blade3:
    ivm: { host: vios3.example.net }
    blade: { amm: { host: amm1.example.net, credentials: amm }, bay: ${BAY} }
    partitions:
      web: { memory_mb: 2048 }
`;

/** The files that a page may take for granted. */
const GIVEN = {
  'cdktf.json': JSON.stringify({ app: 'node --import tsx main.ts' }),
  'main.ts': blockOf('README.md', 'ts').text,
  'main.tf': blockOf('docs/terraform.md', 'hcl').text,
  'spec.yaml': SPEC,
  'machines.yaml': SPEC,
};

/** Puts a device's address in place of each example name, in YAML, TypeScript, HCL or an import id. */
export function readdress(text, devices) {
  const result = text
    .replace(/(^ *)?host(: | = )(['"]?)([\w.-]+)\3/gm, (field, indent, is, quote, name) => {
      if (!devices[name]) return field;
      const port = `${indent ? `\n${indent}` : ', '}port${is}${devices[name].port}`;
      return `${indent ?? ''}host${is}${quote}127.0.0.1${quote}${port}`;
    })
    .replace(/([\w.-]+):22\b/g, (address, name) => (devices[name] ? `127.0.0.1:${devices[name].port}` : address));
  const left = /[\w.-]*example\.(?:net|com|org)|\bhost(?::| +=) +(?!['"]?127\.0\.0\.1\b)\S+/i.exec(result);
  if (left) throw new Error(`${left[0]} is no device of the lab, so the block was not run.`);
  return result;
}

/** One lab for the running test, and for each page a desk: a project, a home folder and a chassis of its own. */
export async function useDesks(count) {
  const lab = await useLab({ chassis: count, blades: BAY });
  const key = newKey();
  const bastion = await startServer({ keys: [key] });
  const publicKey = `ecdsa-sha2-nistp256 ${key.blob.toString('base64')}`;
  const knownHosts = `${readFileSync(lab.manifest.known_hosts, 'utf8')}[127.0.0.1]:${bastion.port} ${publicKey}\n`;

  async function openDesk({ amm, blades }, index) {
    const blade = lab.blade(BAY, index + 1);
    for (const line of HISTORY) await blade.run(line);
    lab.chassis[index].login.publicKeys.push(publicKey);
    const devices = {
      'amm1.example.net': amm,
      'vios3.example.net': blades[BAY - 1].ivm,
      'bastion.example.net': bastion,
    };

    const project = useProject(
      {},
      { IVM_PASSWORD: amm.password, AMM_PASSWORD: amm.password, BASTION_PASSWORD: PASSWORD },
    );
    Object.assign(project.env, { HOME: project.dir, SSH_AUTH_SOCK: undefined });
    mkdirSync(join(project.dir, '.ssh'));
    symlinkSync(join(ROOT, 'dist'), join(project.dir, 'dist'));
    const files = { ...GIVEN, '.ssh/amm': key.private, '.ssh/known_hosts': knownHosts, known_hosts: knownHosts };
    const save = (file, text) => project.write(file, readdress(text, devices));
    for (const [file, text] of Object.entries(files)) save(file, text);
    const shell = (script) => project.run('bash', '-euo', 'pipefail', '-c', readdress(script, devices));
    return { ...project, blade, save, shell };
  }
  return Promise.all(lab.manifest.chassis.map(openDesk));
}
