import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startLab } from '../../src/simulator';
import { lparform } from '../support/cli';
import { lacksProgram } from '../support/needs';
import { connectionTo, labSettings, workspace } from '../support/terraform';

test.skipIf(lacksProgram('terraform'))(
  'exports WWPNs, knows each adapter by them, and loses none without consent',
  { timeout: 240_000 },
  async () => {
    const lab = await startLab({ blades: 1, model: 'ps700' });
    onTestFinished(() => lab.close());
    const blade = lab.blade();
    blade.addFibreChannelCard();
    const terraform = await workspace();
    const ivm = connectionTo(lab.manifest.chassis[0].blades[0].ivm);
    const write = (fibre_channel, allow = []) =>
      terraform.write({
        provider: { lparform: labSettings(lab) },
        resource: { lparform_system: { one: { ivm, allow, partitions: { web: { memory_mb: 256, fibre_channel } } } } },
        output: { b: { value: `\${lparform_system.one.partitions["web"].fibre_channel["b"]["wwpns"]}` } },
      });
    const exported = async () => JSON.parse((await terraform.succeed(['output', '-json', 'b'])).stdout);
    const port = { port: 'fcs0' };

    write({ a: port, b: port });
    await terraform.succeed(['plan', '-out=saved']);
    const shown = join(terraform.dir, 'plan.json');
    writeFileSync(shown, (await terraform.succeed(['show', '-json', 'saved'])).stdout);
    const settings = join(terraform.dir, 'settings.json');
    writeFileSync(settings, JSON.stringify({ version: 1, ...labSettings(lab) }));
    expect(await lparform(['plan', shown, '--settings', settings])).toMatchObject({ code: 0 });
    await terraform.succeed(['apply', 'saved']);
    await terraform.settled();
    const [, { wwpns }] = blade.vfchosts;
    expect(await exported()).toEqual(wwpns);

    // Only the state says which of two on one port is to go.
    write({ b: port }, ['data-loss:web']);
    await terraform.apply();
    expect(blade.vfchosts.map((host) => host.wwpns)).toEqual([wwpns]);

    write({ b: port });
    const slot = 'chhwres -r virtualio --rsubtype fc -p web -s 5 -o';
    await blade.run(`${slot} r; ${slot} a`);
    expect((await terraform.tryApply()).text).toMatch(new RegExp(`recorded with WWPNs ${wwpns[0]}`));
    write({ b: port }, ['replaced:web']);
    await terraform.apply();
    await terraform.settled();
    expect(await exported()).toEqual(blade.vfchosts[0].wwpns);

    expect((await terraform.run(['destroy', '-auto-approve'])).text).toMatch(/data-loss:web/);
    expect(blade.vfchosts).toHaveLength(1);
  },
);
