import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startLab } from '../../src/simulator';
import { create, harmsOf, lunsOf, rename, replacePartition, replaceVolume } from '../identity/by-hand';
import { lparform } from '../support/cli';
import { lacksProgram, lacksThorough } from '../support/needs';
import { connectionTo, labSettings, workspace } from '../support/terraform';
import { DATA, disk, running } from '../support/use-rig';

const web = { partitions: { web: running(256) } };
const withDisk = (size = 1) => ({
  ...web,
  storage_pools: DATA,
  virtual_disks: { vol: disk(size, 'web', { on_remove: 'delete' }) },
});

/** Terraform with a lab. `deploy` also expects the next plan to be empty. */
async function setUp(options = {}) {
  const lab = await startLab({ blades: 1, ...options });
  onTestFinished(() => lab.close());
  const terraform = await workspace();
  const [{ amm, blades }] = lab.manifest.chassis;
  const write = (system) =>
    terraform.write({
      provider: { lparform: labSettings(lab) },
      resource: { lparform_system: { one: { ivm: connectionTo(blades[0].ivm), ...system } } },
    });
  async function deploy(system) {
    write(system);
    const applied = await terraform.apply();
    await terraform.settled();
    return applied;
  }
  const stateFile = join(terraform.dir, 'terraform.tfstate');
  /** Gives the resource's attributes, after `change` has had its way with them. */
  function attributes(change = (_) => {}) {
    const state = JSON.parse(readFileSync(stateFile, 'utf8'));
    change(state.resources[0].instances[0].attributes);
    writeFileSync(stateFile, JSON.stringify(state));
    return state.resources[0].instances[0].attributes;
  }
  const destroy = () => terraform.succeed(['destroy', '-auto-approve']);
  const command = (...args) => lparform([...args, join(terraform.dir, 'main.tf.json'), '--state', stateFile]);
  return { lab, amm, blade: lab.blade(), terraform, write, deploy, destroy, attributes, command };
}

