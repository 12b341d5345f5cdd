// biome-ignore-all lint/suspicious/noTemplateCurlyInString: The name of one partition looks like a template.
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { App, Fn, TerraformOutput, TerraformStack } from 'cdktf';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  BootOrder,
  Chassis,
  DataLparformSystem,
  IsoImage,
  LparformProvider,
  MediaLibrary,
  OpticalDrive,
  Partition,
  PowerSystem,
  SeaBridge,
  StoragePool,
  VirtualDisk,
} from '../../src/constructs';
import { startLab } from '../../src/simulator';
import { lacksProgram } from '../support/needs';
import { connectionTo, labSettings, scratchFolder, terraformIn } from '../support/terraform';

describe.skipIf(lacksProgram('terraform'))('a synthesized app', { timeout: 240_000 }, () => {
  test('deploys with no set-up, from an ES module project, with odd names intact', async () => {
    const lab = await startLab({ blades: 1, guests: ['web'] });
    onTestFinished(() => lab.close());
    const [{ amm, blades }] = lab.manifest.chassis;
    await lab.blade().run('mksyscfg -r lpar -i name=odd,lpar_env=aixlinux,min_mem=128,desired_mem=256,max_mem=512');
    lab.blade().partition('odd').name = '${a} %{b}';
    const dir = scratchFolder();
    writeFileSync(join(dir, 'package.json'), '{ "type": "module" }');

    const app = new App({ outdir: dir });
    const stack = new TerraformStack(app, 'power');
    stack.addOverride('terraform.backend.local.path', join(dir, 'power.tfstate'));
    const { known_hosts, credentials } = labSettings(lab);
    new LparformProvider(stack, 'lparform', { knownHosts: relative('.', known_hosts), credentials });
    const chassis = new Chassis(stack, 'rack1', { amm: connectionTo(amm), mediaTray: 1 });
    const ivm = connectionTo(blades[0].ivm);
    const system = new PowerSystem(stack, 'blade1', { ivm, blade: { chassis, bay: 1 } });
    const pool = new StoragePool(system, 'data', { physicalVolumes: ['hdisk1'] });
    const lan = new SeaBridge(system, 'lan', { adapter: 'ent1', vlan: 2 });
    const library = new MediaLibrary(system, 'media', { pool, sizeGb: 1 });
    const odd = new Partition(system, 'odd', { name: '${a} %{b}', memoryMb: 256, networks: [lan] });
    new OpticalDrive(odd, 'cd', { media: new IsoImage(library, 'os.iso', { file: '/home/padmin/install.iso' }) });
    const guest = { ssh: connectionTo(blades[0].guests.web) };
    const web = new Partition(system, 'web', { memoryMb: 512, networks: [lan], power: 'running', guest });
    new BootOrder(web, 'boot', { devices: [new VirtualDisk(web, 'root', { pool, sizeGb: 10 }), 'network'] });
    new BootOrder(system, 'boot', { devices: ['network', 'disk0'] });
    const inventory = new DataLparformSystem(stack, 'after', { ivm, dependsOn: [system] });
    const value = { id: odd.id, mac: Fn.element(odd.macAddresses, 0), free: inventory.freeMemoryMb };
    new TerraformOutput(stack, 'found', { value });
    app.synth();

    const terraform = terraformIn(join(dir, 'stacks/power'));
    await terraform.succeed(['init', '-lockfile=readonly']);
    await terraform.apply();
    expect(JSON.parse((await terraform.succeed(['output', '-json', 'found'])).stdout)).toEqual({
      id: lab.blade().partition('${a} %{b}').id,
      mac: expect.stringMatching(/^([0-9a-f]{2}:){5}[0-9a-f]{2}$/),
      free: 6656 - 512 - 256,
    });
    expect(lab.blade().bootOrder).toEqual(['nw', 'hd0']);
    expect(lab.chassis[0].mediaTrayBay).toBe(1);
    await terraform.settled();
  });
});
