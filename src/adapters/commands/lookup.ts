import type { PartitionRef } from '../../model/operations';
import type { MachineView } from '../../model/readings';
import type { ScsiHost } from '../../model/vios';

/** Finds the names that the machine chose. One that the view lacks gets a placeholder and is noted in `missing`. */
export class Lookup {
  readonly missing: string[] = [];

  constructor(readonly view: MachineView) {}

  need<T>(value: T | undefined, what: string): T | string {
    if (value !== undefined) return value;
    this.missing.push(what);
    return `<${what}>`;
  }

  findId({ id, name }: PartitionRef): number | undefined {
    return id ?? this.view.partitions?.find((partition) => partition.name === name)?.id;
  }

  id(partition: PartitionRef): number | string {
    return this.need(this.findId(partition), `id of ${partition.name}`);
  }

  viosId(): number | string {
    return this.need(this.view.viosId, 'id of the VIOS');
  }

  findHosts(partition: PartitionRef): ScsiHost[] {
    const id = this.findId(partition);
    return this.view.scsiHosts?.filter((host) => host.partitionId === id) ?? [];
  }

  vhost(partition: PartitionRef): string {
    return this.need(this.findHosts(partition)[0]?.name, `vhost of ${partition.name}`);
  }

  trunk(slot: number): string {
    const adapter = this.view.network?.virtualAdapters.find((candidate) => candidate.slot === slot);
    return this.need(adapter?.name, `adapter in slot ${slot}`);
  }

  aggregation(member: string): string {
    const aggregation = this.view.network?.aggregations.find(({ adapters }) => adapters.includes(member));
    return this.need(aggregation?.name, `aggregation of ${member}`);
  }
}
