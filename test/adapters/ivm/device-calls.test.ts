import { describe, expect, it } from 'vitest';
import { DeviceError } from '../../../src/model/errors';
import { PROFILE, scripted } from './support';

const quiet = () => {};
const web = { name: 'web', id: 2 };
const image = { path: '/home/padmin/01EA350_074_038.img', level: 'EA350_074', sha256: 'a'.repeat(64) };
const LISTED = '-rw-r--r-- 1 padmin staff 100 Jan 01 00:00 image\n';

describe('an operation', () => {
  it.each([
    [{ action: 'partition.start', partition: { name: 'web' } }, '<id of web>'],
    [{ action: 'disk.map', disk: 'root', partition: web }, '<vhost of web>'],
    [{ action: 'disk.grow', disk: 'root', fromMb: 128, toMb: 256 }, '<allocation units of root'],
    [{ action: 'bridge.create', vlan: 2, adapter: 'ent1', aggregated: true, slots: [11] }, '<aggregation of ent1>'],
    [{ action: 'optical.load', partition: web, media: 'dvd' }, '<empty optical drive of web>'],
  ])('with a name that does not exist yet is described but not sent: %j', async (operation, placeholder) => {
    const { ivm, sent } = scripted(() => '');
    expect(ivm.describe(operation, {}).commands[0]).toContain(placeholder);
    await expect(ivm.execute(operation, {}, quiet)).rejects.toThrow(/was not sent/);
    expect(sent).toEqual([]);
  });

  it('can be described even when it cannot be quoted', () => {
    const { commands } = scripted(quiet).ivm.describe({ action: 'disk.delete', disk: 'a\nb' }, {});
    expect(commands).toEqual([expect.stringMatching(/^# .*control characters/)]);
  });

  it('is unverified when its syntax is inferred', () => {
    const unverified = (operation) => scripted(quiet).ivm.describe(operation, {}).unverified;
    const create = (profile) => ({ action: 'partition.create', name: 'web', profile: { ...PROFILE, ...profile } });
    expect(unverified(create({}))).toBe(false);
    expect(unverified(create({ memory: { ...PROFILE.memory, mode: 'shared' } }))).toBe(true);
    expect(unverified({ action: 'memory-pool.remove' })).toBe(true);
    expect(unverified({ action: 'firmware.check', image })).toBe(true);
    expect(unverified({ action: 'firmware.flash', image })).toBe(true);
  });

  it('changes a profile with the attributes that IVM clients send, or is unverified', () => {
    const view = { profiles: [{ id: 2, ...PROFILE }] };
    const described = (change, live = false) =>
      scripted(quiet).ivm.describe({ action: 'partition.configure', partition: web, change, live }, view);
    const larger = { ...PROFILE.processors, units: { min: 0.1, desired: 0.5, max: 2 } };
    for (const live of [false, true]) {
      expect(described({ processors: larger }, live)).toEqual({
        commands: [expect.not.stringMatching(/_mode=/)],
        unverified: false,
      });
      expect(described({ processors: { ...larger, capped: true } }, live).unverified).toBe(true);
    }
    const dedicated = { mode: 'dedicated', count: larger.count };
    for (const change of [{ processors: dedicated }, { maxSlots: 30 }, { bootMode: 'sms' }, { networks: [] }]) {
      expect(described(change).unverified).toBe(true);
    }
  });

  it("takes the connection's end for a restart", async () => {
    await expect(
      scripted(() => ({ output: '' })).ivm.execute({ action: 'vios.restart' }, {}, quiet),
    ).resolves.toBeUndefined();
  });

  it.each([
    ['ios.cli.rte 2.2.6.0\nios.cli.rte 2.2.6.10\n', false],
    ['ios.cli.rte 6.1.9.201\nbos.rte 2.1.0.0\n', true],
  ])("takes a preview's highest VIOS level, and none of AIX's: %j", async (preview, warns) => {
    const said = [];
    const { ivm } = scripted((command) => (command.startsWith('ls') ? 'file\n' : preview));
    await ivm.execute({ action: 'vios.check', path: '/update', level: '2.2.6.10' }, {}, (text) => said.push(text));
    expect(said).toHaveLength(Number(warns));
  });

  it('survives the firmware error with which POWER8 adds an adapter, and no other', async () => {
    const operation = { action: 'partition.add-network', partition: web, adapter: PROFILE.networks[0] };
    const add = (output) => scripted(() => ({ output, status: 1 })).ivm.execute(operation, {}, quiet);
    await expect(add('[VIOSE03FF0000-0149] Unhandled firmware error\n')).resolves.toBeUndefined();
    await expect(add('[VIOSE01040010-0001] No such slot\n')).rejects.toMatchObject({ kind: 'rejected' });
  });

  it('fails when a warning from extendlv comes with an error', async () => {
    const output = '0516-622 extendlv: Warning.\n0516-787 extendlv: Too large.\n';
    const view = { pools: [{ unitMb: 128, volumes: [{ name: 'root', sizeMb: 128 }] }] };
    const { ivm } = scripted(() => ({ output, status: 1 }));
    const grow = ivm.execute({ action: 'disk.grow', disk: 'root', fromMb: 128, toMb: 256 }, view, quiet);
    await expect(grow).rejects.toThrow(/0516-787/);
  });

  it('never forces a disk out of a pool, and declines if asked', async () => {
    const empty = 'data:\nLV NAME TYPE LPs PPs PVs LV STATE MOUNT POINT\n';
    const { ivm, sent } = scripted((command) => (command.includes('lsvg') ? empty : ''));
    await ivm.execute({ action: 'pool.reduce', pool: 'data', physicalVolumes: ['hdisk1'] }, {}, quiet);
    expect(sent.at(-1)).toMatchObject({ command: 'ioscli chsp -rm -sp data hdisk1', input: 'n\n' });
  });

  it('installs no update after a commit that failed', async () => {
    const { ivm, sent } = scripted(() => ({ output: 'Commit failed.\n', status: 4 }));
    await expect(ivm.execute({ action: 'vios.update', path: '/update' }, {}, quiet)).rejects.toThrow(/Commit failed/);
    expect(sent).toHaveLength(1);
  });

  it('takes silence for a reboot only when it reboots and was sent', async () => {
    const failing = (kind) => () => Promise.reject(new DeviceError(kind, kind));
    const run = (action, reply) => scripted(reply).ivm.execute({ action }, {}, quiet);
    await expect(run('vios.restart', failing('lost-reply'))).resolves.toBeUndefined();
    await expect(run('vios.restart', () => ({ output: '' }))).resolves.toBeUndefined();
    await expect(run('vios.restart', failing('unreachable'))).rejects.toMatchObject({ kind: 'unreachable' });
    await expect(run('vios.backup', () => ({ output: '' }))).rejects.toMatchObject({ kind: 'lost-reply' });
  });

  it('says so, and passes, when the VIOS cannot compute a checksum', async () => {
    const said = [];
    const { ivm } = scripted((command) => (command.startsWith('ls') ? LISTED : { output: 'not found\n', status: 127 }));
    await ivm.execute({ action: 'firmware.check', image }, {}, (message) => said.push(message));
    expect(said).toEqual([expect.stringContaining('was not checked')]);
  });

  it('fails when an upload arrives short', async () => {
    const { ivm } = scripted(() => LISTED, { upload: async () => {} });
    const upload = ivm.execute({ action: 'firmware.upload', file: __filename, path: image.path }, {}, quiet);
    await expect(upload).rejects.toThrow(/has 100 bytes, not/);
  });
});
