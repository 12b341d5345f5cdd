import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lacksProgram } from '../support/needs';
import { useLab, useProject } from './project';

test.skipIf(lacksProgram('terraform'))(
  'one deploy takes an empty blade to a mirrored VIOS and two clones with their own first boot',
  { timeout: 240_000 },
  async () => {
    const lab = await useLab({ blades: 1 });
    const blade = lab.blade();
    blade.addSanDisk();
    await blade.run('ioscli cfgdev');
    const project = useProject({ '.': 'examples/bring-up' }, { LPARFORM_LAB: join(lab.dir, 'lab.json') });
    project.write('golden.raw', 'a big-endian system'.padEnd(4096));

    await project.succeed('cdktf', 'deploy', '--auto-approve', '--no-color');

    const unmirrored = blade.volumes.filter(({ pool, mirror, stale }) => pool === 'rootvg' && (!mirror || stale));
    expect(unmirrored.map(({ type }) => type)).toEqual(['sysdump']);
    expect(blade.bootOrder).toEqual(expect.arrayContaining(['hd0', 'hd1']));
    expect(blade.contents('golden')).toMatch(/^sha256:/);
    for (const name of ['web', 'db']) {
      const { id, state } = blade.partition(name);
      const [root, disc] = blade.vhosts.find(({ partitionId }) => partitionId === id).targets;
      expect([state, root.backing]).toEqual(['Running', `${name}_root`]);
      expect(blade.contents(root.backing)).toBe(blade.contents('golden'));
      expect(blade.imageBytes(disc.backing).toString('latin1')).toContain(project.read(`${name}.yaml`));
    }
    expect(blade.harms.filter(({ kind, used }) => kind !== 'contents-changed' || used)).toEqual([]);
    expect((await project.succeed('cdktf', 'diff', '--no-color')).text).toContain('No changes.');
  },
);
