import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { firstBootDisc } from '../../src/adapters/discs/first-boot';
import { renderDhcp } from '../../src/reports/inventory/dhcp';
import { findProgram, lacks, lacksProgram } from '../support/needs';
import { scratchFolder } from '../support/terraform';

// Longer than a sector, and not ASCII.
const USER_DATA = `#cloud-config\n# ${'ü'.repeat(3000)}\nssh_pwauth: false\n`;
const NETPLAN = 'version: 2\nethernets:\n  eth0: { addresses: [192.0.2.21/24] }\n';
const INTERFACES = 'auto eth0\niface eth0 inet static\n  address 192.0.2.21\n  netmask 255.255.255.0\n';
const OPENSTACK = '{"links":[],"networks":[],"services":[{"type":"dns","address":"192.0.2.21"}]}';

const run = (program, ...args) => execFileSync(findProgram(program), args, { encoding: 'utf8', stdio: 'pipe' });

function disc(format, { name = 'web', userData = USER_DATA, network = undefined } = {}) {
  const dir = scratchFolder();
  function save(file, data) {
    if (data === null || data === undefined) return undefined;
    writeFileSync(join(dir, file), data);
    return join(dir, file);
  }
  const files = { userDataFile: save('user', userData), networkConfigFile: save('network', network) };
  return { dir, iso: save('disc.iso', firstBootDisc({ name, format, ...files })) };
}

function unpack({ dir, iso }, to, ...options) {
  run('xorriso', '-abort_on', 'WARNING', ...options, '-osirrox', 'on', '-indev', iso, '-extract', '/', join(dir, to));
  return join(dir, to);
}

describe.skipIf(lacksProgram('blkid'))('blkid', () => {
  it.each([
    ['nocloud', 'cidata'],
    ['config_drive', 'config-2'],
  ])('finds the label by which cloud-init looks for a %s disc', (format, label) => {
    const found = run('blkid', '-p', '-o', 'export', disc(format).iso).split('\n');
    expect(found).toEqual(expect.arrayContaining([`LABEL=${label}`, 'TYPE=iso9660']));
  });
});

describe.skipIf(lacksProgram('xorriso'))('xorriso', () => {
  it.each([
    ['Rock Ridge', 'any', 'openstack/latest/user_data'],
    ['Joliet', 'norock', 'openstack/latest/user_data'],
    ['ISO 9660', 'ecma119', 'OPENSTACK/LATEST/USER_DATA'],
  ])('reads the files by their %s names', (_, names, path) => {
    const folder = unpack(disc('config_drive', { network: INTERFACES }), 'files', '-read_fs', names);
    expect(readFileSync(join(folder, path), 'utf8')).toBe(USER_DATA);
  });

  it('finds Rock Ridge, and that only root may read a file', () => {
    const listing = run('xorriso', '-read_fs', 'nojoliet', '-indev', disc('nocloud', { userData: '' }).iso, '-lsl');
    expect(listing).toMatch(/^-rw------- +1 0 +0 +0 .*'user-data'$/m);
  });
});

/** Only the two readers are called, on an unpacked disc. With no label, NoCloud looks at no device. */
const READ_SEED = `
import json, sys
from cloudinit import handlers, helpers
from cloudinit.net import eni
from cloudinit.sources import DataSourceConfigDrive, DataSourceNoCloud
from cloudinit.sources.helpers import openstack
kind, folder = sys.argv[1:]
if kind == 'nocloud':
    paths = helpers.Paths({'cloud_dir': folder, 'run_dir': folder})
    source = DataSourceNoCloud.DataSourceNoCloud({'datasource': {'NoCloud': {'fs_label': None}}}, None, paths)
    assert source._get_data()
    meta, user, network = source.metadata, source.userdata_raw, source.network_config
else:
    found = DataSourceConfigDrive.read_config_drive(folder + '/seed/nocloud')
    meta, user, network = found['metadata'], found['userdata'], None
    if found.get('networkdata'): network = openstack.convert_net_json(found['networkdata'], known_macs={})
    elif 'network_config' in found: network = eni.convert_eni_data(found['network_config'])
print(json.dumps({'id': meta['instance-id'], 'host': meta['local-hostname'], 'user': user.decode() if user else '', 'network': network,
                  'type': handlers.type_from_starts_with(user or b'')}))
`;

const lacksCloudInit = () => lacks("Debian's cloud-init", existsSync('/usr/lib/python3/dist-packages/cloudinit'));

describe.skipIf(lacksCloudInit() || lacksProgram('xorriso'))('cloud-init', { timeout: 60_000 }, () => {
  function read(format, options) {
    const made = disc(format, options);
    unpack(made, 'seed/nocloud');
    return JSON.parse(execFileSync('/usr/bin/python3', ['-c', READ_SEED, format, made.dir], { encoding: 'utf8' }));
  }

  it.each([
    ['nocloud', NETPLAN],
    ['config_drive', INTERFACES],
    ['config_drive', OPENSTACK],
  ])('reads the name, the user data and the network of a %s disc: %j', (format, network) => {
    const seed = read(format, { network });
    expect(seed).toMatchObject({ id: expect.stringMatching(/^[0-9a-f-]{36}$/), host: 'web', user: USER_DATA });
    expect(JSON.stringify(seed.network)).toContain('192.0.2.21');
  });

  it.each(['utf8', 'utf16le'])('acts on user data that Windows saved as %s, with a byte order mark', (encoding) => {
    const userData = Buffer.from(`\ufeff${USER_DATA}`, encoding);
    expect(read('nocloud', { userData })).toMatchObject({ type: 'text/cloud-config', user: USER_DATA });
  });

  it.each([
    ['nocloud', 'no', 'no'],
    ['config_drive', 'my "web": 1', 'my-web-1'],
  ])('reads a %s disc with no files, of a partition named %j', (format, name, host) => {
    expect(read(format, { name, userData: null })).toMatchObject({ host, network: null });
  });
});

describe.skipIf(lacksProgram('dhcpd'))('dhcpd', () => {
  it('takes the host entries, and would not take a broken one', () => {
    const network_boot = {
      server: '192.0.2.10',
      client: '192.0.2.21',
      gateway: '192.0.2.1',
      netmask: '255.255.255.0',
      boot_file: 'boot/grub/core.elf',
    };
    const networks = [4, 5].map((slot) => ({ slot, vlan: 2, mac: `02:00:00:00:00:0${slot}` }));
    const partitions = ['web', '9 "odd"; {name}\n', 'WEB'].map((name) => ({ name, networks, network_boot }));
    const entries = renderDhcp({ systems: { 3: { partitions }, lost: { error: 'No answer.' } } });
    const file = join(scratchFolder(), 'dhcpd.conf');
    // With -t it only parses the file, and opens no socket.
    const statusFor = (text) => {
      writeFileSync(file, text);
      return spawnSync(findProgram('dhcpd'), ['-t', '-cf', file]).status;
    };
    expect(entries).toContain('filename "boot/grub/core.elf";');
    expect([statusFor(entries), statusFor(entries.replace('filename', 'file-name'))]).toEqual([0, 1]);
  });
});
