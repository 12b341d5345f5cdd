// biome-ignore-all lint/suspicious/noTemplateCurlyInString: These strings are Terraform's templates.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startLab } from '../../src/simulator';
import { lacksProgram } from '../support/needs';
import { connectionTo, labSettings, workspace } from '../support/terraform';

const stateOf = ({ dir }) => JSON.parse(readFileSync(join(dir, 'terraform.tfstate'), 'utf8')).resources;

describe.skipIf(lacksProgram('terraform'))('under Terraform', { timeout: 240_000 }, () => {
  test('a system survives a failed create, drift, a failed update and stale plans, and is destroyed', async () => {
    const lab = await startLab({ blades: 1 });
    onTestFinished(() => lab.close());
    const blade = lab.blade();
    const terraform = await workspace();
    const web = { memory_mb: 512, processing_units: 0.35, networks: [{ vlan: 2 }], power: 'running' };
    const system = {
      name: 'blade1',
      ivm: connectionTo(lab.manifest.chassis[0].blades[0].ivm),
      allow: ['restart'],
      storage_pools: { data: { physical_volumes: ['hdisk1'] } },
      sea_bridges: { lan: { adapter: 'ent1', vlan: 2 } },
      partitions: { web },
      virtual_disks: { web_root: { pool: 'data', size_gb: '${10 / 3}', partition: 'web', on_remove: 'delete' } },
    };
    const write = () =>
      terraform.write({ provider: { lparform: labSettings(lab) }, resource: { lparform_system: { blade1: system } } });

    // A failed create leaves no state to taint, and the retry adopts what was made.
    write();
    lab.inject({ kind: 'fail', command: /chsysstate/, message: 'The lamp is out.' });
    const failed = await terraform.tryApply();
    expect(failed.text).toMatch(/blade1: the apply failed.* Done: .* Failed: .*The lamp is out\./);
    expect(stateOf(terraform)).toEqual([]);
    const log = join(terraform.dir, 'debug.log');
    expect((await terraform.apply({ TF_LOG: 'trace', TF_LOG_PATH: log })).text).toContain('1 added, 0 changed');
    expect(readFileSync(log, 'utf8')).toContain('step-done');
    expect(readFileSync(log, 'utf8') + JSON.stringify(stateOf(terraform))).not.toContain(
      labSettings(lab).credentials.amm.password,
    );
    expect((await terraform.settled()).text).toContain('No changes.');

    // A failed update keeps what is really there.
    web.memory_mb = 768;
    system.partitions.db = { memory_mb: 512, power: 'running' };
    system.virtual_disks.db_root = { pool: 'data', size_gb: 1, partition: 'db' };
    write();
    lab.inject({ kind: 'fail', command: /mklv|mkbdsp/ });
    const update = await terraform.tryApply();
    expect(update.text).toMatch(
      /~ memory_mb = 512 -> 768 .* steps = \[ \+ "1\. .*blade1: this plan has hazards.*restart:web/,
    );
    expect(update.text).toMatch(/the apply failed.* Remaining: /);
    const [{ status, attributes }] = stateOf(terraform)[0].instances;
    expect([status, Object.keys(attributes.virtual_disks)]).toEqual([undefined, ['web_root']]);
    expect(attributes.partitions.web.memory_mb).toBe(blade.partition('web').current.memoryMb);
    expect(blade.partition('web').state).toBe('Running');

    // A saved plan is refused once the machine has moved; the next plan sees the drift and repairs it.
    await terraform.succeed(['plan', '-out=saved']);
    await blade.run('chsysstate -r lpar -o shutdown --immed -n web');
    const sent = lab.commands.filter(({ changes }) => changes).length;
    expect((await terraform.run(['apply', 'saved'])).text).toMatch(/refused, and nothing was changed.*\[stale-plan\]/);
    expect(lab.commands.filter(({ changes }) => changes)).toHaveLength(sent);
    expect((await terraform.apply()).text).toContain('~ power = "stopped" -> "running"');
    await terraform.settled();

    const replace = await terraform.run(['plan', '-replace=lparform_system.blade1']);
    expect(replace.text).toContain('a machine is never replaced');

    // A destroy shows its steps and hazards, is refused when stale, and keeps a disk that has no consent.
    const destroy = await terraform.succeed(['plan', '-destroy', '-out=saved']);
    expect(destroy.text).toMatch(/what this destroy does.*data-loss:web_root/);
    await blade.run('chsysstate -r lpar -o shutdown --immed -n db');
    expect((await terraform.run(['apply', 'saved'])).text).toContain('[stale-plan]');
    await terraform.succeed(['destroy', '-auto-approve']);
    expect(blade.partitions).toHaveLength(1);
    expect(blade.volumes.filter(({ pool }) => pool === 'data').map(({ name }) => name)).toEqual(['db_root']);
    expect(stateOf(terraform)).toEqual([]);
    expect(lab.rejected).toEqual([]);
  });
});
