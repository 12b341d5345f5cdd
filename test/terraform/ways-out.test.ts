// biome-ignore-all lint/suspicious/noTemplateCurlyInString: These strings are Terraform's templates.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startLab } from '../../src/simulator';
import { lparform } from '../support/cli';
import { lacksProgram, lacksThorough } from '../support/needs';
import { connectionTo, labSettings, workspace } from '../support/terraform';

const web = { memory_mb: 512, processing_units: 0.2, networks: [{ vlan: 2 }], power: 'running' };

/** Terraform with a lab, and a system that `write` takes under any addresses. */
async function setUp(options = {}) {
  const lab = await startLab({ blades: 1, ...options });
  onTestFinished(() => lab.close());
  const terraform = await workspace();
  const [site] = lab.manifest.chassis[0].blades;
  const system = {
    ivm: connectionTo(site.ivm),
    allow: ['restart'],
    partitions: { web },
    virtual_disks: { root: { pool: 'rootvg', size_gb: 1, partition: 'web', on_remove: 'delete' } },
  };
  const write = (systems, { resource = {}, ...blocks } = {}) =>
    terraform.write({
      provider: { lparform: labSettings(lab) },
      resource: { lparform_system: systems, ...resource },
      ...blocks,
    });
  /** Runs the command on Terraform's plan. */
  async function command(name, ...flags) {
    await terraform.succeed(['plan', '-out=saved']);
    const file = join(terraform.dir, 'plan.json');
    writeFileSync(file, (await terraform.succeed(['show', '-json', 'saved'])).stdout);
    return lparform([name, file, ...flags]);
  }
  const changes = () => lab.commands.filter(({ changes }) => changes).length;
  return { lab, site, blade: lab.blade(), terraform, system, write, command, changes };
}

const skipped = lacksProgram('terraform') || lacksThorough();

describe.skipIf(skipped)('under Terraform', { timeout: 600_000 }, () => {
  test('a rename or a replacement is refused with a way out that works, and removes nothing', async () => {
    const { terraform, system, write, changes } = await setUp();
    write({ a: system });
    await terraform.apply();
    const sent = changes();

    const size = { resource: { terraform_data: { size: { input: 512 } } } };
    const later = { ...system, partitions: { web: { ...web, memory_mb: '${terraform_data.size.output}' } } };
    write({ b: later }, size);
    expect((await terraform.tryApply()).text).toMatch(/\[claimed-twice\].*"moved" block/);
    write({ b: later }, { ...size, moved: [{ from: 'lparform_system.a', to: 'lparform_system.b' }] });
    await terraform.apply();

    write({ c: system }, { removed: [{ from: 'lparform_system.b', lifecycle: { destroy: false } }] });
    await terraform.apply();

    write({ c: { ...system, lifecycle: { create_before_destroy: true } } });
    await terraform.succeed(['taint', 'lparform_system.c']);
    expect((await terraform.run(['plan'])).text).toMatch(/\[claimed-twice\].*terraform untaint/);
    await terraform.succeed(['untaint', 'lparform_system.c']);
    await terraform.settled();

    // Unrefreshed, a tainted resource is deposed before the provider can know.
    await terraform.succeed(['taint', 'lparform_system.c']);
    expect((await terraform.run(['apply', '-auto-approve', '-refresh=false'])).text).toContain('terraform state rm');
    expect((await terraform.run(['plan'])).text).toMatch(/\[claimed-twice\].*terraform state rm/);
    await terraform.succeed(['state', 'rm', 'lparform_system.c']);
    await terraform.apply();
    await terraform.settled();
    expect(changes()).toBe(sent);
  });

  test('a sensitive value is in no output of Terraform or of the command, and float noise converges', async () => {
    const { lab, site, terraform, system, write, command } = await setUp({ guests: ['web'] });
    const guest = { ssh: connectionTo(site.guests.web), nvram: { 'boot-file': '${var.secret}' } };
    system.partitions = { web: { ...web, processing_units: 0.1 * 3, guest } };
    system.virtual_disks.root.size_gb = 0.1 * 3 * 10;
    write({ a: system }, { variable: { secret: { sensitive: true } } });
    const setSecret = (secret) =>
      writeFileSync(join(terraform.dir, 'terraform.tfvars.json'), JSON.stringify({ secret }));
    setSecret("hunter2's");
    const created = await terraform.apply({ TF_LOG: 'info' });
    await terraform.settled();

    setSecret('hunter2 again');
    const shown = await command('plan', '--commands');
    lab.inject({ kind: 'fail', command: /boot-file=/ });
    const failed = await terraform.tryApply({ TF_LOG: 'info' });
    expect(failed.text).toContain('the apply failed');
    for (const { stdout, stderr } of [created, shown, failed, await terraform.apply()]) {
      expect(stdout).toContain('nvram.boot-file of web to (hidden)');
      expect(stdout + stderr).not.toContain('hunter2');
    }
    await terraform.settled();
  });

  test('ignore_changes leaves a pending value alone, for the command too', async () => {
    const { blade, terraform, system, write, command } = await setUp();
    const ignoring = (ignore_changes) => write({ a: { ...system, lifecycle: { ignore_changes } } });
    write({ a: system });
    await terraform.apply();
    await blade.run('chsyscfg -r prof -i name=web,desired_mem=768');
    for (const ignored of ['all', ['partitions'], ['partitions["web"].memory_mb']]) {
      ignoring(ignored);
      await terraform.settled();
    }
    system.partitions = { web: { ...web, auto_start: true } };
    ignoring(['partitions["web"].memory_mb']);
    expect((await terraform.apply()).text).toContain('1 changed');
    expect(await command('plan', '--detailed-exitcode')).toMatchObject({ code: 0 });
    expect(blade.partition('web').stops).toBe(0);

    write({ a: { ...system, partitions: { web: { ...web, memory_mb: 768 } } } });
    expect((await terraform.apply()).text).toContain('restart:web');
    expect(blade.partition('web').current.memoryMb).toBe(768);
    await terraform.settled();
  });
});
