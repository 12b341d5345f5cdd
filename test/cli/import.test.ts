import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { adopt } from '../../src/adopt';
import { discover } from '../../src/cli/commands/inspect/discover';
import { installProvider } from '../../src/provider/install';
import { describeNote } from '../../src/reports/import/adoption';
import { mksyscfg, start } from '../simulator/client';
import { connectedLab, lparform } from '../support/cli';
import { lacksProgram, ROOT } from '../support/needs';
import { scratchFolder, terraformIn } from '../support/terraform';
import { useRig } from '../support/use-rig';
import { buildByHand, ODD_NAMES } from './hand-built';

const variables = ({ password }) =>
  Object.fromEntries(['DEFAULT', 'AMM', 'ROOT'].map((name) => [`LPARFORM_${name}_PASSWORD`, password]));

async function imported(site, format = 'yaml', code = 0) {
  const result = await lparform(['import', site.save(), '--format', format]);
  expect(result.code, result.stderr).toBe(code);
  expect(result.stdout + result.stderr).not.toContain(site.password);
  return result;
}

/** Gives the plans, once they have proved empty. */
async function expectEmptyPlan(site, source) {
  const { code, stdout, stderr } = await lparform(['plan', source, '--format', 'json'], { env: variables(site) });
  expect(code, stdout + stderr).toBe(0);
  const plans = JSON.parse(stdout);
  const all = [...Object.values(plans.systems), ...Object.values(plans.chassis)];
  expect(all.flatMap(({ steps, problems }) => [...steps, ...problems])).toEqual([]);
  expect(site.changes()).toEqual([]);
  return plans;
}

async function importedYaml(site, code = 0) {
  const { stdout, stderr } = await imported(site, 'yaml', code);
  await expectEmptyPlan(site, site.save('machines.yaml', stdout));
  return { spec: parse(stdout), stdout, stderr };
}

async function handBuilt() {
  const site = await connectedLab({ model: 'ps700', blades: 3, guests: ['web'], osBays: [3] }, [1, 3]);
  await buildByHand(site.lab.blade(1));
  site.spec.systems.blade1.partitions = { web: { memory_mb: 512, guest: site.guest('web') } };
  return site;
}

test('a machine built by hand is declared as it is, and its first plan is empty', async () => {
  const site = await handBuilt();
  const { spec, stderr } = await importedYaml(site);
  const { partitions, virtual_disks: disks, ...blade1 } = spec.systems.blade1;

  expect(Object.keys(partitions)).toEqual(['web', 'db', 'batch', 'thin', ...ODD_NAMES]);
  expect(partitions.db).toEqual({
    memory_mb: 256,
    dedicated_processors: 1,
    max_dedicated_processors: 2,
    boot_mode: 'sms',
    power: 'stopped',
  });
  expect(partitions.web).toMatchObject({ memory_mb: 1024, optical: { media: 'debian-12.iso' }, auto_start: true });
  expect(partitions.web.guest.boot_order).toEqual(['web_root']);
  expect(partitions.web.networks).toEqual([{ vlan: 10 }]);
  expect(partitions.batch).toMatchObject({ capped: true, networks: [{ vlan: 1, tagged_vlans: [11], slot: 7 }] });
  expect(partitions.thin).toMatchObject({ memory_mode: 'shared', memory_weight: 64 });
  expect(Object.fromEntries(Object.entries(disks).filter(([name]) => !name.endsWith('_odd')))).toEqual({
    'db.root': { pool: 'rootvg', size_gb: 0.375, partition: 'db' },
    web_root: { pool: 'data', size_gb: 10, partition: 'web' },
    spare: { pool: 'data', size_gb: 2 },
    hdisk3: { physical_volume: 'hdisk3', partition: 'db' },
    hdisk4: { physical_volume: 'hdisk4' },
  });
  expect(blade1.storage_pools).toEqual({ data: { physical_volumes: ['hdisk1', 'hdisk2'] } });
  expect(blade1.sea_bridges).toEqual({
    vlan1: { vlan: 1, adapter: 'ent0' },
    vlan10: { vlan: 10, link_aggregation: { adapters: ['ent1', 'ent6'], mode: '8023ad' }, tagged_vlans: [11, 12] },
  });
  expect(blade1.memory_pool).toEqual({ size_mb: 512, max_size_mb: 1024, paging_pool: 'rootvg' });
  expect(stderr).toContain('hdisk4: Shared by web and batch');

  expect(Object.entries(spec.systems).map(([name, { blade }]) => [name, blade.bay])).toEqual([
    ['blade1', 1],
    ['blade3', 3],
    ['rack1-bay2', 2],
  ]);
  expect(stderr).toContain("systems.rack1-bay2.ivm: Add this blade's IVM address");
});

