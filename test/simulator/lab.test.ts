import { createHash, generateKeyPairSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import ssh2 from 'ssh2';
import { expect, test } from 'vitest';
import { startLab } from '../../src/simulator';
import { connect, eventually, exec, mksyscfg, openLab, openShell, start } from './client';

const GROW = 'ioscli extendlv lpar1_root 1';
const size = (blade) => blade.run('ioscli lslv lpar1_root -field pps -fmt :').then(Number);

test('the manifest and known_hosts name every port', async () => {
  const { lab } = await openLab({ chassis: 2, blades: 2, osBays: [2], guests: ['web'] });
  const manifest = JSON.parse(readFileSync(join(lab.dir, 'lab.json'), 'utf8'));
  const ports = manifest.chassis.flatMap(({ amm, blades: [first, second] }) =>
    [amm, first.ivm, first.guests.web, second.os].map(({ port }) => `[127.0.0.1]:${port}`),
  );
  expect(readFileSync(manifest.known_hosts, 'utf8').match(/^\S+/gm)).toEqual(ports);
  expect(new Set(lab.chassis.flatMap(({ blades }) => blades.map(({ serial }) => serial))).size).toBe(4);
});

test('a chassis has no fifteenth bay', async () => {
  await expect(startLab({ blades: 15 })).rejects.toThrow('A chassis holds 0 to 14 blades, not 15.');
});

test('the log has a line for each device command, and none for builtins and filters', async () => {
  const { lab, ivm, blade } = await openLab();
  const client = await connect(ivm);
  await blade.run('ioscli lspv');
  await exec(client, 'echo MARK; for vg in $(ioscli lsvg); do LANG=C ioscli lsvg $vg 2>&1 | head -1; done');
  await exec(client, 'ioscli mksp "data" hdisk0');
  const lines = readFileSync(join(lab.dir, 'commands.log'), 'utf8').trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    { port: ivm.port, connection: 1, exec: 1, command: 'ioscli lsvg', changes: false },
    { port: ivm.port, connection: 1, exec: 1, command: 'ioscli lsvg rootvg', changes: false },
    { port: ivm.port, connection: 1, exec: 2, command: 'ioscli mksp "data" hdisk0', changes: true },
  ]);
  expect(lab.rejected).toMatchObject([{ exec: 2, refusal: expect.stringContaining('member of') }]);
});

test.each(['fail', 'drop', 'hang'].flatMap((kind) => ['before', 'after'].map((when) => [kind, when])))(
  'a %s %s the second change strikes once',
  async (kind, when) => {
    const { lab, ivm, blade } = await openLab({ partitions: 1 });
    const fault = lab.inject({ kind, when, change: 2 });
    const client = await connect(ivm);
    const result = exec(client, `${GROW}; ioscli lspv; ${GROW}`);
    await eventually(() => fault.fired);
    if (kind === 'hang') client.end();
    expect((await result).status).toBe(kind === 'fail' ? 4 : undefined);
    expect(await size(blade)).toBe(when === 'after' ? 10 : 9);
    expect((await exec(await connect(ivm), GROW)).status).toBe(0);
    expect(lab.rejected).toEqual([]);
  },
);

test('long output arrives whole on both streams', async () => {
  const { ivm, blade } = await openLab();
  blade.files.put('/tmp/long', 'x'.repeat(3_000_000));
  const { stdout, stderr, status } = await exec(
    await connect(ivm),
    'cat /tmp/long; cat /tmp/long >&2; echo end; exit 3',
  );
  expect([stdout.length, stderr.length, status]).toEqual([3_000_004, 3_000_000, 3]);
});

test('a guest answers only while its partition runs', async () => {
  const { guests, blade } = await openLab({ guests: ['web'] });
  await blade.run(mksyscfg('web'));
  await expect(connect(guests.web)).rejects.toThrow();
  await start(blade, 'web');
  const client = await connect(guests.web);
  const closed = new Promise((resolve) => client.on('close', resolve));
  await blade.run('chsysstate -r lpar -o osshutdown -n web');
  await closed;
});

test('a device can insist on keyboard-interactive login, or on a key', async () => {
  const { ivm, blade } = await openLab();
  blade.login.methods = ['keyboard-interactive', 'publickey'];
  await expect(connect(ivm)).rejects.toThrow(/authentication/);
  await connect(ivm, { tryKeyboard: true });
  const privateKey = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({
    type: 'sec1',
    format: 'pem',
  });
  const key = ssh2.utils.parseKey(privateKey);
  await expect(connect(ivm, { privateKey })).rejects.toThrow(/authentication/);
  blade.login.publicKeys.push(`${key.type} ${key.getPublicSSH().toString('base64')}`);
  await connect(ivm, { privateKey });
});

test('an old device speaks only old algorithms', async () => {
  const { ivm } = await openLab({ legacyAlgorithms: true });
  await expect(connect(ivm)).rejects.toThrow();
  const algorithms = {
    kex: ['diffie-hellman-group1-sha1'],
    serverHostKey: ['ssh-dss'],
    cipher: ['3des-cbc'],
    hmac: ['hmac-sha1'],
  };
  expect((await exec(await connect(ivm, { algorithms }), 'echo old')).stdout).toBe('old\n');
});

test('an upload can be measured and checked on the VIOS', async () => {
  const { lab, ivm } = await openLab();
  const client = await connect(ivm);
  const sftp = await promisify(client.sftp.bind(client))();
  const data = Buffer.alloc(100_000, Buffer.from([0, 10, 200, 255]));
  await promisify(sftp.writeFile.bind(sftp))('new.img', data);
  const { stdout } = await exec(client, 'test -f new.img && ls -l new.img && openssl dgst -sha256 new.img');
  expect(stdout).toMatch(new RegExp(` 100000 .*= ${createHash('sha256').update(data).digest('hex')}\n$`, 's'));
  expect(lab.commands[0]).toMatchObject({ command: 'sftp put /home/padmin/new.img', changes: true });
});

test('a virtual terminal has one holder, until rmvt', async () => {
  const { ivm, blade } = await openLab({ partitions: 1 });
  const shell = await openShell(await connect(ivm), true);
  shell.type('mkvt -id 2\r');
  await shell.until('lpar1 login: ');
  await expect(blade.run('mkvt -id 2')).rejects.toThrow(/already connected/);
  await blade.run('rmvt -id 2');
  await shell.until('$ ');
  shell.type('ioslevel\r');
  expect(await shell.until('$ ')).toBe(`ioslevel\r\n${blade.vios.level}\r\n$ `);
});
