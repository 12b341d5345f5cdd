// What a person does on the machine, outside lparform, and what the lab then shows.
import { vi } from 'vitest';
import { useRig } from '../support/use-rig';

const reaches = (blade, name, state) =>
  vi.waitUntil(() => blade.partition(name).state === state, { interval: 5, timeout: 5000 });

export async function start(blade, name) {
  await blade.run(`chsysstate -r lpar -o on -n ${name}`);
  await reaches(blade, name, 'Running');
}

export async function remove(blade, name) {
  await blade.tryRun(`chsysstate -r lpar -o shutdown --immed -n ${name}`);
  await reaches(blade, name, 'Not Activated');
  await blade.run(`rmsyscfg -r lpar -n ${name}`);
}

/** A running partition on VLAN 2. */
export async function create(blade, name, id) {
  const record = `name=${name},lpar_id=${id},lpar_env=aixlinux,min_mem=128,desired_mem=256,max_mem=256`;
  await blade.run(`mksyscfg -r lpar -i "${record},virtual_eth_adapters=4/0/2//0/0"`);
  await start(blade, name);
}

export async function replacePartition(blade, name, id = 9) {
  await remove(blade, name);
  await create(blade, name, id);
}

export const rename = (blade, from, to) => blade.run(`chsyscfg -r lpar -i name=${from},new_name=${to}`);

const vhostOf = (blade, name) => blade.vhosts.find(({ partitionId }) => partitionId === blade.partition(name).id);

export const map = (blade, disk, partition) =>
  blade.run(`ioscli mkvdev -vdev ${disk} -vadapter ${vhostOf(blade, partition).name}`);

export function unmap(blade, disk) {
  const { name } = blade.vhosts.flatMap(({ targets }) => targets).find(({ backing }) => backing === disk);
  return blade.run(`ioscli rmvdev -vtd ${name}`);
}

/** The new volume has the same size and, unless `sameId`, another lvid. */
export async function replaceVolume(blade, name, { sameId = false, size = '1G' } = {}) {
  await blade.run(`ioscli rmbdsp -sp data -bd ${name}`);
  if (!sameId) await blade.run('ioscli mklv -lv filler data 1');
  await blade.run(`ioscli mklv -lv ${name} data ${size}`);
}

/** What a partition has at each LUN, as `81 web_root`. */
export const lunsOf = (blade, name) =>
  vhostOf(blade, name)
    .targets.map(({ lun, backing }) => `${lun.slice(2, 4)} ${backing}`.trim())
    .sort();

/** The harms that lparform did. */
export const harmsOf = (blade) =>
  blade.harms.filter(({ outside }) => !outside).map(({ kind, victim }) => `${kind} ${victim}`);

export const words = (problems) => problems.map(({ message, remedy }) => `${message} ${remedy}`).join('\n');

/** A rig on which `before(pattern, act)` lets a person act once, as the next step with such an id begins. */
export async function useSharedRig(options = {}) {
  let pending = null;
  let due = null;
  const onEvent = ({ type, step }) => {
    if (type === 'step-started' && pending?.pattern.test(step.id)) [due, pending] = [pending.act, null];
  };
  const rig = await useRig({ onEvent, ...options });
  rig.lab.intercept(async () => {
    const act = due;
    due = null;
    await act?.();
  });
  return Object.assign(rig, {
    before(pattern, act) {
      pending = { pattern, act };
    },
  });
}
