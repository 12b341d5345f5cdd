import { expect, it } from 'vitest';
import { THOROUGH } from '../support/needs';
import { CASES_IN_CI, checkJourneys } from './journey';
import { OUTSIDER_ACTS } from './outsider';

/**
 * The fewest in 100 cases, about half of what a long run gives: no outcome may be so rare that the property says nothing
 * of it. Those below 2 bind only the thorough run.
 */
const FEWEST = {
  applied: 50,
  refused: 10,
  'machine restarted': 4,
  'boot disk replaced': 2,
  'disks moved together': 1,

  'filled from volume': 2,
  'filled from file': 0.8,
  'filled from local_file': 0.8,
  'first boot': 4,
  installed: 2,

  'saw stop': 17,
  'saw power-cut': 7,
  'saw network-lost': 5,
  'saw partition-removed': 7,
  'saw unmapped': 15,
  'saw lun-changed': 0.4,
  'saw contents-changed physical': 17,
  'saw contents-changed logical': 4,
  'saw contents-changed image': 0.8,

  'saw wwpns-lost': 1,
  'ran pool.move': 2,
  'ran pool.mirror': 0.6,
  'ran pool.unmirror': 0.6,
  'ran disk.rescan': 2,
  'ran fibre-channel.map': 3,

  'withheld data-loss': 2,
  'withheld restart': 2,
  'withheld outage': 1,
  'withheld hard-stop': 0.8,

  recovered: 9,
  ignored: 4,
  'failed between two disks': 0.6,

  'outsider before the plan': 1,
  'outsider after the plan': 3,
  'outsider between steps': 4,
  ...Object.fromEntries(OUTSIDER_ACTS.map((act) => [`outsider ${act}`, 0.4])),
  stale: 2,
  'halted by an outsider': 3,
  'stranger refused': 4,
  'stranger left alone': 0.2,
};

it('does only what the approved plan says, or refuses and changes nothing', { timeout: 900_000 }, async () => {
  const cases = THOROUGH ? CASES_IN_CI : 50;
  const tally = await checkJourneys(cases);
  for (const [outcome, share] of Object.entries(FEWEST))
    expect.soft(tally[outcome] ?? 0, outcome).toBeGreaterThanOrEqual(Math.floor((share * cases) / 100));
});
