// A stack for each chassis in fleet.json. Each has its own state and lock, so each can have its own runner.
import { readFileSync } from 'node:fs';
import { App, PgBackend, TerraformStack } from 'cdktf';
import type { Construct } from 'constructs';
import {
  Chassis,
  type ConnectionOptions,
  LparformProvider,
  Partition,
  PowerSystem,
  StoragePool,
  VirtualDisk,
} from 'lparform';

interface Rack {
  readonly amm: ConnectionOptions;
  readonly blades: readonly { readonly bay: number; readonly ivm: ConnectionOptions }[];
}

const fleet: { knownHosts: string; chassis: Record<string, Rack> } = JSON.parse(readFileSync('fleet.json', 'utf8'));

class ChassisStack extends TerraformStack {
  constructor(scope: Construct, name: string, { amm, blades }: Rack) {
    super(scope, name);
    // Given no connection string, Terraform reads PG_CONN_STR, and the password stays out of cdktf.out.
    new PgBackend(this, { connStr: '', schemaName: name });
    new LparformProvider(this, 'lparform', {
      knownHosts: fleet.knownHosts,
      credentials: {
        default: { user: 'padmin', passwordEnv: 'IVM_PASSWORD' },
        amm: { user: 'USERID', passwordEnv: 'AMM_PASSWORD' },
      },
      // This holds within one run, which is why a chassis is never split between stacks.
      maxUnavailable: 2,
    });

    const chassis = new Chassis(this, name, { amm: { ...amm, credentials: 'amm' }, serialOverLan: true });
    for (const { bay, ivm } of blades) {
      const blade = new PowerSystem(this, `${name}-bay${bay}`, { ivm, blade: { chassis, bay } });
      const pool = new StoragePool(blade, 'data', { physicalVolumes: ['hdisk1'] });
      const worker = new Partition(blade, 'worker', { memoryMb: 4096, power: 'running' });
      new VirtualDisk(worker, 'root', { pool, sizeGb: 20 });
    }
  }
}

const app = new App();
for (const [name, rack] of Object.entries(fleet.chassis)) new ChassisStack(app, name, rack);
app.synth();
