// biome-ignore-all lint/suspicious/noTemplateCurlyInString: These strings are Terraform's templates.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startLab } from '../../src/simulator';
import { lacksProgram } from '../support/needs';
import { connectionTo, labSettings, workspace } from '../support/terraform';

async function setUp(options) {
  const lab = await startLab(options);
  onTestFinished(() => lab.close());
  const [{ amm, blades }] = lab.manifest.chassis;
  const ivms = blades.map(({ ivm }) => connectionTo(ivm));
  return { lab, terraform: await workspace(), provider: { lparform: labSettings(lab) }, amm: connectionTo(amm), ivms };
}

const clients = (blade) => blade.partitions.slice(1).map(({ name }) => name);

describe.skipIf(lacksProgram('terraform'))('under Terraform', { timeout: 240_000 }, () => {
  test("a blade's Serial over LAN, which constructs add by themselves, is a change only when it is off", async () => {
    const { lab, terraform, provider, amm } = await setUp({ blades: 1 });
    const write = (rest) =>
      terraform.write({ provider, resource: { lparform_system: { blade1: { blade: { amm, bay: 1, ...rest } } } } });
    write({});
    await terraform.apply();
    write({ serial_over_lan: true });
    await terraform.succeed(['plan', '-detailed-exitcode']);
    lab.blade().serialOverLan = false;
    await terraform.apply();
    expect(lab.blade().serialOverLan).toBe(true);
    await terraform.succeed(['plan', '-detailed-exitcode']);
  });

  test('imports own nothing, data sources give the inventory, and only the approved plan runs', async () => {
    const { lab, terraform, provider, amm, ivms } = await setUp({ blades: 1, partitions: 2 });
    const blade1 = {
      ivm: ivms[0],
      partitions: { lpar1: { memory_mb: lab.blade().partition('lpar1').current.memoryMb } },
    };
    const blocks = {
      provider,
      resource: { lparform_system: { blade1 }, lparform_chassis: { rack1: { amm, serial_over_lan: true } } },
      data: { lparform_system: { it: { ivm: ivms[0], blade: { amm, bay: 1 } } }, lparform_chassis: { it: { amm } } },
      output: { found: { value: ['${data.lparform_system.it}', '${data.lparform_chassis.it}'] } },
    };
    terraform.write({ ...blocks, import: [{ to: 'lparform_chassis.rack1', id: `${amm.host}:${amm.port}/amm` }] });
    await terraform.succeed(['import', 'lparform_system.blade1', `${ivms[0].host}:${ivms[0].port}`]);
    expect((await terraform.apply()).text).toContain('1 imported, 0 added, 2 changed, 0 destroyed');
    expect(lab.commands.filter(({ changes }) => changes)).toEqual([]);

    const [system, chassis] = JSON.parse((await terraform.succeed(['output', '-json', 'found'])).stdout);
    expect(system).toMatchObject({
      serial_number: lab.blade().serial,
      power: 'running',
      firmware_level: 'MB240_470_013',
      memory_mb: 8192,
      partitions: { lpar2: { id: 3, state: 'running', vios: false } },
      physical_volumes: { hdisk1: { pool: 'data' } },
      virtual_disks: { lpar2_root: { pool: 'data', partition: 'lpar2' } },
    });
    expect(chassis).toMatchObject({ firmware_level: 'BPET66H', free_bays: expect.not.arrayContaining([1]) });

    blade1.partitions.web = { memory_mb: 256 };
    terraform.write({ provider, resource: blocks.resource });
    await terraform.succeed(['plan', '-out=saved']);
    const { resource_changes } = JSON.parse((await terraform.succeed(['show', '-json', 'saved'])).stdout);
    const [rack1, reviewed] = resource_changes.map(({ change: { after } }) => ({
      serial: after.serial_number,
      fingerprint: after.fingerprint,
      steps: [],
    }));
    const approve = (systems) => {
      writeFileSync(join(terraform.dir, 'plan.json'), JSON.stringify({ version: 1, systems, chassis: { rack1 } }));
      return { LPARFORM_APPROVED_PLAN: 'plan.json' };
    };
    expect((await terraform.run(['apply', 'saved'], approve({}))).text).toContain('this is not the approved plan');
    expect(clients(lab.blade())).toEqual(['lpar1', 'lpar2']);
    await terraform.apply(approve({ reviewed }));
    expect(clients(lab.blade())).toEqual(['lpar1', 'lpar2', 'web']);
    await terraform.settled();
  });

  test('unknown values are planned at the apply, under the same allowances', async () => {
    const { lab, terraform, provider, ivms } = await setUp({ blades: 1 });
    const write = (input) =>
      terraform.write({
        provider: { lparform: { ...provider.lparform, known_hosts: '${terraform_data.late.output.hosts}' } },
        resource: {
          terraform_data: { late: { input: { hosts: lab.manifest.known_hosts, port: ivms[0].port, ...input } } },
          lparform_system: {
            a: {
              ivm: { ...ivms[0], port: '${terraform_data.late.output.port}' },
              partitions: { web: { memory_mb: '${terraform_data.late.output.memory}', power: 'running' } },
            },
            b: { ivm: ivms[0], partitions: '${terraform_data.late.output.others}' },
          },
        },
        output: { id: { value: '${lparform_system.a.partitions.web.id}' } },
      });
    const others = { db: { memory_mb: 256 } };
    write({ memory: 512, others });
    expect((await terraform.apply()).text).toMatch(/steps = \(known after apply\).* id = [23] /);
    expect(clients(lab.blade()).sort()).toEqual(['db', 'web']);
    await terraform.settled();

    write({ memory: 768, others });
    expect((await terraform.tryApply()).text).toContain('[hazard-not-allowed]');
    expect(lab.blade().partition('web').stops).toBe(0);
  });

  test('blades of a chassis are flashed one at a time, and a failure holds back the rest', async () => {
    const { lab, terraform, provider, amm, ivms } = await setUp({ blades: 3 });
    const blades = lab.chassis[0].blades;
    const firmware = { level: 'MB240_470_014', image: '/home/padmin/mb-240.470.014_anyos_ppc64.img' };
    const system = (ivm, index) => ({
      ivm,
      blade: { amm, bay: index + 1 },
      firmware,
      allow: ['outage', 'irreversible'],
    });
    const systems = Object.fromEntries(ivms.map((ivm, index) => [`blade${index + 1}`, system(ivm, index)]));
    terraform.write({ provider, resource: { lparform_system: systems } });

    for (const blade of blades) blade.firmware.flashFails = true;
    const { text } = await terraform.tryApply();
    expect(text.match(/held back because/g)).toHaveLength(2);
    expect(blades.map(({ boots }) => boots).sort()).toEqual([0, 0, 1]);

    for (const blade of blades) blade.firmware.flashFails = false;
    let mostDown = 0;
    const timer = setInterval(() => (mostDown = Math.max(mostDown, blades.filter(({ up }) => !up).length)), 5);
    await terraform.apply().finally(() => clearInterval(timer));
    expect(mostDown).toBe(1);
    expect(blades.map((blade) => blade.firmware.booted)).toEqual(Array(3).fill('MB240_470_014'));
    await terraform.settled();
  });
});
