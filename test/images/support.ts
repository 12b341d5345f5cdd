import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DATA, disk, running, useRig } from '../support/use-rig';

export const LIBRARY = { pool: 'rootvg', size_gb: 1 };
export const SECRET = 'hunter2-in-user-data';
export const USER_DATA = `#cloud-config\npassword: ${SECRET}\n`;

export const sha256 = (data) => createHash('sha256').update(data).digest('hex');

export function localFile({ lab }, name, data) {
  writeFileSync(join(lab.dir, name), data);
  return join(lab.dir, name);
}

const HOME = '/home/padmin';
export const uploads = ({ files }) => files.list(HOME).filter((name) => name.includes('upload'));
export const recordPath = ({ files }) => `${HOME}/${files.list(HOME).find((name) => name.endsWith('.jsonl'))}`;
export const hasRecord = ({ files }) => files.list(HOME).some((name) => name.endsWith('.jsonl'));
export const discs = ({ media }) => media.map(({ name }) => name);

/** Makes every debt on the machine a month old. */
export function ageDebts(blade) {
  const old = new Date(Date.now() - 30 * 86_400_000).toISOString().replace(/\.\d+/, '');
  const text = blade.files.read(recordPath(blade)).toString();
  blade.files.put(recordPath(blade), text.replace(/"at":"[^"]*"/g, `"at":"${old}"`));
}

/** What a partition is given, in the order of its LUNs. */
export function devicesOf(blade, name) {
  const { targets } = blade.vhosts.find(({ partitionId }) => partitionId === blade.partition(name).id);
  return targets.toSorted((a, b) => a.lun.localeCompare(b.lun)).map(({ backing }) => backing);
}

/** Does something once, just before the first command that matches. */
export function before({ lab }, pattern, action) {
  const remove = lab.intercept(async ({ command }) => {
    if (!pattern.test(command)) return;
    remove();
    await action();
  });
}

/** A rig with the unmapped volume `golden`, and a declaration that clones it for `web`. */
export async function withGolden(options = {}) {
  const rig = await useRig(options);
  await rig.converge({ storage_pools: DATA });
  await rig.blade.run('ioscli mkbdsp -sp data 1G -bd golden');
  const spec = {
    storage_pools: DATA,
    partitions: { web: running(256) },
    virtual_disks: { web_root: disk(2, 'web', { image: { volume: 'golden' } }) },
  };
  return { rig, blade: rig.blade, spec };
}
