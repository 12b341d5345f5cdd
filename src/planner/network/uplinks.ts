import { isDefinedText } from '../../model/faults';
import { listed } from '../../model/lists';
import type { Path } from '../../model/path';
import { adaptersOf, type BridgeSpec } from '../../model/spec/system';
import { addToVios, type ViosContext } from '../core/context';
import type { DraftStep, MaybeStep } from '../core/draft';
import { aggregationOf, type ViosNetwork } from './vios-network';

/** Frees and builds the physical side of bridges. */
export class Uplinks {
  /** By device: the step that removes the bridge on it. */
  readonly released = new Map<string, DraftStep>();
  private readonly dissolved = new Map<string, DraftStep>();

  constructor(
    private readonly context: ViosContext,
    private readonly network: ViosNetwork,
  ) {}

  dissolve(device: string, path: Path): DraftStep {
    const step =
      this.dissolved.get(device) ??
      addToVios(
        this.context,
        { action: 'aggregation.remove', device },
        {
          target: device,
          path,
          summary: `Remove the unbridged aggregation ${device}`,
          changes: [{ path, before: this.network.linkFields(device) }],
          after: [this.released.get(device)],
        },
      );
    this.dissolved.set(device, step);
    return step;
  }

  private refuseAdapter(adapter: string, path: Path): void {
    const remedy = `Use one of: ${this.network.devices.physicalAdapters.join(', ')}.`;
    const message = this.network.isDefined(adapter)
      ? isDefinedText(adapter)
      : `The VIOS has no physical adapter ${adapter}`;
    this.context.draft.problem('unknown-reference', path, `${message}.`, remedy);
  }

  /** For a bridge that is to be made available: a Defined adapter may come back with it, but not one that is gone. */
  refuseAbsent(spec: BridgeSpec, path: Path): void {
    const { physicalAdapters, defined } = this.network.devices;
    for (const adapter of adaptersOf(spec).filter((name) => ![...physicalAdapters, ...defined].includes(name)))
      this.refuseAdapter(adapter, [...path, spec.adapter ? 'adapter' : 'link_aggregation']);
  }

  private isAvailable(adapter: string, path: Path): boolean {
    const { draft } = this.context;
    const { physicalAdapters, bridges } = this.network.devices;
    const link = this.network.linkOf(adapter);
    const holder = bridges.find(({ backing }) => backing === link);
    if (!physicalAdapters.includes(adapter)) {
      this.refuseAdapter(adapter, path);
    } else if (holder && !this.released.has(link)) {
      const message = `${adapter} belongs to bridge ${holder.name} on VLAN ${holder.vlan}, which stays.`;
      draft.problem('adapter-in-use', path, message, 'Use a free adapter, or declare that VLAN to adopt the bridge.');
    } else return true;
    return false;
  }

  /**
   * The steps after which the link exists and is free, and the device on it that has an address. `movable` is false
   * when that device cannot stay as it is under the bridge. `ports` are the steps that make its ports ready.
   */
  prepare(
    spec: BridgeSpec,
    path: Path,
    ports: readonly DraftStep[],
  ): { ready: MaybeStep[]; addressed?: string; movable: boolean } {
    const adapters = adaptersOf(spec).filter((adapter) =>
      this.isAvailable(adapter, [...path, spec.adapter ? 'adapter' : 'link_aggregation']),
    );
    const links = [...new Set(adapters.map((adapter) => this.network.linkOf(adapter)))];
    const addressed = links.find((link) => this.network.hasAddress(link));
    const [link] = links;
    const works = link !== undefined && !this.dissolved.has(link) && !this.network.isDefined(link);
    if (works && links.length === 1 && this.network.isLink(link, spec)) {
      return { ready: [this.released.get(link)], addressed, movable: true };
    }
    const ready = links.map((old) =>
      this.network.aggregation(old) ? this.dissolve(old, path) : this.released.get(old),
    );
    if (!spec.link_aggregation) return { ready, addressed, movable: false };
    const aggregation = aggregationOf(spec.link_aggregation);
    const step = addToVios(
      this.context,
      { action: 'aggregation.create', aggregation },
      {
        target: aggregation.adapters.join('+'),
        path,
        summary: `Aggregate ${listed(aggregation.adapters)} (${aggregation.mode})`,
        changes: [{ path: [...path, 'link_aggregation'], after: spec.link_aggregation }],
        after: [...ready, ...ports],
      },
    );
    return { ready: [step], addressed, movable: false };
  }
}
