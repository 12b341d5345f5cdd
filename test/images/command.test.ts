import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { labWithSpec, lparform } from '../support/cli';
import { disk, running } from '../support/use-rig';
import { devicesOf, discs, hasRecord, LIBRARY, SECRET, sha256, USER_DATA, uploads } from './support';

const INSTALL = { server: '192.0.2.10', client: '192.0.2.21', gateway: '192.0.2.1', netmask: '255.255.255.0' };

/** Its files are named relative to the spec. */
async function site() {
  const found = await labWithSpec({ blades: 1 });
  writeFileSync(found.path('web.yaml'), USER_DATA);
  writeFileSync(found.path('linux.raw'), 'a system');
  found.spec.audit_log = 'audit.jsonl';
  Object.assign(found.spec.systems.blade1, {
    media_library: LIBRARY,
    partitions: {
      web: running(256, { first_boot: { user_data_file: './web.yaml' } }),
      aix: { memory_mb: 256, networks: [{ vlan: 2 }], network_install: { ...INSTALL, boot_file: 'aix.boot' } },
    },
    virtual_disks: { web_root: disk(1, 'web', { pool: 'rootvg', image: { local_file: 'linux.raw' } }) },
  });
  return { ...found, blade: found.lab.blade(1) };
}

describe('through the command', { timeout: 120_000 }, () => {
  it('an empty blade gets running systems, which are inspected and imported, and no output has user data', async () => {
    const { blade, lab, path, run, save, spec } = await site();
    const plan = await run('plan', '--format', 'json', '--out', path('plan.json'));
    const apply = await run('apply', '--plan', path('plan.json'));
    expect([apply.code, apply.stderr]).toEqual([0, expect.stringContaining('uploading linux.raw: 100%')]);
    expect(blade.imageBytes(discs(blade)[0]).includes(USER_DATA)).toBe(true);

    blade.partition('web').busy = 1.5;
    blade.partition('aix').refcode = '0553';
    const file = save();
    const [drift, imported, text, json, dhcp, nim] = await Promise.all([
      lparform(['drift', file]),
      lparform(['import', file, '--format', 'yaml']),
      ...['text', 'json', 'dhcp', 'nim'].map((format) => lparform(['inspect', file, '--format', format])),
    ]);
    expect(drift.code).toBe(0);
    expect(text.stdout).toMatch(/web +150% +it has booted \(Linux ppc64\) +lpf_boot\d/);
    expect(JSON.parse(json.stdout).systems.blade1.partitions.find(({ name }) => name === 'aix')).toMatchObject({
      reference_code: { code: '0553', meaning: expect.stringContaining('inittab') },
      processor_use: { percent: 25, units: 0.025 },
    });
    expect(dhcp.stdout).toMatch(/fixed-address 192.0.2.21;\n.*next-server 192.0.2.10;\n.*filename "aix.boot";/);
    const [{ mac }] = blade.partition('aix').networkBoots;
    expect(nim.stdout).toContain(
      `-a if1="find_net aix ${mac}" -a cable_type1=N/A -a net_definition="ent 255.255.255.0 192.0.2.1" aix\n`,
    );

    const { partitions, media_library } = parse(imported.stdout).systems.blade1;
    expect([partitions.web.first_boot, partitions.web.optical, media_library.images ?? {}]).toEqual([
      {},
      undefined,
      {},
    ]);
    Object.assign(spec.systems.blade1, { partitions, media_library });
    expect((await run('plan', '--detailed-exitcode')).code).toBe(0);

    const written = ['plan.json', 'audit.jsonl'].map((name) => readFileSync(path(name), 'utf8'));
    const all = JSON.stringify([plan, apply, drift, imported, text, json, written, lab.commands]);
    expect(all).toContain('dd if=/home/padmin/lparform-upload-');
    for (const secret of [SECRET, sha256(USER_DATA), btoa(USER_DATA)]) expect(all).not.toContain(secret);
  });

  it.each([
    ['as the first-boot disc is copied', /mkvopt/],
    ['as the volume is filled', /^dd /],
    ['as the install begins', /^lpar_netboot/],
  ])('a run that is killed %s is finished by the next, which leaves nothing behind', async (_, pattern) => {
    const { blade, lab, run } = await site();
    lab.inject({ kind: 'hang', when: pattern.test('dd ') ? 'before' : 'after', command: pattern });
    const killed = run('apply', '--auto-approve');
    lab.watch(({ fault }) => fault && setTimeout(() => killed.child.kill('SIGKILL'), 50));
    expect((await killed).code).toBe(null);
    // Past the time that the run announced for its command.
    blade.vios.clockSkewMs = 3 * 3600_000;

    expect(await run('apply', '--auto-approve')).toMatchObject({ code: 0 });
    const disc = `lpf_boot${blade.partition('web').id}`;
    expect([devicesOf(blade, 'web'), discs(blade), uploads(blade), hasRecord(blade)]).toEqual([
      ['web_root', disc],
      [disc],
      [],
      false,
    ]);
    expect(blade.contents('web_root')).toBe(`sha256:${sha256('a system')}`);
    expect(blade.partition('aix')).toMatchObject({ networkBoots: [INSTALL], bootMode: 'norm' });
  });
});
