import { expect, it } from 'vitest';
import { validateSystem } from '../../src/model/spec/validate';
import { labWithSpec } from '../support/cli';
import { codes, ids } from '../support/rig';
import { connectionTo } from '../support/terraform';
import { running, useRig } from '../support/use-rig';

const web = (sysctl, memory = 512) => ({
  allow: ['restart'],
  partitions: { web: running(memory, { guest: { sysctl } }) },
});

it('sets kernel settings, of several numbers too, and sets them again after a restart', async () => {
  const rig = await useRig({ guests: ['web'] });
  const sysctl = { 'vm.swappiness': '10', 'net.ipv4.tcp_rmem': '4096 87380 4194304' };
  const inKernel = { 'vm.swappiness': '10', 'net.ipv4.tcp_rmem': '4096\t87380\t4194304' };
  await rig.converge(web(sysctl));
  expect(rig.blade.guest('web').kernel.sysctl).toMatchObject(inKernel);
  expect(ids(await rig.converge(web(sysctl, 768))).filter((id) => id.startsWith('guest.set'))).toHaveLength(2);
  expect(rig.blade.guest('web').kernel.sysctl).toMatchObject(inKernel);
});

it('does not check a setting that the kernel lacks, and fails on a value that it refuses', async () => {
  const rig = await useRig({ guests: ['web'], rejections: true });
  await rig.converge(web({}));
  const { warnings, steps } = await rig.plan(web({ 'vm.pagecache': '1' }));
  expect([codes(warnings), steps]).toEqual([['not-checked'], []]);
  expect((await rig.apply(web({ 'vm.swappiness': '999' }))).failed[0].error).toMatch(/Invalid argument/);
});

it.each([{ 'vm/../../etc/passwd': '1' }, { 'vm..x': '1' }, { 'net.ipv4.tcp_fastopen_key': '1' }, { 'vm.a': '1  2' }])(
  'refuses %j',
  (sysctl) => {
    const problems = validateSystem({ guest: { ssh: { host: 'a.example.net' }, sysctl } });
    expect(problems.map(({ path }) => path)).toEqual([['guest', 'sysctl', Object.keys(sysctl)[0]]]);
  },
);

it('takes a number in a spec, and reports a change by hand as drift', async () => {
  const { lab, spec, run } = await labWithSpec({ blades: 1, guests: ['web'] });
  const ssh = connectionTo(lab.manifest.chassis[0].blades[0].guests.web);
  spec.systems.blade1.partitions = { web: running(512, { guest: { ssh, sysctl: { 'vm.swappiness': 10 } } }) };
  expect(await run('apply', '--auto-approve')).toMatchObject({ code: 0 });
  expect(await run('drift')).toMatchObject({ code: 0 });
  lab.blade(1).guest('web').kernel.sysctl['vm.swappiness'] = '60';
  expect(await run('drift')).toMatchObject({ code: 2, stdout: expect.stringContaining('vm.swappiness') });
});
