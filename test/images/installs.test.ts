import { describe, expect, it } from 'vitest';
import { codes, explain, hazards, ids } from '../support/rig';
import { DATA, disk, useRig } from '../support/use-rig';
import { ageDebts, before, hasRecord } from './support';

const ADDRESSES = { server: '192.0.2.10', client: '192.0.2.21', gateway: '192.0.2.1', netmask: '255.255.255.0' };

async function site(options = {}) {
  const rig = await useRig(options);
  const aix = { memory_mb: 256, networks: [{ vlan: 2 }, { vlan: 3 }], network_install: ADDRESSES };
  const spec = { storage_pools: DATA, partitions: { aix }, virtual_disks: { root: disk(1, 'aix') } };
  const boots = () => rig.blade.partition('aix').networkBoots ?? [];
  async function stop() {
    await rig.blade.run('chsysstate -r lpar -o shutdown --immed -n aix');
    await expect.poll(() => rig.blade.partition('aix').state).toBe('Not Activated');
  }
  return { rig, blade: rig.blade, spec, aix, boots, stop };
}

describe('a network install', () => {
  it('boots a new partition from the server once, and leaves it to boot from its disk', async () => {
    const { rig, blade, spec, aix, boots, stop } = await site();
    const plan = await rig.converge(spec);
    expect(plan.steps.find(({ action }) => action === 'partition.netboot').unverified).toBe(true);
    expect(boots()).toEqual([{ ...ADDRESSES, mac: expect.stringMatching(/04$/) }]);
    expect([blade.partition('aix').bootMode, hasRecord(blade), hazards(plan)]).toEqual(['norm', false, []]);
    await stop();
    aix.power = 'running';
    expect(ids(await rig.converge(spec))).toEqual(['partition.start:aix']);
  });

  it('is no step for a partition that exists', async () => {
    const { rig, spec, aix } = await site();
    await rig.converge({ ...spec, partitions: { aix: { ...aix, network_install: undefined } } });
    expect(ids(await rig.plan(spec))).toEqual([]);
  });

  it('needs a network, a start, and consent for a disk that may hold data', async () => {
    const { rig, spec, aix } = await site();
    const declaring = (fields) => ({ ...spec, partitions: { aix: { ...aix, ...fields } } });
    expect(codes(await rig.refused(declaring({ networks: undefined })))).toEqual(['missing-field']);
    expect(codes(await rig.refused(declaring({ power: 'stopped' })))).toEqual(['conflicting-fields']);
    await rig.converge({ storage_pools: DATA, virtual_disks: { root: disk(1) } });
    expect(codes(await rig.refused(spec))).toEqual(['hazard-not-allowed']);
    expect(hazards(await rig.converge(spec, { allow: ['data-loss:root'] }))).toEqual(['data-loss:root']);
  });

  it('goes onto a SAN disk that the plan has yet to find, under one allowance before and after', async () => {
    const { rig, blade, spec, boots } = await site();
    const unique_id = blade.addSanDisk();
    spec.virtual_disks = { root: { unique_id, partition: 'aix' } };
    expect(codes(await rig.refused(spec))).toEqual(['hazard-not-allowed']);
    spec.allow = [`data-loss:${unique_id}`];
    rig.lab.inject({ kind: 'fail', command: /^lpar_netboot/ });
    expect(explain(await rig.apply(spec))).toContain('lpar_netboot');
    await rig.converge(spec);
    expect(boots()).toHaveLength(1);
  });

  it('that is owed does not erase a disk that has taken the place of the approved one', async () => {
    const { rig, blade, spec, boots } = await site();
    const name = blade.addDisk({ pvid: '00f61a2b00000001' });
    Object.assign(spec, {
      allow: [`data-loss:${name}`],
      virtual_disks: { root: { physical_volume: name, partition: 'aix' } },
    });
    rig.lab.inject({ kind: 'fail', command: /^lpar_netboot/ });
    await rig.apply(spec);
    const stateless = { owned: undefined, identities: undefined };
    const approval = await rig.plan(spec, stateless);
    blade.replaceDisk(name, { pvid: '00f61a2b000000ff', sizeMb: 500_000 });
    expect([codes(await rig.refused(spec, { ...stateless, approval })), boots()]).toEqual([['stale-plan'], []]);
  });

  it('needs consent for what the SAN has granted to declared WWPNs', async () => {
    const { rig, blade, spec, aix } = await site({ model: 'ps700' });
    blade.addFibreChannelCard();
    aix.fibre_channel = { a: { port: 'fcs0' } };
    expect(hazards(await rig.plan(spec))).toEqual([]);
    aix.fibre_channel.a.wwpns = ['c0507600aaaa0000', 'c0507600aaaa0001'];
    expect(codes(await rig.refused(spec))).toEqual(['hazard-not-allowed']);
    await rig.converge(spec, { allow: ['data-loss:aix'] });
  });

  it('fails when no server answers, and is tried again by the next apply', async () => {
    const { rig, blade, spec, boots } = await site({ rejections: true });
    blade.newPartitions.installServerDown = true;
    expect(explain(await rig.apply(spec))).toMatch(/ping test was not successful/);
    blade.partition('aix').installServerDown = false;
    await rig.converge(spec);
    expect([boots().length, blade.partition('aix').bootMode, hasRecord(blade)]).toEqual([1, 'norm', false]);
  });

  it('is not repeated when its answer is lost', async () => {
    const { rig, blade, spec, boots } = await site();
    rig.lab.inject({ kind: 'drop', when: 'after', command: /^lpar_netboot/ });
    await rig.apply(spec);
    await rig.converge(spec);
    expect([boots().length, blade.partition('aix').bootMode]).toEqual([1, 'norm']);
  });

  it('that may have run is repeated only with consent, and holds back any other start', async () => {
    const { rig, spec, aix, boots } = await site();
    aix.power = 'running';
    rig.lab.inject({ kind: 'drop', command: /^lpar_netboot/ });
    await rig.apply(spec);
    const plan = await rig.plan(spec);
    expect([ids(plan), plan.problems]).toEqual([[], []]);
    expect(plan.warnings).toMatchObject([{ code: 'not-back', remedy: expect.stringContaining('data-loss:root') }]);
    expect((await rig.apply(spec)).status).toBe('failed');
    await rig.converge(spec, { allow: ['data-loss:root'] });
    expect(boots()).toHaveLength(1);
  });

  it.each([
    ['somebody has started the partition', 'chsysstate -r lpar -o on -n aix'],
    [
      'its name belongs to another partition',
      'rmsyscfg -r lpar -n aix; mksyscfg -r lpar -i name=aix,lpar_id=9,lpar_env=aixlinux,min_mem=256,desired_mem=256,max_mem=256',
    ],
  ])('that never began is dropped once %s', async (_, command) => {
    const { rig, blade, spec, boots } = await site();
    rig.lab.inject({ kind: 'fail', command: /mkbdsp/ });
    await rig.apply(spec);
    await blade.run(command);
    await rig.converge(spec, { owned: undefined, identities: undefined });
    expect([boots(), hasRecord(blade)]).toEqual([[], false]);
  });

  it('that never began is made by the next apply, but not a month later', async () => {
    const { rig, blade, spec } = await site();
    rig.lab.inject({ kind: 'fail', command: /^lpar_netboot/ });
    await rig.apply(spec);
    expect(ids(await rig.plan(spec))).toEqual(['partition.netboot:aix', 'partition.configure:aix:install']);
    ageDebts(blade);
    expect(await rig.plan(spec)).toMatchObject({ steps: [], warnings: [{ code: 'debt' }] });
  });

  it('does not begin while the record says that it has not, and cannot be told otherwise', async () => {
    const { rig, blade, spec, boots } = await site();
    before(rig, /mkbdsp/, () => Object.assign(blade.files, { readOnly: true }));
    expect([(await rig.apply(spec)).status, boots()]).toEqual(['failed', []]);
    expect([(await rig.apply(spec)).status, boots()]).toEqual(['failed', []]);
  });

  it('does not begin once somebody has given the partition another disk', async () => {
    const { rig, blade, spec, boots } = await site();
    before(rig, /mkbdsp/, () => blade.run('ioscli mkbdsp -sp rootvg 1G -bd theirs -vadapter vhost0'));
    expect(explain(await rig.apply(spec))).toMatch(/given theirs, which the installer could erase/);
    expect(boots()).toEqual([]);
  });
});
