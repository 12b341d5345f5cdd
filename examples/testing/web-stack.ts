import { TerraformStack } from 'cdktf';
import type { Construct } from 'constructs';
import { type ConnectionOptions, LparformProvider, Partition, PowerSystem, StoragePool, VirtualDisk } from 'lparform';

export interface WebStackProps {
  /** The address is a prop, so that a test can give a lab's. */
  readonly ivm: ConnectionOptions;
  readonly knownHosts?: string;
  readonly servers: number;
  readonly diskGb: number;
}

/** The stack under test: some web servers on one blade. */
export class WebStack extends TerraformStack {
  constructor(scope: Construct, id: string, { ivm, knownHosts, servers, diskGb }: WebStackProps) {
    super(scope, id);
    new LparformProvider(this, 'lparform', {
      knownHosts,
      credentials: { default: { user: 'padmin', passwordEnv: 'IVM_PASSWORD' } },
    });
    const blade = new PowerSystem(this, 'blade1', { ivm });
    const pool = new StoragePool(blade, 'data', { physicalVolumes: ['hdisk1'] });
    for (let number = 1; number <= servers; number++) {
      const web = new Partition(blade, `web${number}`, { memoryMb: 2048, power: 'running' });
      new VirtualDisk(web, 'root', { pool, sizeGb: diskGb });
    }
  }
}
