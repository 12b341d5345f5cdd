import { once } from 'node:events';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { AMM_EVIDENCE } from '../../src/adapters/amm/evidence';
import { connect } from '../../src/adapters/connect';
import { BAYS, BLADE_TOPICS, ENCLOSURE_TOPICS } from '../../src/model/enclosure';
import { startLab } from '../../src/simulator';
import { failure, PASSWORD, reply, startServer, tempDir } from './ssh-server';

async function setUp(options = {}, legacy = undefined) {
  const lab = await startLab(options);
  const { host, port, user, password } = lab.manifest.chassis[0].amm;
  const records = [];
  const connector = connect(
    { known_hosts: lab.manifest.known_hosts, credentials: { default: { user, password } } },
    { onCommand: (record) => records.push(record) },
  );
  onTestFinished(() => connector.close().then(lab.close));
  const spec = { host, port, legacy_algorithms: legacy };
  const amm = connector.amm(spec);
  const run = (operation, view = {}) => amm.execute(operation, view, () => {});
  return { lab, chassis: lab.chassis[0], connector, spec, amm, run, records };
}

const eventually = (check) => vi.waitFor(check, { timeout: 10_000, interval: 20 });

describe('the AMM adapter, against the lab', { timeout: 20_000 }, () => {
  it('reads a chassis with one listing, and changes nothing', async () => {
    const { lab, amm } = await setUp();
    expect(await amm.read(ENCLOSURE_TOPICS)).toMatchObject({
      identity: { serial: expect.any(String), model: expect.stringContaining('8852') },
      blades: [{ bay: 1 }, { bay: 2 }],
      modules: [
        { bay: 1, primary: true, level: 'BPET66H' },
        { bay: 2, primary: false, level: 'BPET66H' },
      ],
      ioModules: [
        { bay: 1, address: '192.168.70.127', externalManagement: false },
        { bay: 2, address: '192.168.70.128' },
      ],
    });
    expect(lab.commands.filter(({ command }) => command.startsWith('list'))).toHaveLength(1);
    expect(lab.commands.filter(({ changes }) => changes)).toEqual([]);
    expect(lab.rejected).toEqual([]);
  });

  it('reads 14 blades over one connection', async () => {
    const { lab, connector, spec } = await setUp({ blades: 14 });
    const bays = Array.from({ length: 14 }, (_, index) => index + 1);
    const blades = await Promise.all(
      bays.map((bay) => connector.amm({ ...spec, timeouts: { change_seconds: bay } }).readBlade(bay, BLADE_TOPICS)),
    );
    expect(blades.map(({ identity }) => identity.serial)).toEqual(bays.map((bay) => lab.blade(bay).serial));
    expect(new Set(lab.commands.map(({ connection }) => connection)).size).toBe(1);
  });

  it('spends one full time-out on a module that logs in and hangs, however many blades wait', async () => {
    const { lab, connector, spec } = await setUp({ blades: 14 });
    lab.latencyMs = 60_000;
    const amm = connector.amm({ ...spec, timeouts: { command_seconds: 1 } });
    const errors = await Promise.all(BAYS.map((bay) => failure(amm.readBlade(bay, ['identity']))));
    expect(lab.commands).toHaveLength(2);
    expect(errors[0].message).toContain('timed out after 1 s');
    for (const { message } of errors.slice(1)) expect(message).toMatch(/^Cannot reach .* stopped answering.* 0\.5 s/);
  });

  it('reads the other blades when the command for one hangs', async () => {
    const { lab, connector, spec } = await setUp({ blades: 3 });
    lab.inject({ kind: 'hang', command: 'blade[1]' });
    const amm = connector.amm({ ...spec, timeouts: { command_seconds: 1 } });
    const results = await Promise.allSettled([1, 2, 3].map((bay) => amm.readBlade(bay, ['identity'])));
    expect(results.map(({ status }) => status)).toEqual(['rejected', 'fulfilled', 'fulfilled']);
  });

  it('gives an empty bay no identity, and fails for anything else of it', async () => {
    const { amm, run } = await setUp();
    expect(await amm.readBlade(5, ['identity'])).toEqual({ identity: null });
    for (const topic of ['power', 'bootOrder', 'name', 'identify']) {
      expect((await failure(amm.readBlade(5, [topic]))).kind).toBe('rejected');
    }
    expect((await failure(run({ action: 'blade.power-on', bay: 5 }))).message).toContain('The target bay is empty.');
  });

  it('sends what it describes, each change reads back, and each command has its evidence', async () => {
    const { lab, amm, run, records } = await setUp();
    const module = { bay: 2, address: '192.0.2.7', netmask: '255.255.255.128', gateway: '192.0.2.1' };
    const ports = { bay: 2, externalPorts: false, externalManagement: true };
    const changes = [
      [{ action: 'blade.power-off', bay: 2, method: 'ask' }, { power: 'stopped' }],
      [{ action: 'blade.power-on', bay: 2 }, { power: 'running' }],
      [{ action: 'blade.power-off', bay: 2, method: 'cut' }, { power: 'stopped' }],
      [{ action: 'blade.boot-order', bay: 2, order: ['optical', 'disk1'] }, { bootOrder: ['optical', 'disk1'] }],
      [{ action: 'blade.rename', bay: 2, name: 'db (a) -T #1' }, { name: 'db (a) -T #1' }],
      [{ action: 'blade.rename', bay: 2, name: 'SN#1' }, { name: 'SN#1' }],
      [{ action: 'blade.identify', bay: 2, on: true }, { identify: true }],
      [{ action: 'blade.serial-over-lan', bay: 2, enabled: false }, { serialOverLan: { value: false } }],
      [{ action: 'chassis.serial-over-lan', enabled: false }, { serialOverLan: false }],
      [{ action: 'chassis.serial-over-lan', enabled: true }, { serialOverLan: true }],
      [{ action: 'chassis.media-tray', bay: 2 }, { mediaTray: 2 }],
      [{ action: 'chassis.media-tray', bay: 0 }, { mediaTray: 0 }],
      [{ action: 'chassis.io-module', module }, { ioModules: [{ bay: 1 }, module] }],
      [{ action: 'chassis.io-module', module: ports }, { ioModules: [{ bay: 1 }, { ...module, ...ports }] }],
    ];
    const view = await amm.read(['modules']);
    for (const [operation, effect] of changes) {
      await run(operation, view);
      const topics = Object.keys(effect);
      const read = () => (operation.action.startsWith('blade') ? amm.readBlade(2, topics) : amm.read(topics));
      await eventually(async () => expect(await read()).toMatchObject(effect));
    }
    const described = changes.flatMap(([operation]) => amm.describe(operation, view).commands);
    expect(lab.commands.filter(({ changes }) => changes).map(({ command }) => command)).toEqual(described);
    expect(records.filter(({ changes }) => changes).map(({ command }) => command)).toEqual(described);
    expect(lab.rejected).toEqual([]);

    const shape = (line) =>
      line
        .replace(/"[^"]*"/, '')
        .match(/^\w+| -\w+| system(:\w+)?/g)
        .join('');
    expect(AMM_EVIDENCE.map(({ command }) => shape(command))).toEqual(
      expect.arrayContaining(records.map(({ command }) => shape(command))),
    );
  });

  it('finds the primary module in bay 2', async () => {
    const { lab, chassis, amm, run } = await setUp();
    chassis.primaryBay = 2;
    await run({ action: 'chassis.serial-over-lan', enabled: false });
    expect(await amm.read(['serialOverLan', 'modules'])).toMatchObject({
      serialOverLan: false,
      modules: [{ primary: false }, { primary: true }],
    });
    expect(lab.rejected).toEqual([]);
  });

  it('flashes the primary module, whose level both run after its restart', async () => {
    const { amm, run } = await setUp();
    const flash = { action: 'module.flash', server: '192.0.2.9', file: 'CNETCMUS.pkt', level: 'BPET68N' };
    expect((await failure(run({ ...flash, bay: 1, file: 'absent.pkt' }))).kind).toBe('rejected');
    await run({ ...flash, bay: 1 });
    expect((await amm.read(['modules'])).modules[0]).toMatchObject({ level: 'BPET66H', pendingLevel: 'BPET68N' });
    await run({ action: 'module.restart', bay: 1, level: 'BPET68N' });
    await eventually(async () =>
      expect((await amm.read(['modules'])).modules).toMatchObject([{ level: 'BPET68N' }, { level: 'BPET68N' }]),
    );
  });

  it('takes a dropped connection for success only from a restart', async () => {
    const { lab, run } = await setUp();
    lab.inject({ kind: 'drop', when: 'after', command: /^power/ });
    expect((await failure(run({ action: 'blade.power-off', bay: 1, method: 'cut' }))).kind).toBe('lost-reply');
    const fault = lab.inject({ kind: 'drop', when: 'after', command: /^reset/ });
    await run({ action: 'module.restart', bay: 1, level: 'BPET66H' });
    expect(fault.fired).toBeTruthy();
  });

  it('reaches old firmware with the algorithms that it suggests', async () => {
    const { amm, connector, spec } = await setUp({ legacyAlgorithms: true });
    const { message } = await failure(amm.read(['blades']));
    const names = /legacy_algorithms: \[(.*)\]/.exec(message)[1].split(', ');
    expect(names).toEqual(['diffie-hellman-group1-sha1', 'ssh-dss', '3des-cbc', 'hmac-sha1']);
    expect((await connector.amm({ ...spec, legacy_algorithms: names }).read(['blades'])).blades).toHaveLength(2);
  });

  it('opens a console, takes it over only by force, and frees it on end', async () => {
    const { lab, amm } = await setUp();
    const far = lab.blade(1).console;
    const first = (await amm.openConsole(1, false)).resume();
    expect((await failure(amm.openConsole(1, false))).message).toMatch(/already active.*--force/);
    const [second] = await Promise.all([amm.openConsole(1, true), once(first, 'end')]);
    second.write('root\r');
    await eventually(() => expect(far.typed).toContain('root'));
    far.holder.write('Password:');
    second.end();
    expect((await second.toArray()).join('')).toContain('Password:');
    expect(far.holder).toBeFalsy();
    lab.blade(1).serialOverLan = false;
    expect((await failure(amm.openConsole(1, false))).message).toMatch(/not ready.*serial_over_lan/);
  });
});

