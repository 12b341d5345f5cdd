import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { DeviceError } from '../../../src/model/errors';
import { MACHINE_TOPICS } from '../../../src/model/machine';
import { startLab } from '../../../src/simulator';
import { readFrom, scripted } from './support';

/** What a well-furnished machine answers to each command, and what each topic then is. */
const outputs = new Map();
const whole = {};

beforeAll(async () => {
  const lab = await startLab({ model: 'ps700', blades: 1, partitions: 2 });
  const blade = lab.blade();
  await blade.run(`ioscli mkvdev -lnagg ent1,${blade.addAdapter()} -attr mode=8023ad`);
  await blade.run('ioscli mkvdev -sea ent7 -vadapter ent3 -default ent3 -defaultid 2');
  await blade.run('ioscli mkrep -sp data -size 2G; ioscli mkvopt -name dvd -file /home/padmin/install.iso -ro');
  await blade.run('chhwres -r mempool -o a -a pool_mem=1024,max_pool_mem=2048,paging_storage_pool=data');
  for (const topic of MACHINE_TOPICS) {
    const { ivm, sent } = scripted(async (command) => {
      if (!outputs.has(command)) outputs.set(command, await blade.run(`${command} 2>&1`));
      return outputs.get(command);
    });
    whole[topic] = { value: await ivm.read([topic]), commands: sent.map(({ command }) => command) };
  }
  await lab.close();
});

/** Reads a topic with one command's output damaged. Undefined when that is not understood. */
async function readDamaged(topic, pick, damage) {
  const target = whole[topic].commands[pick % whole[topic].commands.length];
  const { ivm } = scripted((command) =>
    command === target ? damage(outputs.get(command)) : (outputs.get(command) ?? ''),
  );
  return ivm.read([topic]).catch((error) => {
    expect(error).toBeInstanceOf(DeviceError);
    expect(error.kind).toBe('not-understood');
  });
}

const place = fc.nat(100_000);
const forAll = (property) =>
  fc.assert(fc.asyncProperty(place, place, fc.string(), property), { seed: 21, numRuns: 60 });

describe.each(MACHINE_TOPICS)('damaged output for %s', (topic) => {
  /** A reading that differs must own that something is left out. */
  const expectErrorOrSame = (reading) => {
    const { gaps = [], ...value } = reading ?? whole[topic].value;
    if (!gaps.some(({ leftOut }) => leftOut)) expect(value).toEqual(whole[topic].value);
  };

  it('is the same with CRLF', () =>
    forAll(async (pick) => {
      expect(await readDamaged(topic, pick, (text) => text.replaceAll('\n', '\r\n'))).toEqual(whole[topic].value);
    }));

  it('is never silently another value when cut within a line', () =>
    forAll(async (pick, at) => {
      const cut = (text) => text.slice(0, 1 + (at % text.length)).trimEnd() || 'x';
      expectErrorOrSame(await readDamaged(topic, pick, cut));
    }));

  it('is never silently another value with a foreign line in it', () =>
    forAll(async (pick, at) => {
      const insert = (text) => {
        const lines = text.split('\n');
        return lines.toSpliced(at % lines.length, 0, 'Das Gerät antwortet nicht.').join('\n');
      };
      expectErrorOrSame(await readDamaged(topic, pick, insert));
    }));

  it('is never silently another value when translated', () =>
    forAll(async (pick) => {
      const reading = await readDamaged(topic, pick, () => 'Keine Ergebnisse gefunden.\n');
      expectErrorOrSame(reading);
      if (reading?.gaps) expect(reading.gaps[0].message).toContain('Keine Ergebnisse');
    }));

  it('is an error or plain JSON, with no NaN, whatever is spliced in', () =>
    forAll(async (pick, at, noise) => {
      const splice = (text) => text.slice(0, at % text.length) + noise + text.slice((at % text.length) + (pick % 7));
      const value = await readDamaged(topic, pick, splice);
      expect(value && JSON.parse(JSON.stringify(value))).toStrictEqual(value);
    }));
});

