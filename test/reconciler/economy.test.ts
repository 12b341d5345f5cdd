import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../../src/adapters/connect';
import { Reconciler } from '../../src/reconciler';
import { codes, ids } from '../support/rig';
import { connectionTo, labSettings } from '../support/terraform';
import { DATA, disk, running, useRig } from '../support/use-rig';

const roundTrips = (commands) => new Set(commands.map(({ port, exec }) => `${port} ${exec}`)).size;

function populated(count) {
  const names = Array.from({ length: count }, (_, index) => `lpar${index + 1}`);
  return {
    storage_pools: DATA,
    partitions: Object.fromEntries(names.map((name) => [name, running(128)])),
    virtual_disks: Object.fromEntries(names.map((name) => [`${name}_root`, disk(1, name)])),
  };
}

function reconcilerFor(lab, options) {
  const connector = connect(labSettings(lab));
  onTestFinished(() => connector.close());
  return new Reconciler(connector, options);
}

const bladesOf = ({ manifest }) =>
  manifest.chassis.flatMap(({ amm, blades }, rack) =>
    blades.map(({ bay, ivm }) => ({
      kind: 'system',
      name: `rack${rack + 1}-${bay}`,
      declared: { ivm: connectionTo(ivm), blade: { amm: connectionTo(amm), bay } },
    })),
  );

