import type { BootListName, BootState } from '../../model/guest';
import { unexpected } from './obstacles';
import { present } from './values';

export type Adapter = BootState['adapters'][number];

export const BOOT_VARIABLES: Readonly<Record<BootListName, string>> = { normal: 'boot-device', service: 'diag-device' };

export const HIDDEN_PASSWORD = 'chappw=***';

/** The entries of a boot variable. The arguments of an iSCSI path can hold passwords, which go no further. */
export function splitBootList(source: string, stored: string): string[] {
  const text = stored.replace(/chappw=[^,\s]*/gi, HIDDEN_PASSWORD).trim();
  if (/[^ -~]/.test(text)) throw unexpected(source, text);
  return text.split(' ').filter((entry) => entry !== '');
}

/** A virtual adapter's slot is the low 16 bits of its unit address. */
export function adapterAt(kind: Adapter['kind'], path: string): Adapter {
  const address = /^\/vdevice\/[^/@]+@([0-9a-f]{1,8})(?:\/|$)/i.exec(path)?.[1];
  return present({ kind, path, slot: address ? Number.parseInt(address, 16) & 0xffff : undefined });
}

export function inSlotOrder(adapters: readonly Adapter[]): Adapter[] {
  const rank = ({ slot }: Adapter): number => slot ?? 0x10000;
  return [...adapters].sort((a, b) => rank(a) - rank(b) || (a.path < b.path ? -1 : 1));
}
