import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { firmwareImage } from '../../src/simulator';
import { startRig } from '../support/rig';
import { disk, running } from '../support/use-rig';

const QUICK = { stopMs: 1, startMs: 1, resizeMs: 1, bladePowerMs: 1, rebootMs: 150, flashMs: 1 };
const allow = ['restart', 'outage', 'downgrade', 'data-loss:hdisk2', 'data-loss:hdisk3', 'data-loss:hdisk4'];
const library = (images) => ({ pool: 'rootvg', size_gb: 3, images });
const iso = { file: '/home/padmin/install.iso', on_remove: 'delete' };
const onDisk = (name) => ({
  storage_pools: { data: { physical_volumes: [name] } },
  partitions: { a: running(256) },
  virtual_disks: { a_root: disk(2, 'a'), a_data: disk(1, 'a') },
});

/** Between them these plans use every kind of step that changes a device. `from` is applied first, with no fault. */
export const SCENARIOS = {
  partitions: {
    from: {
      storage_pools: { data: { physical_volumes: ['hdisk1'] }, old: { physical_volumes: ['hdisk2'] } },
      partitions: { a: running(1024), b: running(512), before: running(256), gone: running(256) },
      virtual_disks: {
        grows: disk(1, 'a'),
        moves: disk(1, 'a'),
        kept: disk(1, 'gone'),
        deleted: disk(1, 'gone', { pool: 'old', on_remove: 'delete' }),
      },
    },
    to: {
      storage_pools: { data: { physical_volumes: ['hdisk1', 'hdisk3'] }, fresh: { physical_volumes: ['hdisk4'] } },
      partitions: {
        a: running(4096),
        b: running(768, { networks: [{ vlan: 2 }] }),
        after: running(256, { renamed_from: 'before' }),
        made: running(256),
      },
      virtual_disks: { grows: disk(3, 'a'), moves: disk(1, 'b'), made_root: disk(1, 'made', { pool: 'fresh' }) },
    },
    keeps: ['grows', 'moves', 'kept'],
  },
  'boot disk': {
    afterRelease1: true,
    from: {
      storage_pools: { data: { physical_volumes: ['hdisk1'] } },
      partitions: { a: running(256) },
      virtual_disks: { a_data: disk(1, 'a'), a_root: disk(1, 'a') },
    },
    async prepare({ blade }) {
      await blade.run('ioscli rmvdev -vdev a_data');
      blade.pulledDisks.length = 0;
    },
    to: {
      storage_pools: { data: { physical_volumes: ['hdisk1'] } },
      partitions: { a: running(256) },
      virtual_disks: { a_new: disk(1, 'a') },
    },
    keeps: ['a_data', 'a_root'],
  },
  mirror: {
    afterRelease1: true,
    to: {
      storage_pools: { rootvg: { physical_volumes: ['hdisk0', 'hdisk1'], mirrored: true } },
      media_library: library({}),
    },
    keeps: ['hd4'],
  },
  'disk of a mirror': {
    afterRelease1: true,
    from: { storage_pools: { rootvg: { physical_volumes: ['hdisk0', 'hdisk1'], mirrored: true } } },
    to: { storage_pools: { rootvg: { physical_volumes: ['hdisk2', 'hdisk1'], mirrored: true } } },
    keeps: ['hd4'],
  },
  'disk of a pool': {
    afterRelease1: true,
    from: onDisk('hdisk1'),
    // The first move is cut short, so that there is one to finish and one to make.
    async prepare(rig) {
      rig.blade.timings.copyMs = 50;
      rig.lab.inject({ kind: 'drop', when: 'during', command: /migratepv/ });
      assert.equal((await rig.apply({ allow, ...onDisk('hdisk2') })).status, 'failed');
      rig.blade.timings.copyMs = 0;
    },
    to: onDisk('hdisk2'),
    keeps: ['a_root', 'a_data'],
  },
  SAN: {
    afterRelease1: true,
    async prepare(rig) {
      rig.blade.addSanDisk({ uniqueId: 'a new SAN disk' });
      const fibre_channel = { moved: { port: 'fcs0' }, gone: { port: 'fcs0' } };
      await rig.converge({ partitions: { a: running(256, { fibre_channel }), b: running(256, { fibre_channel }) } });
    },
    to: {
      allow: [...allow, 'data-loss:a'],
      partitions: {
        a: running(256, { fibre_channel: { moved: { port: 'fcs1' } } }),
        b: running(256, { fibre_channel: { moved: { port: 'fcs0' }, gone: { port: 'fcs0' }, made: { port: 'fcs1' } } }),
      },
      virtual_disks: { san: { unique_id: 'a new SAN disk', partition: 'b' } },
    },
  },
  'Defined disk': {
    afterRelease1: true,
    from: onDisk('hdisk1'),
    prepare: ({ blade }) => Object.assign(blade.vhosts[0].targets[0], { defined: true }),
    to: onDisk('hdisk1'),
  },
  'Host Ethernet': {
    afterRelease1: true,
    lab: { hostEthernet: true },
    to: {
      sea_bridges: {
        lan: {
          vlan: 2,
          adapter: 'ent1',
          host_ethernet_ports: { ent1: { adapter_id: '23000000', port_group: 1, port: 1 } },
        },
      },
    },
  },
  bridges: {
    from: {
      sea_bridges: {
        lan: { vlan: 2, link_aggregation: { adapters: ['ent1', 'ent6'] } },
        san: { vlan: 3, adapter: 'ent7', tagged_vlans: [10] },
      },
    },
    to: {
      sea_bridges: {
        lan: { vlan: 2, link_aggregation: { adapters: ['ent6', 'ent8'] } },
        san: { vlan: 3, adapter: 'ent7', tagged_vlans: [11] },
      },
    },
  },
  media: {
    from: {
      memory_pool: { size_mb: 512, paging_pool: 'rootvg' },
      media_library: library({ old: iso }),
      partitions: { a: running(256, { optical: { media: 'old' } }) },
    },
    to: {
      memory_pool: { size_mb: 1024, paging_pool: 'rootvg' },
      media_library: library({ fresh: iso }),
      partitions: { a: running(256, { optical: { media: 'fresh' } }) },
    },
  },
  'first media': {
    from: { partitions: { a: running(256, { guest: {} }) } },
    to: {
      memory_pool: { size_mb: 512, paging_pool: 'rootvg' },
      media_library: library({}),
      partitions: { a: running(256, { optical: {}, guest: { boot_order: ['optical'], smt: 2 } }) },
    },
  },
  clones: {
    afterRelease1: true,
    from: { virtual_disks: { golden: disk(1, undefined, { pool: 'rootvg' }) } },
    to({ lab }) {
      const local_file = join(lab.dir, 'disk.raw');
      writeFileSync(local_file, 'a system');
      const filled = (image) => disk(1, 'a', { pool: 'rootvg', image });
      return {
        partitions: { a: running(256) },
        virtual_disks: { a_root: filled({ volume: 'golden' }), a_tools: filled({ local_file }) },
      };
    },
    keeps: ['golden'],
  },
  'first boot': {
    afterRelease1: true,
    from: { media_library: library({}), partitions: { b: running(256, { first_boot: {} }) } },
    to({ lab }) {
      const local_file = join(lab.dir, 'dvd.iso');
      writeFileSync(local_file, 'an installer');
      return {
        media_library: library({ dvd: { local_file } }),
        partitions: { a: running(256, { first_boot: {} }), b: running(256) },
      };
    },
  },
  'network install': {
    afterRelease1: true,
    to: {
      // An install whose outcome is unknown is made again only with this.
      allow: ['data-loss:a_root'],
      partitions: {
        a: running(256, { networks: [{ vlan: 2 }], network_install: { server: '192.0.2.10', client: '192.0.2.21' } }),
      },
      virtual_disks: { a_root: disk(1, 'a', { pool: 'rootvg' }) },
    },
  },
  firmware: {
    from: {
      memory_pool: { size_mb: 512, paging_pool: 'rootvg' },
      partitions: { a: running(256, { auto_start: true }) },
    },
    to: {
      firmware: { level: 'AA730_165', image: '/home/padmin/01AA730_165_035.img', commit: true },
      vios: { level: '2.2.6.10', image: '/home/padmin/update' },
      partitions: { a: running(256, { auto_start: true }) },
    },
  },
  bystanders: {
    afterRelease1: true,
    bystanders: true,
    from: { partitions: { a: running(256, { auto_start: true }) } },
    to: {
      firmware: { level: 'AA730_165', image: '/home/padmin/01AA730_165_035.img', commit: true },
      vios: { level: '2.2.6.10', image: '/home/padmin/update' },
      partitions: { a: { memory_mb: 256, max_memory_mb: 2048 } },
    },
  },
  upload: {
    to({ lab }) {
      const local_image = join(lab.dir, '01AA730_170_035.img');
      writeFileSync(local_image, firmwareImage('AA730_170'));
      return { firmware: { level: 'AA730_170', local_image } };
    },
  },
  reject: {
    prepare: ({ blade }) => Object.assign(blade.firmware, { temporary: 'AA730_165', bootedSide: 'permanent' }),
    to: { firmware: { level: 'AA730_159' } },
  },
  'flash from Linux': {
    lab: { osBays: [1], guests: [] },
    to: { firmware: { level: 'AA730_165', image: '/root/01AA730_165_035.img', commit: true } },
  },
  'power on': {
    prepare: ({ blade }) => blade.powerOff(),
    to: { blade: { power: 'running', boot_order: ['network'], name: 'one', identify: true } },
  },
  'power off': { to: { blade: { power: 'stopped' } } },
  'serial over LAN': { afterRelease1: true, to: { blade: { serial_over_lan: false } } },
  'two modules': {
    // Release 1 flashed the standby itself, so its plan for this is stale.
    afterRelease1: true,
    chassis: true,
    to: { firmware: { level: 'BPET68N', image: 'tftp://192.0.2.9/CNETCMUS.pkt' } },
  },
  chassis: {
    chassis: true,
    prepare: ({ lab }) => lab.chassis[0].modules.pop(),
    to: {
      firmware: { level: 'BPET68N', image: 'tftp://192.0.2.9/CNETCMUS.pkt' },
      serial_over_lan: false,
      media_tray: 1,
      io_modules: { 1: { external_management: true } },
    },
  },
};

/** Partitions that nothing declares: one that runs with an image in its drive, and a stopped one with auto start. */
async function addBystanders(rig) {
  const { owned, identities } = rig;
  const partitions = { busy: running(256, { optical: { media: 'kept' } }), idle: { memory_mb: 256, auto_start: true } };
  await rig.converge(rig.system({ partitions, media_library: library({ kept: iso }) }));
  Object.assign(rig, { owned, identities });
}

export async function setUp({ lab, from, prepare, chassis, to, bystanders }) {
  const rig = await startRig({ model: 'ps700', guests: ['a'], timings: QUICK, ...lab });
  for (let count = 0; count < 3; count++) {
    rig.blade.addDisk();
    rig.blade.addAdapter();
  }
  rig.blade.vios.lsfwareForm = 'three-level';
  rig.lab.chassis[0].serialOverLan = true;
  if (from) await rig.converge({ allow, ...from });
  if (bystanders) await addBystanders(rig);
  await prepare?.(rig);
  const spec = { allow, ...(typeof to === 'function' ? to(rig) : to) };
  const declared = () => (chassis ? rig.chassis(spec) : spec);
  return { rig, declared, allow };
}