describe('unusual output', () => {
  const edited = (topic, edit) => scripted((command) => edit(outputs.get(command), command)).ivm.read([topic]);
  const notUnderstood = { kind: 'not-understood' };

  it('may have attributes that are not known', async () => {
    const extend = (text) => text.replaceAll('\n', ',"later_level=a,b"\n');
    for (const topic of ['identity', 'profiles', 'allocations', 'ethernet']) {
      expect(await edited(topic, extend)).toEqual(whole[topic].value);
    }
  });

  it.each(['', 'null', '1e3', '0x20', '-1', '5 12'])('may not have "%s" for a number', async (value) => {
    const edit = (text) => text.replace(/(lpar_id=2,.*desired_mem=)\d+/, `$1${value}`);
    const { profiles, gaps } = await edited('profiles', edit);
    expect(profiles.map(({ id }) => id)).toEqual([1, 3]);
    expect(gaps).toMatchObject([
      { partitionId: 2, leftOut: true, holds: { memory: whole.profiles.value.profiles[1].memory } },
    ]);
  });

  it.each(MACHINE_TOPICS.filter((topic) => !['scsiHosts', 'hostEthernetPorts', 'bootList'].includes(topic)))(
    'may not be silence for %s',
    async (topic) => {
      await expect(edited(topic, () => '')).rejects.toMatchObject(notUnderstood);
    },
  );

  it('may have a state that is not known', async () => {
    const { partitions } = await edited('partitions', (text) =>
      text.replace('aixlinux,Running', 'aixlinux,Migrating - Running'),
    );
    expect(partitions[1]).toMatchObject({ state: 'other', stateText: 'Migrating - Running' });
  });

  it("may lack most of the VIOS's profile", async () => {
    const { profiles } = await edited('profiles', (text, command) =>
      command.includes('prof') ? text.replace(/^.*lpar_id=1,.*$/m, 'name=vios,lpar_id=1,os_type=vioserver') : text,
    );
    const [{ memory, processors }] = whole.profiles.value.profiles;
    expect(profiles[0]).toMatchObject({ id: 1, memory, processors });
  });

  it('may not describe adapters in another language', async () => {
    const edit = (text) => text.replaceAll('Virtual I/O Ethernet Adapter', 'Virtueller E/A-Ethernet-Adapter');
    await expect(edited('network', edit)).rejects.toMatchObject(notUnderstood);
  });

  it('counts an address that is down, on an et interface, or on a VLAN device above a bridge', async () => {
    const rows = ['en1* 1500 192.0.2', 'et6 1492 192.0.2', 'en9 1500 192.0.2'].map((row) => `${row} host 1 0 1 0 0\n`);
    const { network } = await edited('network', (text, command) => {
      if (command.includes('ent9')) return 'base_adapter ent8 VLAN Base Adapter True\n';
      if (command.includes('-type adapter')) return `${text}ent9 Available VLAN\n`;
      return command.includes('lstcpip') ? text + rows.join('') : text;
    });
    expect(network.addressed.toSorted()).toEqual(['ent0', 'ent1', 'ent6', 'ent8', 'ent9']);
  });

  it('gives the sides of the firmware by their markers', async () => {
    const lsfware = 'system:EA350_074 (t) EA350_038 (p) EA350_038 (p)\n';
    expect(await readFrom('firmware', { lsfware })).toEqual({
      temporary: 'EA350_074',
      permanent: 'EA350_038',
      booted: 'EA350_038',
    });
    expect(await readFrom('firmware', { lsfware: 'System Firmware level is EA350_074\n' })).toEqual({
      booted: 'EA350_074',
    });
  });

  it('counts one copy of a mirrored volume, and asks nothing about a file pool', async () => {
    const lssp =
      'Pool Size(mb) Free(mb) Alloc Size(mb) BDs Type\ndata 9000 10 128 1 LVPOOL\nfiles 900 9 128 0 FBPOOL\n';
    const volumes = 'data:\nLV NAME TYPE LPs PPs PVs LV STATE MOUNT POINT\ndb jfs 4 8 2 open/stale N/A\n';
    expect(await readFrom('pools', { lssp, lshwres: 'lpar_id=1\n', 'lsvg -lv data': volumes })).toMatchObject([
      { volumes: [{ name: 'db', sizeMb: 512, copies: 2, system: false }] },
      { kind: 'files', volumes: [] },
    ]);
  });
});