test('the TypeScript compiles, synthesizes what the YAML says, and plans nothing', async () => {
  const site = await handBuilt();
  const [{ stdout }, yaml] = await Promise.all([imported(site, 'typescript'), imported(site)]);
  expect(stdout).toContain("new VirtualDisk(blade1, 'web_root', { pool: data, sizeGb: 10, partition: web });");

  const dir = scratchFolder();
  mkdirSync(join(dir, 'node_modules'));
  for (const name of ['cdktf', 'constructs', '@types']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(dir, 'node_modules', name));
  }
  symlinkSync(ROOT, join(dir, 'node_modules/lparform'));
  writeFileSync(join(dir, 'main.ts'), stdout);
  const flags = '--strict --noUnusedLocals --skipLibCheck --module node16 --target es2022 --types node'.split(' ');
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const compiled = await promisify(execFile)(process.execPath, [tsc, ...flags, 'main.ts'], { cwd: dir }).catch(
    (e) => e,
  );
  expect(compiled.stdout).toBe('');

  writeFileSync(join(dir, 'cdktf.json'), JSON.stringify({ language: 'typescript', app: 'node main.js' }));
  await expectEmptyPlan(site, dir);
  const stack = readFileSync(join(dir, 'cdktf.out/stacks/machines/cdk.tf.json'), 'utf8').replace(/([$%])\1\{/g, '$1{');
  expect(JSON.parse(stack).resource.lparform_system).toMatchObject(parse(yaml.stdout).systems);
});

describe.skipIf(lacksProgram('terraform'))('with Terraform', () => {
  test('the HCL is formatted and valid, and its first apply has no steps', async () => {
    const site = await handBuilt();
    const terraform = terraformIn(scratchFolder());
    installProvider(terraform.dir);
    writeFileSync(join(terraform.dir, 'main.tf'), (await imported(site, 'hcl')).stdout);
    for (const args of [['fmt', '-check', 'main.tf'], ['init'], ['validate']]) await terraform.succeed(args);
    await terraform.apply(variables(site));
    await terraform.succeed(['plan', '-detailed-exitcode'], variables(site));

    const { resources } = JSON.parse(readFileSync(join(terraform.dir, 'terraform.tfstate'), 'utf8'));
    const machines = resources.map(({ instances }) => instances[0].attributes);
    expect(machines.map(({ steps }) => steps)).toEqual([[], [], [], []]);
    const { partitions } = machines.find(({ name }) => name === 'blade1');
    expect(Object.keys(partitions)).toEqual(expect.arrayContaining(ODD_NAMES));
    expect(site.changes()).toEqual([]);
  });
});

