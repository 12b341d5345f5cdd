import { expect, it } from 'vitest';
import { ids } from '../support/rig';
import { running, useRig } from '../support/use-rig';

const BACKUP = 'ioscli viosbr -backup -file lparform-devices';
const lan = (adapter) => ({ sea_bridges: { lan: { vlan: 2, adapter } } });
const backups = (rig) => rig.changes().filter((command) => command === BACKUP).length;

it('backs up the devices before a bridge is made, moved or removed, and for nothing less', async () => {
  const rig = await useRig({ model: 'ps700' });
  for (const declared of [lan('ent1'), lan(rig.blade.addAdapter()), {}]) {
    const before = rig.changes().length;
    await rig.converge(declared);
    expect(rig.changes()[before]).toBe(BACKUP);
  }
  await rig.converge({ partitions: { a: running(256) } });
  expect(backups(rig)).toBe(3);
  expect(await rig.blade.run('ioscli viosbr -view -list')).toBe('lparform-devices.tar.gz\n');
});

it('stops nothing for an outage when the backup fails', async () => {
  const rig = await useRig({ model: 'ps700', rejections: true });
  const partitions = { a: running(256) };
  await rig.converge({ partitions });
  const update = {
    partitions,
    allow: ['outage', 'restart'],
    vios: { level: '2.2.6.10', image: '/home/padmin/update' },
  };
  rig.lab.inject({ kind: 'fail', command: /viosbr/ });
  const { failed, done } = await rig.apply(update);
  expect([failed[0].step.id, done]).toEqual(['vios.backup-devices:vios', []]);
  await rig.converge(update);
});

it('keeps the backup that has a bridge which a failed run left down', async () => {
  const rig = await useRig({ model: 'ps700', rejections: true });
  await rig.converge(lan('ent1'));
  const moved = lan(rig.blade.addAdapter());
  for (const _ of ['the step', 'its clean-up']) rig.lab.inject({ kind: 'fail', command: /mkvdev -sea/ });
  expect((await rig.apply(moved)).status).toBe('failed');
  expect(ids(await rig.converge(moved))).toEqual(['bridge.create:lan']);
});

it('asks no backup of a VIOS from before it had the command', async () => {
  const rig = await useRig();
  await rig.converge(lan('ent1'));
  expect(backups(rig)).toBe(0);
});
