import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { devDependencies, peerDependencies, version } from '../../../../package.json';
import { jsonText } from '../../output';
import { packSelf } from './pack';
import { type LabPlace, type Starter, startLabCommand } from './starter';

const TARBALL = `vendor/lparform-${version}.tgz`;

const PACKAGE = {
  private: true,
  scripts: {
    synth: 'tsc && tsx main.ts',
    // With -chdir, Terraform would not look for the provider in the stack's folder.
    deploy: 'npm run synth && cd cdktf.out/stacks/power && terraform init && terraform apply',
  },
  dependencies: { cdktf: devDependencies.cdktf, constructs: peerDependencies.constructs, lparform: `file:${TARBALL}` },
  devDependencies: {
    '@types/node': devDependencies['@types/node'],
    tsx: devDependencies.tsx,
    typescript: devDependencies.typescript,
  },
};

const TSCONFIG = {
  compilerOptions: { target: 'ES2022', module: 'NodeNext', strict: true, noEmit: true, skipLibCheck: true },
  include: ['*.ts'],
};

function app({ dir }: LabPlace): string {
  return `import { existsSync, readFileSync } from 'node:fs';
import { App, TerraformStack } from 'cdktf';
import { LparformProvider, Partition, PowerSystem, SeaBridge, StoragePool, VirtualDisk } from 'lparform';

// A lab has new ports and a new password each time it starts.
const manifest = ${JSON.stringify(join(dir, 'lab.json'))};
if (!existsSync(manifest)) {
  console.error(\`There is no \${manifest}. Start the lab first, with "npx lparform simulate".\`);
  process.exit(1);
}
const lab = JSON.parse(readFileSync(manifest, 'utf8'));
const { host, port, user, password } = lab.chassis[0].blades[0].ivm;

const app = new App();
const stack = new TerraformStack(app, 'power');
new LparformProvider(stack, 'lparform', {
  knownHosts: lab.known_hosts,
  // A password ends up in cdktf.out. For a real machine, use passwordEnv or privateKeyFile.
  credentials: { default: { user, password } },
});

const system = new PowerSystem(stack, 'blade1', { ivm: { host, port } });
const pool = new StoragePool(system, 'data', { physicalVolumes: ['hdisk1'] });
const lan = new SeaBridge(system, 'lan', { adapter: 'ent1', vlan: 2 });
const web = new Partition(system, 'web', { memoryMb: 1024, networks: [lan], power: 'running' });
new VirtualDisk(web, 'root', { pool, sizeGb: 10 });

app.synth();
`;
}

export function cdktfStarter(lab: LabPlace): Starter {
  const project = { language: 'typescript', app: 'npx tsx main.ts', projectId: randomUUID(), sendCrashReports: false };
  return {
    files: {
      'main.ts': app(lab),
      'cdktf.json': jsonText(project),
      'package.json': jsonText(PACKAGE),
      'tsconfig.json': jsonText(TSCONFIG),
      [TARBALL]: packSelf(),
    },
    ignored: ['node_modules/', 'cdktf.out/', '*.tfstate', '*.tfstate.backup', `!/${TARBALL}`],
    commands: [
      'npm install',
      startLabCommand('npx lparform', lab),
      'npx lparform plan .',
      'npm run deploy   # without Terraform: npx lparform apply .',
    ],
  };
}