test('a pending resize is listed, and leaves the first plan empty', async () => {
  const site = await connectedLab({ blades: 1, partitions: 3 });
  await site.lab.blade(1).run(`chsyscfg -r prof -i name=lpar1,desired_mem=768 &&
    chsyscfg -r prof -i name=lpar2,desired_proc_units=0.3`);
  const { spec, stdout, stderr } = await importedYaml(site);
  const { partitions, virtual_disks } = spec.systems.blade1;

  expect(Object.keys(partitions)).toEqual(['lpar2', 'lpar3']);
  expect(partitions.lpar2).not.toHaveProperty('processing_units');
  expect(virtual_disks.lpar1_root).toEqual({ pool: 'data', size_gb: 1 });
  expect(stderr).toMatch(/partitions\.lpar1: Not declared\. memory_mb: A change from \d+ to 768 is pending/);
  expect(stdout).toMatch(/# partitions\.lpar2\.processing_units: Not declared\. A change from 0\.1 to 0\.3/);
});

test('what a spec cannot say is listed, and the rest is still declared', async () => {
  const site = await connectedLab({ blades: 1 });
  const blade = site.lab.blade(1);
  await blade.run(`${mksyscfg('long')} && ${mksyscfg('diag')} && ${mksyscfg('proto')}`);
  await start(blade, 'diag');
  blade.partition('long').name = 'a name that is far longer than 31 characters';
  blade.partition('proto').name = '__proto__';
  Object.assign(blade.partition('diag'), { bootMode: 'dd', state: 'Error' });
  blade.name = 'not/allowed';
  const { spec, stderr } = await importedYaml(site);

  expect(Object.keys(spec.systems.blade1.partitions)).toEqual(['diag']);
  for (const part of ['far longer', '__proto__', 'diag.boot_mode', 'diag.power', 'blade.name']) {
    expect(stderr).toMatch(new RegExp(`${part}.*: Not declared`));
  }
});

test('hardware that the lab does not simulate is listed too', async () => {
  const rig = await useRig({ partitions: 2 });
  const fleet = await discover(rig.reconciler, [rig.system({})]);
  const { machine } = fleet.systems[0].observation;
  machine.profiles[1].extras = ['a Fibre Channel adapter in slot 5'];
  machine.partitions[2].environment = 'other';
  machine.vioses.vios.pools.push({ name: 'files', kind: 'files', sizeMb: 1024, freeMb: 512, unitMb: 128, volumes: [] });
  machine.vioses.vios.physicalVolumes.push({ name: 'hdisk9', sizeMb: 1024, pool: 'oldvg' });
  machine.vioses.vios.scsiHosts[0].mappings.push({
    device: 'vtscsi9',
    kind: 'disk',
    lun: '9',
    backing: '/var/vio/files/a',
  });
  const { spec, notes, failures } = adopt({}, (file) => file, fleet);

  expect(failures).toBe(0);
  expect(Object.keys(spec.systems.blade1.partitions)).toEqual(['lpar1']);
  expect(Object.keys(spec.systems.blade1.storage_pools)).toEqual(['data']);
  const listed = notes.map(describeNote).join('\n');
  const parts = ['lpar1: It also has a Fibre', 'lpar2: It is not an AIX', 'A file pool', 'oldvg: ', 'files/a to lpar1'];
  for (const part of parts) expect(listed).toContain(part);
  expect(await rig.plan(spec.systems.blade1)).toMatchObject({ steps: [], problems: [] });
});

test('a machine that cannot be read is named, and hides nothing of the others', async () => {
  const site = await connectedLab({ blades: 3, partitions: 1 }, [1, 2]);
  site.lab.blade(2).powerOff();
  const { spec, stdout } = await importedYaml(site, 1);
  expect(stdout).toContain('# systems.blade2: Not imported. Cannot reach');
  expect(Object.keys(spec.systems.blade1.partitions)).toEqual(['lpar1']);
  expect(spec.systems['rack1-bay2'].blade.power).toBe('stopped');
});

test('two entries that lead to one machine become one system', async () => {
  const site = await connectedLab({ blades: 1, partitions: 1 });
  const { blade1 } = site.spec.systems;
  site.spec.systems = { seat: { blade: { amm: site.spec.chassis.rack1.amm, bay: 1 } }, blade1, again: blade1 };
  delete site.spec.chassis;
  const { spec, stderr } = await importedYaml(site);
  expect(Object.values(spec.systems)).toMatchObject([{ blade: { bay: 1 }, partitions: { lpar1: {} } }]);
  expect(stderr).toContain('The same machine as');
});

test('no literal secret is written, and paths hold in any folder', async () => {
  const site = await connectedLab({ blades: 1 });
  site.spec.credentials['my key'] = { user: 'root', private_key: 'KEY-TEXT', passphrase: 'PHRASE-TEXT' };
  site.spec.known_hosts = './known_hosts';
  const { stdout, stderr } = await imported(site);
  const { credentials, known_hosts } = parse(stdout);
  expect(stdout + stderr).not.toMatch(/-TEXT/);
  expect(credentials['my key']).toEqual({
    user: 'root',
    private_key_file: '~/.ssh/lparform_my_key',
    passphrase_env: 'LPARFORM_MY_KEY_PASSPHRASE',
  });
  expect(existsSync(known_hosts)).toBe(true);
});