/** Takes connections and says nothing, until `hangUp`. */
async function silentHost() {
  const sockets = [];
  const server = createServer((socket) => sockets.push(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const hangUp = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(hangUp);
  return { connection: { host: '127.0.0.1', port: server.address().port }, sockets, hangUp };
}

test('a plan takes one connection, two round trips and the same commands for 2 partitions as for 30', async () => {
  const sent = [];
  for (const partitions of [2, 30]) {
    const rig = await useRig({ partitions });
    const plan = await rig.plan(populated(partitions));
    expect([plan.steps, plan.problems]).toEqual([[], []]);
    expect(rig.blade.ports[0].connections).toBe(1);
    expect(roundTrips(rig.lab.commands)).toBeLessThanOrEqual(2);
    sent.push(rig.lab.commands.map(({ command }) => command));
  }
  expect(sent[1]).toEqual(sent[0]);
  expect(sent[0].length).toBeLessThanOrEqual(20);
});

test.each([
  ['partitions', { partitions: populated(1).partitions }, /lssyscfg -r prof/, /ioscli|lsfware/],
  ['storage', { storage_pools: DATA }, /lssp/, /lsdev|lstcpip|lsfware|lsrep|ioslevel|lssyscfg -r prof/],
  ['a bridge', { sea_bridges: { lan: { adapter: 'ent1', vlan: 2 } } }, /lsdev/, /lssp|lspv|lsvg|lsfware|lsrep/],
  ['nothing', {}, /lssyscfg -r sys/, /ioscli|lshwres|-r lpar|-r prof/],
])('a plan for %s reads nothing else', async (_, declared, needed, needless) => {
  const rig = await useRig({ partitions: 1 });
  expect((await rig.plan(declared)).problems).toEqual([]);
  const sent = rig.lab.commands.map(({ command }) => command).join('\n');
  expect(sent).toMatch(needed);
  expect(sent).not.toMatch(needless);
});

/** Restarts lpar1 and creates lpar2. The shutdown ends when `endsAt` accepts a command. Gives the changes. */
async function restartAndCreate(endsAt) {
  const timeouts = { change_seconds: 120 };
  const rig = await useRig({ model: 'ps700', partitions: 1, latencyMs: 5, timings: { stopMs: 120_000 }, timeouts });
  const declared = { ...populated(2), allow: ['restart'] };
  declared.partitions.lpar1.max_memory_mb = 2048;
  const unwatch = rig.lab.watch(({ command }) => {
    if (rig.blade.partition('lpar1').state !== 'Shutting Down' || !endsAt(command)) return;
    unwatch();
    rig.lab.timings.stopMs = 20;
    void rig.blade.run('chsysstate -r lpar -o shutdown --immed -n lpar1');
  });
  await rig.converge(declared);
  return rig.changes().map((command) => /osshutdown|-o on --id \d|chsyscfg|mksyscfg|mkbdsp/.exec(command)[0]);
}

test('other steps fill the wait of a slow shutdown', async () => {
  const changes = await restartAndCreate((command) => command.includes('-o on'));
  expect(changes).toEqual(['osshutdown', 'mksyscfg', 'mkbdsp', '-o on --id 3', 'chsyscfg', '-o on --id 2']);
});

test('no other step comes between a quick shutdown and the start', async () => {
  const changes = await restartAndCreate(() => true);
  expect(changes).toEqual(['osshutdown', 'chsyscfg', '-o on --id 2', 'mksyscfg', 'mkbdsp', '-o on --id 3']);
});

test('an image is copied before an unrelated restart begins', async () => {
  const rig = await useRig({ model: 'ps700', partitions: 1 });
  const plan = await rig.plan({
    partitions: { lpar1: running(128, { max_memory_mb: 2048 }) },
    media_library: { pool: 'data', size_gb: 10, images: { install: { file: '/home/padmin/install.iso' } } },
    allow: ['restart'],
  });
  expect(ids(plan).filter((id) => /^(media\.add|partition\.stop)/.test(id))).toEqual([
    'media.add:install',
    'partition.stop:lpar1',
  ]);
});

test('a survey connects to each device once, asks each thing once, and leaves the order of its targets', async () => {
  const { lab } = await useRig({ chassis: 3, blades: 4 });
  const targets = bladesOf(lab);
  const surveyed = await reconcilerFor(lab, { concurrency: 2 }).survey(targets, { release: true });
  expect(surveyed.map(({ plan }) => [plan.name, plan.problems])).toEqual(targets.map(({ name }) => [name, []]));
  const ports = lab.chassis.flatMap((chassis) => [chassis, ...chassis.blades]).flatMap((device) => device.ports);
  expect(ports.map(({ connections }) => connections)).toEqual(Array(15).fill(1));
  expect(new Set(lab.commands.map(({ port, command }) => `${port} ${command}`)).size).toBe(lab.commands.length);
});

test('with a concurrency of 1, no device is asked while another is', async () => {
  const { lab } = await useRig({ chassis: 2, blades: 3, latencyMs: 5 });
  await reconcilerFor(lab, { concurrency: 1 }).survey(bladesOf(lab));
  const turns = lab.commands.map(({ port }) => port).filter((port, index, all) => port !== all[index - 1]);
  expect(turns).toHaveLength(8);
});

test('a dead host, and a dead module with all its blades, each take one slot and one connection', async () => {
  const { lab } = await useRig({ chassis: 2, blades: 2 });
  const [host, module] = [await silentHost(), await silentHost()];
  const dead = [
    { ivm: host.connection },
    ...[1, 2, 3, 4, 5].map((bay) => ({ blade: { amm: module.connection, bay } })),
  ].map((declared, index) => ({ kind: 'system', name: `dead${index}`, declared }));
  const live = bladesOf(lab);
  const order = [];
  const onEvent = ({ name }) => {
    if (order.push(name) === live.length) for (const silent of [host, module]) silent.hangUp();
  };
  const surveyed = await reconcilerFor(lab, { concurrency: 3, onEvent }).survey([...dead, ...live]);
  expect(order.slice(0, live.length).sort()).toEqual(live.map(({ name }) => name));
  expect(surveyed.map(({ plan }) => codes(plan.problems))).toEqual([
    ...dead.map(() => ['device-error']),
    ...live.map(() => []),
  ]);
  expect([host.sockets.length, module.sockets.length]).toEqual([1, 1]);
});

test('a blade that was switched off after its plan is refused as stale, whatever its IVM does', async () => {
  const rig = await useRig();
  const declared = { blade: {}, partitions: { web: running(512) } };
  const approval = await rig.plan(declared);
  rig.blade.powerOff();
  expect(codes(await rig.refused(declared, { approval }))).toContain('stale-plan');
});
