import { Construct } from 'constructs';
import type { NetworkBootOptions } from './generated/options';
import type { OpticalDrive } from './media';
import { holderOf, reject } from './scope';
import type { VirtualDisk } from './virtual-disk';

/** The network, with fixed addresses. Both lists of a partition share them. */
export interface NetworkBootDevice {
  /** Addresses to boot with. */
  readonly network: NetworkBootOptions;
}

/**
 * In NVRAM: a disk or its name, `network`, `optical`, or an Open Firmware path.
 * Through the management module: `network`, `optical`, or `disk0` to `disk3`.
 */
export type BootDevice = VirtualDisk | OpticalDrive | NetworkBootDevice | string;

export interface BootOrderProps {
  /** Devices in the order in which they are tried. */
  readonly devices: readonly BootDevice[];
  /** Which list of NVRAM this is. Default: `normal`. */
  readonly list?: 'normal' | 'service';
  /**
   * Where it is set: through the management module, or in NVRAM through the operating system, which needs `guest`.
   * Default: `amm` for the normal list of a system, unless it has `guest` and no `blade`; otherwise `nvram`.
   */
  readonly through?: 'amm' | 'nvram';
}

const hasAddresses = (device: BootDevice): device is NetworkBootDevice =>
  typeof device === 'object' && device !== null && 'network' in device;

/** The boot order of the Partition or PowerSystem around it. */
export class BootOrder extends Construct {
  constructor(scope: Construct, id: string, { devices, list = 'normal', through, ...others }: BootOrderProps) {
    super(scope, id);
    const { declaration, path, kind } = holderOf(this, 'partitions', 'system');
    const fitsModule = kind === 'system' && list === 'normal';
    const onlyGuest = ({ guest, blade }: Record<string, unknown>): boolean => Boolean(guest && !blade);
    const route = through ?? (fitsModule && !onlyGuest(declaration.spec()) ? 'amm' : 'nvram');

    const given: readonly BootDevice[] = Array.isArray(devices) ? devices : [];
    const network = given.find(hasAddresses)?.network;
    const entries = Array.isArray(devices) ? given.map((it) => (hasAddresses(it) ? 'network' : it)) : devices;
    const field = list === 'service' ? 'service_boot_order' : 'boot_order';
    declaration.place(this, route === 'amm' ? ['blade', 'boot_order'] : [...path, 'guest', field], entries);
    if (network && route !== 'amm') {
      declaration.add({ source: this, path: [...path, 'guest', 'network_boot'], props: network, shared: true });
    }

    const rules: [broken: unknown, message: string][] = [
      [devices === undefined, '"devices" is required. List them in the order in which they are tried.'],
      [Object.keys(others).length, `There is no prop "${Object.keys(others)[0]}". Use devices, list and through.`],
      [!['normal', 'service'].includes(list), `list: "${list}" is not one of the choices. Use normal or service.`],
      [!['amm', 'nvram'].includes(route), `through: "${route}" is not one of the choices. Use amm or nvram.`],
      [route === 'amm' && !fitsModule, 'The management module keeps only the normal list of a blade. Use nvram.'],
      [route === 'amm' && network, 'The management module keeps no addresses. Write "network", or use nvram.'],
    ];
    for (const [broken, message] of rules) if (broken) reject(this, message);
  }
}
