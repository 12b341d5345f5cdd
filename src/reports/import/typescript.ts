import { isDeepStrictEqual } from 'node:util';
import type { Adoption } from '../../model/adoption';
import type { ConnectionSpec } from '../../model/spec/connection';
import type { NetworkSpec, PartitionSpec } from '../../model/spec/partition';
import type { DiskSpec, SystemSpec } from '../../model/spec/system';
import { commentOn, openingComment } from './adoption';
import { Names, Program, type Reference } from './program';

/** Writes the constructs within one system, each after those that it refers to. */
class SystemWriter {
  private readonly pools = new Map<string, Reference>();
  private readonly bridges = new Map<number, Reference>();
  private readonly images = new Map<string, Reference>();

  constructor(
    private readonly program: Program,
    private readonly system: Reference,
    private readonly spec: SystemSpec,
  ) {}

  write(): void {
    const { program, system, spec } = this;
    if (spec.firmware) program.part('Firmware', system, 'firmware', spec.firmware);
    for (const [name, pool] of Object.entries(spec.storage_pools ?? {})) {
      this.pools.set(name, program.named('StoragePool', system, name, pool));
    }
    for (const [name, bridge] of Object.entries(spec.sea_bridges ?? {})) {
      this.bridges.set(bridge.vlan, program.named('SeaBridge', system, name, bridge));
    }
    if (spec.memory_pool) {
      const paging_pool = this.pool(spec.memory_pool.paging_pool);
      program.part('MemoryPool', system, 'memory', { ...spec.memory_pool, paging_pool });
    }
    if (spec.media_library) {
      const { images = {}, pool, size_gb } = spec.media_library;
      const library = program.part('MediaLibrary', system, 'library', { pool: this.pool(pool), size_gb });
      for (const [name, image] of Object.entries(images)) {
        this.images.set(name, program.named('IsoImage', library, name, image));
      }
    }
    this.disks(undefined);
    for (const [name, partition] of Object.entries(spec.partitions ?? {})) this.partition(name, partition);
  }

  /** rootvg is never declared, and goes by its name. */
  private pool(name: string | undefined): Reference | string | undefined {
    return (name !== undefined && this.pools.get(name)) || name;
  }

  private network({ vlan, ...rest }: NetworkSpec): object {
    const bridge = this.bridges.get(vlan);
    if (!bridge) return { vlan, ...rest };
    return Object.keys(rest).length > 0 ? { bridge, ...rest } : bridge;
  }

  private disks(owner: string | undefined, partition?: Reference): Map<string, Reference> {
    const own = Object.entries(this.spec.virtual_disks ?? {}).filter(([, disk]) => disk.partition === owner);
    const write = (name: string, disk: DiskSpec): Reference =>
      this.program.named('VirtualDisk', this.system, name, { ...disk, pool: this.pool(disk.pool), partition });
    return new Map(own.map(([name, disk]) => [name, write(name, disk)]));
  }

  private partition(name: string, { optical, guest, ...spec }: PartitionSpec): void {
    const { program } = this;
    const { boot_order, service_boot_order, ...login } = guest ?? {};
    program.paragraph();
    const partition = program.named('Partition', this.system, name, {
      ...spec,
      networks: spec.networks?.map((network) => this.network(network)),
      guest: guest && login,
    });
    const disks = this.disks(name, partition);
    if (optical) {
      const media = optical.media && (this.images.get(optical.media) ?? optical.media);
      program.part('OpticalDrive', partition, 'drive', { media });
    }
    const devices = (order: string[]): unknown[] => order.map((device) => disks.get(device) ?? device);
    if (boot_order) program.part('BootOrder', partition, 'boot', { devices: devices(boot_order) });
    if (service_boot_order) {
      program.part('BootOrder', partition, 'service-boot', { list: 'service', devices: devices(service_boot_order) });
    }
  }
}

export function renderTypescript(adoption: Adoption): string {
  const { version: _version, chassis = {}, systems = {}, credentials = {}, ...settings } = adoption.spec;
  const program = new Program();
  program.part('LparformProvider', program.stack, 'lparform', { ...settings, credentials: new Names(credentials) });

  const modules: { amm: ConnectionSpec; chassis: Reference }[] = [];
  for (const [name, { firmware, ...spec }] of Object.entries(chassis)) {
    program.paragraph(commentOn(adoption, ['chassis', name]));
    const made = program.named('Chassis', program.stack, name, spec);
    if (firmware) program.part('Firmware', made, 'firmware', firmware);
    modules.push({ amm: spec.amm, chassis: made });
  }

  for (const [name, spec] of Object.entries(systems)) {
    const { ivm, guest, vios, blade } = spec;
    const home = modules.find(({ amm }) => isDeepStrictEqual(amm, blade?.amm));
    const seat = home ? { chassis: home.chassis, ...blade, amm: undefined } : blade;
    program.paragraph(commentOn(adoption, ['systems', name]));
    const system = program.named('PowerSystem', program.stack, name, { ivm, blade: seat, guest, vios });
    new SystemWriter(program, system, spec).write();
  }
  return program.render(openingComment(adoption));
}