describe('the connector', () => {
  const spec = { host: '127.0.0.1', port: 1 };

  it('describes with no credentials, and names them on first use', async () => {
    const amm = connect({}).amm(spec);
    const view = { modules: [{ bay: 2, primary: true, level: 'BPET66H' }] };
    const operation = { action: 'chassis.serial-over-lan', enabled: true };
    expect(amm.describe(operation, view)).toEqual({
      commands: ['sol -status enabled -T system:mm[2]'],
      unverified: false,
    });
    expect(amm.describe(operation, {}).commands).toEqual(['sol -status enabled -T system:mm[<primary>]']);
    expect(amm.describe({ action: 'blade.rename', bay: 1, name: 'a b' }, {})).toEqual({
      commands: ['config -name "a b" -T system:blade[1]'],
      unverified: true,
    });
    const error = await failure(amm.read(['blades']));
    expect(error.kind).toBe('access');
    expect(error.message).toMatch(/^credentials\.default: 127\.0\.0\.1:1 needs/);
  });

  it('keeps a password out of the words that it keeps of an odd line or module', async () => {
    const list = `system\n\tmm[1] primary\n\tswitch[1]\n${PASSWORD}?`;
    const device = await startServer({ exec: (channel, line) => reply(channel, /^list/.test(line) ? list : PASSWORD) });
    const connector = connect({ credentials: { default: { user: 'a', password: PASSWORD } } });
    onTestFinished(() => connector.close());
    const text = JSON.stringify(await connector.amm(device.spec).read(['modules', 'ioModules']));
    expect([text.match(/\[secret\]/g).length, text.includes(PASSWORD)]).toEqual([4, false]);
  });

  it('quotes an answer that it does not understand, less the password, and reconnects after a release', async () => {
    const device = await startServer({ exec: (channel) => reply(channel, `Wer ist ${PASSWORD}?`) });
    const connector = connect(
      { credentials: { default: { user: 'a', password: PASSWORD } }, known_hosts: 'none' },
      { baseDir: tempDir() },
    );
    onTestFinished(() => connector.close());
    for (const connections of [1, 2]) {
      const error = await failure(connector.amm(device.spec).readBlade(1, ['identity']));
      expect(error.kind).toBe('not-understood');
      expect(error.message).toContain('Wer ist [secret]?');
      expect(device.sockets).toHaveLength(connections);
      await connector.release(device.spec);
    }
  });
});
