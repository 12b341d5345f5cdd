import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { anonymize } from '../../src/cli/commands/doctor/anonymize';
import { connectedLab, lparform } from '../support/cli';

const doctor = (site, ...flags) => lparform(['doctor', site.save(), ...flags]);
const sectionOf = (stdout, place) => stdout.split('\n\n').find((section) => section.startsWith(place));

test('a sound lab passes with nothing changed, and its transcript gives nothing away', async () => {
  const site = await connectedLab({ partitions: 1, guests: ['lpar1'] });
  site.spec.systems.blade1.partitions = {
    lpar1: { memory_mb: 256, guest: { ...site.guest('lpar1'), eeh_max_freezes: 5 } },
  };
  const blade = site.lab.blade(1);
  blade.vios.banner = `Welcome to vios1.corp.example.org. Use ${site.password}.\n`;
  const file = join(site.lab.dir, 'transcript.txt');
  const { code, stdout } = await doctor(site, '--transcript', file);

  expect(code, stdout).toBe(0);
  expect(stdout).toMatch(/3 of 3 connections passed, and (\d+) of \1 reads were understood/);
  expect(site.changes()).toEqual([]);

  const transcript = readFileSync(file, 'utf8');
  const dumped = Buffer.from(
    transcript
      .match(/^( [0-9a-f]{2})+$/gm)
      .join('')
      .replaceAll(' ', ''),
    'hex',
  ).toString();
  const searched = (transcript + dumped).replace(/[-:]/g, '').toLowerCase();
  const secrets = [
    site.password,
    '127.0.0.1',
    'vios1',
    '192.0.2',
    ...[blade, site.lab.blade(2), site.lab.chassis[0]].map(({ serial }) => serial),
    ...blade.addresses.map(({ address }) => address),
    ...site.lab.chassis[0].ioModules.map(({ address }) => address),
    ...blade.partitions.map(({ macBase }) => macBase),
    ...blade.physicalVolumes.map(({ pvid }) => pvid.slice(0, 16)),
  ];
  expect(secrets.filter((secret) => searched.includes(secret.replace(/[-:]/g, '').toLowerCase()))).toEqual([]);
  const [, serial] = /serial_num=(\w+)/.exec(transcript);
  expect(transcript).toContain(`U8844.51X.${serial}-V1`);
  expect(dumped).toContain(serial);
  for (const kept of ['lssyscfg -r sys', 'lpar1_root', '0x8100000000000000', blade.vios.level]) {
    expect(transcript).toContain(kept);
  }
});

test('a read that fails hides no other', async () => {
  const site = await connectedLab({ blades: 1 });
  site.lab.inject({ kind: 'fail', command: 'lssp', message: 'The ODM is locked.' });
  site.lab.inject({ kind: 'drop', command: 'lsfware' });
  const { code, stdout } = await doctor(site);
  expect(code).toBe(1);
  expect(stdout).toMatch(/FAILED +pools\n.*The ODM is locked/);
  expect(stdout).toMatch(/FAILED +firmware\n/);
  expect(sectionOf(stdout, 'systems.blade1')).toMatch(/understood +identity[\s\S]*media library/);
});

test.each([
  ['local files', ({ spec }) => (spec.credentials.default = { user: 'padmin', password_env: 'UNSET_VARIABLE' })],
  ['reachability', ({ lab }) => lab.blade(1).powerOff()],
  ['algorithms', () => {}, { legacyAlgorithms: true }],
  ['host key', ({ lab }) => writeFileSync(lab.manifest.known_hosts, '')],
  ['login', ({ lab }) => (lab.blade(1).vios.passwordExpired = true)],
  ['licence', ({ lab }) => (lab.blade(1).vios.licenseAccepted = false)],
])('a fault in %s is named as that', async (stage, spoil, options = {}) => {
  const site = await connectedLab({ blades: 1, ...options });
  spoil(site);
  const { code, stdout } = await doctor(site);
  expect(code).toBe(1);
  expect(sectionOf(stdout, 'systems.blade1')).toMatch(new RegExp(`FAILED +${stage}\\b`));
});

test('a refused login is tried once, and the other devices are still examined', async () => {
  const site = await connectedLab({ blades: 1 });
  site.spec.credentials.amm.password = 'wrong-password';
  const { stdout } = await doctor(site);
  expect(sectionOf(stdout, 'chassis.rack1')).toMatch(/host key\n {2}FAILED +login\n[\s\S]*not tried +privileges/);
  expect(site.lab.chassis[0].login.failures).toBe(1);
  expect(stdout).toContain('1 of 2 connections passed');
});

test('a guest without sudo lacks privileges', async () => {
  const site = await connectedLab({ blades: 1, osBays: [1] });
  site.spec.credentials.root.user = 'admin';
  site.lab.blade(1).guest().sudo = 'denied';
  expect((await doctor(site)).stdout).toMatch(/FAILED +privileges/);
});

test('silence from what is declared stopped is no fault', async () => {
  const site = await connectedLab({ blades: 1 });
  site.spec.systems.blade1.blade = { amm: site.spec.chassis.rack1.amm, bay: 1, power: 'stopped' };
  site.lab.blade(1).powerOff();
  expect(await doctor(site)).toMatchObject({ code: 0, stdout: expect.stringContaining('declared to be stopped') });
});

test.each([
  ['U8844.51X.99ABC12-V1 name=99-ABC12 99abc12', 'U8844.51X.X000001-V1 name=X0-00001 x000001'],
  ['Mach serial number: KQ12345\nServer-KQ12345', 'Mach serial number: X000001\nServer-X000001'],
  ['10.1.2.3 10.1.2.4 10.1.2.3 255.255.0.0 2.2.6.65', '198.18.0.1 198.18.0.2 198.18.0.1 255.255.0.0 2.2.6.65'],
  ['fe80::21a:64ff:fe44:21a6 at 12:30:45', '2001:db8::1 at 12:30:45'],
  ['00:1A:64:44:21:04 001a64442105', '0A:00:00:00:01:04 0a0000000105'],
  ['vios3.lab.example.de, db.lab.example.de, vios3:', 'host1.example.net, host2.example.net, host1:'],
  ['000bc1245f3e21aa 000bc1245f3e21aa0000000000000000', '00c0000000000001 00c00000000000010000000000000000'],
  [
    'en0 1500 link#2 0.1a.64.4.21.6 9\nen0 1500 10.1.2 box.lab.exa 9',
    'en0 1500 link#2 a.0.0.0.0.1 9\nen0 1500 198.18 host1.example.net 9',
  ],
  ['faults=0012345678901 9007199254761161 install.iso', 'faults=0012345678901 9007199254761161 install.iso'],
])('each private value in %j gets one stand-in of its own form', (text, expected) => {
  expect(anonymize(text, { hosts: ['vios3.lab.example.de'], serials: [], macs: [], keep: ['2.2.6.65'] })).toBe(
    expected,
  );
});
