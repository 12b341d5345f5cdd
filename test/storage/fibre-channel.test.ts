import { describe, expect, it } from 'vitest';
import { emptied } from '../../src/model/plan';
import { codes, explain, hazards, ids } from '../support/rig';
import { running, useRig } from '../support/use-rig';
import { duringStep } from './support';

const PAIR = ['c0507600aaaa0000', 'c0507600aaaa0001'];
const TWO = { a: { port: 'fcs0' }, b: { port: 'fcs1' } };
const web = (fibre_channel, more = {}, allow = ['restart']) => ({
  allow,
  partitions: { web: running(512, { fibre_channel, ...more }) },
});
const LOSS = ['restart', 'data-loss:web'];
const adapters = ({ blade }) => blade.vfchosts.map(({ port, wwpns }) => [port, wwpns.join()]);
const ADD = 'chhwres -r virtualio --rsubtype fc -o a -p web -s 20';

async function withCard(declared = undefined, options = {}) {
  const rig = await useRig({ model: 'ps700', ...options });
  rig.blade.addFibreChannelCard();
  if (declared) await rig.converge(declared);
  return rig;
}

describe('a Fibre Channel adapter', () => {
  it('is added to a running partition, with the WWPNs that are declared', async () => {
    const rig = await withCard(web(undefined));
    const plan = await rig.converge(web({ a: { port: 'fcs1', wwpns: PAIR.map((it) => it.toUpperCase()) } }, {}, []));
    expect(ids(plan)).toEqual(['fibre-channel.create:web:a', 'fibre-channel.map:web:a']);
    expect([adapters(rig), plan.steps[0].unverified]).toEqual([[['fcs1', PAIR.join()]], true]);
  });

  it('leaves the VIOS the slot that the same plan gives to a trunk', async () => {
    const rig = await withCard(web(undefined));
    await rig.converge({ ...web(TWO), sea_bridges: { lan: { vlan: 7, adapter: 'ent1', tagged_vlans: [8] } } });
    expect(adapters(rig).map(([port]) => port)).toEqual(['fcs0', 'fcs1']);
  });

  it('takes a restart where the partition has no RMC', async () => {
    const rig = await withCard(web(undefined));
    rig.blade.partition('web').rmc = false;
    expect(hazards(await rig.plan(web(TWO)))).toContain('restart:web');
  });

  it('keeps its WWPNs through every other change, and a change of its port or label', async () => {
    const rig = await withCard(web(TWO, { networks: [{ vlan: 2 }] }));
    const [[, first], [, second]] = adapters(rig);
    const networks = [{ vlan: 3 }, { vlan: 2 }, { vlan: 4, slot: 40 }];
    const changed = running(8 * 256, { networks, dedicated_processors: 1, auto_start: true, renamed_from: 'web' });
    const fibre_channel = { a: { port: 'fcs1' }, other: { port: 'fcs1' } };
    await rig.converge({ allow: ['restart'], partitions: { www: { ...changed, fibre_channel } } });
    expect(adapters(rig)).toEqual([
      ['fcs1', first],
      ['fcs1', second],
    ]);
  });

  it('that is no longer declared still goes after an apply that failed before it', async () => {
    const rig = await withCard(web(TWO), { rejections: true });
    rig.lab.inject({ kind: 'fail', command: /osshutdown/ });
    expect((await rig.apply(web(undefined, {}, LOSS))).status).toBe('failed');
    await rig.converge(web(undefined, {}, LOSS));
    expect(adapters(rig)).toEqual([]);
  });

  it('that a dropped connection left with no port is not made twice', async () => {
    const rig = await withCard(undefined, { rejections: true });
    rig.lab.inject({ kind: 'fail', command: /vfcmap/ });
    expect((await rig.apply(web(TWO))).status).toBe('failed');
    await rig.converge(web(TWO));
    expect([adapters(rig).map(([port]) => port), rig.blade.wwpnPairsIssued]).toEqual([['fcs0', 'fcs1'], 2]);
  });

  it.each([
    ['js21', {}, 'fcs0', 'not-supported'],
    ['ps700', { fabric: false }, 'fcs0', 'not-supported'],
    ['ps700', {}, 'fcs7', 'unknown-reference'],
  ])('is refused on a %s with a card %j and port %s', async (model, card, port, code) => {
    const rig = await useRig({ model });
    rig.blade.addFibreChannelCard(card);
    expect(codes(await rig.refused(web({ a: { port } })))).toEqual([code]);
  });

  it("is never given another's WWPNs", async () => {
    const rig = await withCard(web({ a: { port: 'fcs0', wwpns: PAIR } }));
    const partitions = { db: running(256, { fibre_channel: { a: { port: 'fcs0', wwpns: PAIR } } }) };
    expect(codes(await rig.refused({ partitions }, { owned: undefined }))).toEqual(['claimed-twice']);
  });
});

describe('a pair of WWPNs', () => {
  it.each([
    ['its adapter', (allow) => web({ b: TWO.b }, {}, allow), 1],
    ['the field', (allow) => web(undefined, {}, allow), 0],
    ['other WWPNs', (allow) => web({ ...TWO, a: { port: 'fcs0', wwpns: PAIR } }, {}, allow), 2],
    ['its partition', (allow) => ({ allow }), 0],
  ])('goes with %s only under data-loss', async (_, declared, left) => {
    const rig = await withCard(web(TWO));
    const [[, pair]] = adapters(rig);
    const problems = await rig.refused(declared(['restart']));
    expect(problems[0]).toMatchObject({
      code: 'hazard-not-allowed',
      message: expect.stringContaining(pair.slice(0, 16)),
    });
    await rig.converge(declared(LOSS));
    expect([adapters(rig).length, adapters(rig).flat().includes(pair)]).toEqual([left, false]);
    expect(rig.blade.harms.filter(({ kind }) => kind === 'san-lost')).toEqual([]);
  });

  it('that was never declared stays, and holds up a destroy or a prune', async () => {
    const rig = await withCard(web(undefined));
    await rig.blade.run(ADD);
    expect(ids(await rig.plan(web(undefined)))).toEqual([]);
    expect(codes(await rig.refused(emptied(rig.owned), { destroys: true }))).toEqual(['hazard-not-allowed']);
    expect(codes(await rig.refused({}, { owned: undefined, prune: ['web'] }))).toEqual(['hazard-not-allowed']);
  });

  it('that appears during the apply saves its partition, whatever was allowed', async () => {
    const rig = await withCard(web(TWO));
    duringStep(rig, /osshutdown/, ADD);
    expect(explain(await rig.apply({ allow: LOSS }))).toMatch(/the plan did not show this \(data-loss\)/);
    expect(adapters(rig)).toHaveLength(3);
  });

  it('that has taken the slot of the one to go is not removed', async () => {
    const rig = await withCard(web(TWO));
    const slot = 'chhwres -r virtualio --rsubtype fc -p web -s 4 -o';
    duringStep(rig, /osshutdown/, `${slot} r; ${slot} a`);
    expect((await rig.apply(web({ b: TWO.b }, {}, LOSS))).status).toBe('failed');
    expect(adapters(rig)).toHaveLength(2);
  });
});
