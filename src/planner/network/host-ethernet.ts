import { unprovenPorts } from '../../model/bridging';
import { listed } from '../../model/lists';
import type { Path } from '../../model/path';
import type { BridgeSpec } from '../../model/spec/system';
import { type HostEthernetPort, portName } from '../../model/vios';
import { addToVios, topic, type ViosContext } from '../core/context';
import type { DraftStep } from '../core/draft';
import type { ViosNetwork } from './vios-network';

// A Host Ethernet Adapter port carries a bridge only once it is promiscuous for the VIOS, and then serves nobody else.
// Nothing that can be read says which port an `entN` is.

interface Bridging {
  readonly label: string;
  readonly spec: BridgeSpec;
  readonly path: Path;
}

function reserve(
  context: ViosContext,
  { label, path }: Bridging,
  port: HostEthernetPort,
  addressed?: string,
): DraftStep[] {
  const { draft, partitions, vios } = context;
  const [name, listing, place] = [
    portName(port),
    topic(context, 'hostEthernetPorts'),
    [...path, 'host_ethernet_ports'],
  ];
  const found = listing.find((other) => portName(other) === name);
  draft.claim(`Host Ethernet Adapter port ${name}`, place);
  if (found?.promiscuousFor === vios.id) return [];
  const users = [...partitions.values()]
    .filter(
      ({ ref, profile }) =>
        profile?.sharedPorts?.includes(name) || (ref.id !== undefined && ref.id === found?.promiscuousFor),
    )
    .map(({ ref }) => ref.name);
  if (!found && listing.length > 0) {
    const remedy = `Use one of (adapter_id/port_group/port): ${listing.map(portName).join(', ')}.`;
    draft.problem('unknown-reference', place, `The machine has no Host Ethernet Adapter port ${name}.`, remedy);
  } else if (users.length > 0 || found?.promiscuousFor) {
    const message = `Port ${name} serves ${users.length > 0 ? listed(users) : 'another partition'}, and a bridge needs it for the VIOS alone.`;
    draft.problem('adapter-in-use', place, message, 'Use another adapter, or take the port from that partition.');
  }
  const step = addToVios(
    context,
    { action: 'port.reserve', port },
    {
      target: label,
      part: name,
      path,
      summary: `Make Host Ethernet Adapter port ${name} promiscuous for the VIOS`,
      intent: { reason: addressed && `while ${addressed} has the management address` },
    },
  );
  return [step];
}

/** The steps that make a bridge's ports ready, and the adapters that may not be ready after them. */
export function preparePorts(
  context: ViosContext,
  network: ViosNetwork,
  bridging: Bridging,
): { steps: DraftStep[]; doubtful: string[] } {
  const { spec } = bridging;
  const adapters = unprovenPorts(network.devices, spec);
  if (adapters.length === 0) return { steps: [], doubtful: [] };
  const listing = topic(context, 'hostEthernetPorts');
  const declared = adapters.flatMap((adapter): HostEthernetPort[] => {
    const port = spec.host_ethernet_ports?.[adapter];
    return port ? [{ adapterId: port.adapter_id, group: port.port_group, port: port.port }] : [];
  });
  const takesAll = declared.length < adapters.length && listing.length === adapters.length;
  const ports = takesAll ? listing.map(({ adapterId, group, port }) => ({ adapterId, group, port })) : declared;
  const addressed = adapters.map((adapter) => network.linkOf(adapter)).find((link) => network.hasAddress(link));
  const steps = ports.flatMap((port) => reserve(context, bridging, port, addressed));

  const willBeReady = (port: (typeof listing)[number]): boolean =>
    port.promiscuousFor === context.vios.id || ports.some((own) => portName(own) === portName(port));
  const allReady = listing.length > 0 && listing.every(willBeReady);
  return { steps, doubtful: allReady ? [] : adapters.filter((adapter) => !spec.host_ethernet_ports?.[adapter]) };
}

/** A bridge that fails on its port only stays Defined, unless an address was on its way to it. */
export function reportDoubt({ draft }: ViosContext, path: Path, doubtful: readonly string[], addressed?: string): void {
  if (doubtful.length === 0) return;
  const message = `A Host Ethernet Adapter port must be promiscuous to be bridged, and ${listed(doubtful)} may not be.`;
  const remedy = 'Declare which port each is under host_ethernet_ports.';
  if (addressed === undefined) draft.warn('not-checked', path, message, remedy);
  else
    draft.problem(
      'management-bridge',
      path,
      `${message} If the bridge fails, ${addressed} may lose its address.`,
      remedy,
    );
}