describe.skipIf(lacksProgram('terraform'))('under Terraform', { timeout: 600_000 }, () => {
  test('a destroy leaves alone a partition and a volume that only have the names of ours', async () => {
    const { blade, terraform, write, destroy } = await setUp();
    write(withDisk());
    await terraform.apply();
    await replacePartition(blade, 'web');
    await replaceVolume(blade, 'vol');
    const harms = harmsOf(blade);
    expect(await terraform.run(['plan'])).toMatchObject({ code: 1, text: expect.stringContaining('object-replaced') });
    expect((await destroy()).text).toMatch(/Partition web was recorded with id 2.* left alone/);
    expect(harmsOf(blade)).toEqual(harms);
  });

  describe.skipIf(lacksThorough())('there is a way on', () => {
    test('after a partition is renamed, and after it is replaced', async () => {
      const { blade, terraform, deploy, destroy, attributes, command } = await setUp();
      await deploy(web);
      await rename(blade, 'web', 'web_old');
      await terraform.succeed(['apply', '-refresh-only', '-auto-approve']);
      expect((await terraform.tryApply()).text).toMatch(/object-renamed.*renamed_from: web_old/);
      await deploy({ partitions: { web: running(256, { renamed_from: 'web_old' }) } });

      await replacePartition(blade, 'web');
      expect((await terraform.tryApply()).text).toContain('"replaced:web"');
      await deploy({ ...web, allow: ['replaced:web'] });
      expect(attributes()).toMatchObject({
        identities: { 'partition:web': '{"id":9}' },
        partitions: { web: { id: 9 } },
      });

      await rename(blade, 'web', 'theirs');
      await deploy({ ...web, allow: ['replaced:web'] });
      await rename(blade, 'web', 'site');
      await deploy({ partitions: { site: running(256) } });
      expect(await command('plan', '--detailed-exitcode')).toMatchObject({ code: 0 });
      await destroy();
      expect(harmsOf(blade)).toEqual(['stop site', 'partition-removed site']);
    });

    test('after a volume is replaced, and after it is grown by hand', async () => {
      const { blade, terraform, deploy, destroy } = await setUp();
      await deploy(withDisk());
      await replaceVolume(blade, 'vol');
      expect((await terraform.tryApply()).text).toContain('"replaced:vol"');
      expect((await deploy({ ...withDisk(), allow: ['replaced:vol'] })).text).toContain('adopts-data');
      await deploy(withDisk());
      await blade.run('ioscli extendlv vol 1G');
      await deploy(withDisk(2));
      await destroy();
      expect(harmsOf(blade)).toContain('contents-changed vol');
    });

    test('to a destroy, past problems and hazards of the configuration', async () => {
      const { blade, terraform, write, deploy } = await setUp();
      const partitions = { ...web.partitions, db: running(256) };
      await deploy({ partitions });
      await replacePartition(blade, 'web');
      write({ partitions: { ...partitions, db: running(128) } });
      const unseen = { TF_CLI_ARGS_plan: '-destroy' };
      expect((await terraform.run(['plan'], unseen)).text).toMatch(/hazard-not-allowed/);
      await terraform.succeed(['plan', '-refresh=false'], unseen);
      await terraform.succeed(['plan', '-destroy', '-out=saved']);
      expect((await terraform.succeed(['apply', 'saved'])).text).toContain('left alone');
      expect(harmsOf(blade)).toEqual(['stop db', 'partition-removed db']);
    });

    test('after disks are renumbered', async () => {
      const { blade, terraform, deploy, destroy } = await setUp();
      for (const uniqueId of ['one', 'two']) blade.addDisk({ uniqueId });
      const using = (pooled, one, two) => ({
        partitions: { a: { memory_mb: 256 }, b: { memory_mb: 256 } },
        storage_pools: { data: { physical_volumes: [pooled] } },
        virtual_disks: { one: { physical_volume: one, partition: 'a' }, two: { physical_volume: two, partition: 'b' } },
      });
      await deploy(using('hdisk1', 'hdisk2', 'hdisk3'));
      blade.renumberDisks({ hdisk1: 'hdisk2', hdisk2: 'hdisk3', hdisk3: 'hdisk1' });
      expect((await terraform.tryApply()).text).toMatch(/hdisk2 was recorded .* which is now hdisk3/);
      await terraform.succeed(['apply', '-refresh-only', '-auto-approve']);
      await deploy(using('hdisk2', 'hdisk3', 'hdisk1'));
      expect([lunsOf(blade, 'a'), lunsOf(blade, 'b')]).toEqual([['81 hdisk3'], ['81 hdisk1']]);
      await destroy();
    });

    test('from a state with no identities, with a blade that is off, and after a failed update', async () => {
      const { lab, amm, blade, terraform, write, deploy, attributes } = await setUp();
      const powered = { blade: { amm: connectionTo(amm), bay: 1, power: 'running' } };
      await deploy({ ...withDisk(), ...powered });
      const { identities } = attributes();
      attributes((state) => delete state.identities);
      await terraform.settled();
      await terraform.apply();
      expect(attributes().identities).toEqual(identities);

      await create(blade, 'theirs', 9);
      const partitions = { ...web.partitions, theirs: running(256), extra: { memory_mb: 256 } };
      write({ ...withDisk(), ...powered, partitions });
      lab.inject({ kind: 'fail', command: /mksyscfg/ });
      expect((await terraform.tryApply()).text).toContain('the apply failed');
      await deploy({ ...withDisk(), ...powered });
      expect(blade.partition('theirs').stops).toBe(0);

      await blade.powerOff();
      const { text } = await deploy({ ...web, storage_pools: DATA, ...powered, allow: ['restart'] });
      expect(text).toContain('data-loss:vol');
      expect(Object.keys(attributes().identities)).toEqual(['partition:web', 'physical-volume:hdisk1']);
    });
  });
});
