import { pick } from './arbitraries';

const defined = (value) => JSON.parse(JSON.stringify(value));

const NEWER = {
  js21: { firmware: 'mb-240.470.014_anyos_ppc64.img', level: 'MB240_470_014', vios: '1.5.2.6' },
  ps700: { firmware: '01AA730_165_035.img', level: 'AA730_165', vios: '2.2.6.10' },
};

/** Mends the references in a random draw, so that it is a valid declaration. */
function assemble(draw) {
  const { partitions, disks, wholeDisks, volumes, spare, bridges, adapters, vlans, poolMb, paging, viosMb } =
    defined(draw);
  const earlierNames = new Set(Object.keys(partitions));
  for (const [name, spec] of Object.entries(partitions)) {
    spec.start_after &&= spec.start_after.filter((other) => other < name && other in partitions);
    if (earlierNames.has(spec.renamed_from)) spec.renamed_from = undefined;
    else if (spec.renamed_from) earlierNames.add(spec.renamed_from);
    if (spec.memory_mode === 'shared' && (!poolMb || spec.dedicated_processors)) spec.memory_mode = undefined;
  }
  const owner = (name) => (name in partitions ? name : undefined);
  const virtual_disks = Object.fromEntries(
    Object.entries(disks).map(([name, spec]) => [name, { ...spec, pool: 'main', partition: owner(spec.partition) }]),
  );
  for (const [physical_volume, partition] of Object.entries(wholeDisks)) {
    if (![...volumes, spare].includes(physical_volume))
      virtual_disks[`whole${physical_volume.at(-1)}`] = { physical_volume, partition: owner(partition) };
  }
  const tagged = new Set();
  const sea_bridges = Object.fromEntries(
    Object.entries(bridges).map(([name, { width, tagged_vlans }]) => {
      const own = adapters.splice(0, width);
      const link = width === 1 ? { adapter: own[0] } : { link_aggregation: { adapters: own } };
      return [
        name,
        {
          ...link,
          vlan: vlans.pop(),
          tagged_vlans: tagged_vlans?.filter((tag) => !tagged.has(tag) && tagged.add(tag)),
        },
      ];
    }),
  );
  const pooled = Object.keys(disks).length > 0 || (poolMb && paging === 'main');
  const images = { installer: { file: '/home/padmin/install.iso', on_remove: 'delete' } };
  const loads = Object.values(partitions).some(({ optical }) => optical?.media);
  return defined({
    partitions,
    virtual_disks,
    sea_bridges,
    storage_pools: {
      main: pooled ? { physical_volumes: volumes } : undefined,
      spare: spare && !volumes.includes(spare) ? { physical_volumes: [spare] } : undefined,
    },
    memory_pool: poolMb && { size_mb: poolMb, paging_pool: paging },
    media_library: loads ? { pool: 'rootvg', size_gb: 2, images } : undefined,
    vios: viosMb && { memory_mb: viosMb },
  });
}

function handedOver(parts, earlier, [giver, taker]) {
  const holders = Object.values(earlier.disks).flatMap((disk) => disk?.partition ?? []);
  const from = pick(holders, giver);
  const to = pick(
    Object.keys(defined(parts.partitions)).filter((name) => name !== from),
    taker,
  );
  const [disks, wholeDisks] = [{ ...parts.disks }, { ...parts.wholeDisks }];
  for (const [name, disk] of Object.entries(earlier.disks))
    if (from && disk?.partition === from) disks[name] = { ...disk, partition: to };
  for (const [name, holder] of Object.entries(earlier.wholeDisks)) if (from && holder === from) wholeDisks[name] = to;
  return { ...parts, disks, wholeDisks };
}

/** The parts of the next declaration: some as drawn, and the others as they were. */
export function nextParts(earlier, { parts, share, numbers, handover }) {
  if (!earlier) return parts;
  const left = [...numbers];
  const blend = (was, drawn) =>
    Object.fromEntries(
      Object.keys(drawn).map((key) => {
        const isMap = ['partitions', 'disks', 'wholeDisks', 'bridges'].includes(key);
        if (isMap) return [key, blend(was[key], drawn[key])];
        return [key, left.pop() < share ? drawn[key] : was[key]];
      }),
    );
  const next = blend(earlier, parts);
  return handover ? handedOver(next, earlier, handover) : next;
}

export const SAN_DISK = 'the disk on the SAN';

function addRedundancy(declared, site, { mirror, fibreChannel, sanDisk, movesTo }) {
  const { partitions, storage_pools, virtual_disks } = declared;
  if (mirror && (site.model === 'js21' || site.paging !== 'rootvg')) storage_pools.rootvg = mirror;
  const isFree = !JSON.stringify([storage_pools, virtual_disks]).includes(movesTo);
  if (movesTo && isFree && storage_pools.main) storage_pools.main = { physical_volumes: [movesTo] };
  if (sanDisk in partitions) virtual_disks.san = { unique_id: SAN_DISK, partition: sanDisk };
  for (const [name, spec] of Object.entries(site.model === 'ps700' ? partitions : {}))
    spec.fibre_channel = fibreChannel[name];
}

/** A disk mostly does not shrink, since that is always refused. */
export function declarationOf(site, blade, parts, { shrinks, redundancy, outages: { flash, update, off } }) {
  const declared = assemble({
    ...parts,
    paging: site.paging,
    poolMb: site.model === 'ps700' ? parts.poolMb : undefined,
  });
  for (const { name, pool, extents } of shrinks ? [] : blade.volumes) {
    const spec = declared.virtual_disks[name];
    const { unitMb } = blade.pools.find((found) => found.name === pool);
    const units = Object.values(extents).reduce((a, b) => a + b, 0);
    if (spec) spec.size_gb = Math.max(spec.size_gb, (units * unitMb) / 1024);
  }
  addRedundancy(declared, site, redundancy);
  const { firmware, level, vios } = NEWER[site.model];
  return defined({
    ...declared,
    firmware: flash && { level, image: `/home/padmin/${firmware}`, commit: true },
    vios: update ? { ...declared.vios, level: vios, image: '/home/padmin/update' } : declared.vios,
    blade: blade.power === 'off' ? { power: 'running' } : off && { power: 'stopped' },
  });
}
