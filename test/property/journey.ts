import pLimit from 'p-limit';
import { startRig } from '../support/rig';
import { CASES_IN_A_JOURNEY, journeyOf } from './arbitraries';
import { declarationOf, nextParts, SAN_DISK } from './declarations';
import { equipImages, imageDrawsOf, withImages } from './images';
import { Traveller } from './traveller';

export const SEED = 20_070_213;
export const CASES_IN_CI = 500;
const QUICK = { stopMs: 1, startMs: 1, resizeMs: 1, bladePowerMs: 1, flashMs: 1, rebootMs: 100 };
/** Nothing should run out of time, however busy the machine. */
const PATIENT = { connect_seconds: 60, command_seconds: 60, change_seconds: 60, restart_seconds: 60 };
/** One journey works while the other waits for its lab. */
const AT_ONCE = 2;

function equip(blade, { disks }) {
  for (const [index, { used, hasUniqueId, small }] of disks.entries()) {
    blade.addDisk({
      pvid: used ? `00f61a2b0000000${index}` : undefined,
      uniqueId: hasUniqueId ? `disk${index}` : undefined,
      ...(small && index > 0 && { sizeMb: 50_000 }),
    });
  }
  blade.addDisk();
  blade.addSanDisk({ uniqueId: SAN_DISK });
  for (let count = 0; count < 3; count++) blade.addAdapter();
}

/** The first of the draws that can be applied, or else the last. */
async function choose(traveller, site, applied, images, [draw, ...others]) {
  const parts = nextParts(applied, draw);
  const declared = withImages(declarationOf(site, traveller.blade, parts, draw), images, traveller.rig);
  if (others.length === 0 || (await traveller.canReach(declared))) return { parts, declared };
  return choose(traveller, site, applied, images, others);
}

/** Gives whether the declaration was applied. */
async function makeChange(traveller, declared, change) {
  const approved = await traveller.review(declared, change);
  // A failure in a roll holds back its chassis for the rest of the run, and the rig is one run.
  if (declared.blade && (declared.firmware || declared.vios)) return traveller.arrive(approved);
  if (change.outsider && !approved.plan.continues) return traveller.meet(approved, declared, change);
  return traveller.arrive(approved, change.fault);
}

async function travel(seed, firstCase, count) {
  const { site, changes } = journeyOf(seed);
  const rig = await startRig({
    model: site.model,
    partitions: site.partitions,
    timings: QUICK,
    timeouts: PATIENT,
    sshTimeouts: PATIENT,
    onEvent: (event) => traveller.hear(event),
  });
  const traveller = new Traveller(rig, count);
  let [applied, number] = [undefined, firstCase];
  try {
    equip(rig.blade, site);
    const images = imageDrawsOf(seed, changes.length);
    if (images.length > 0) await equipImages(rig);
    for (const [index, change] of changes.entries()) {
      traveller.story = [];
      // An outsider needs an apply to meddle with, so for him a draw that would be refused gives way to another.
      const { parts, declared } = await choose(
        traveller,
        site,
        applied,
        images[index],
        change.outsider ? changes.toReversed() : [change],
      );
      if (await makeChange(traveller, declared, change)) applied = parts;
      for (const partition of rig.blade.partitions)
        if (site.withoutRmc.includes(partition.name)) partition.rmc = 'inactive';
      count('cases');
      number++;
    }
  } catch (cause) {
    const replay = `To run it again: npm run soak -- ${CASES_IN_A_JOURNEY} ${seed}`;
    throw new Error(
      [`Case ${number} failed: ${cause.message}`, replay, JSON.stringify(site), ...traveller.story].join('\n'),
      { cause },
    );
  } finally {
    await rig.close();
  }
}

/**
 * A case is one change of declaration, and a journey is a few of them on one machine. Each journey has its own seed,
 * counted from `seed`. Of these, it runs every `parts`-th from `part`. Gives how often each outcome was seen.
 */
export async function checkJourneys(cases, { seed = SEED, part = 0, parts = 1 } = {}) {
  const tally = {};
  const count = (...outcomes) => {
    for (const outcome of outcomes) tally[outcome] = (tally[outcome] ?? 0) + 1;
  };
  const journeys = [...Array(Math.ceil(cases / CASES_IN_A_JOURNEY)).keys()].filter((index) => index % parts === part);
  const failures = [];
  await pLimit(AT_ONCE).map(journeys, async (index) => {
    if (failures.length > 0) return;
    await travel(seed + index, index * CASES_IN_A_JOURNEY + 1, count).catch((error) => failures.push({ index, error }));
  });
  if (failures.length > 0) throw failures.sort((a, b) => a.index - b.index)[0].error;
  return tally;
}
