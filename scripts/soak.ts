// Runs the property test for longer: npm run soak -- [CASES [SEED]]
import { checkJourneys, SEED } from '../test/property/journey';

/** A case mostly waits for the lab, so several run side by side, each series with its own seed. */
const SERIES = 4;
const [cases = 10_000, seed = SEED] = process.argv.slice(2).map(Number);

async function run(series: number): Promise<void> {
  const share = Math.ceil(cases / SERIES);
  try {
    const tally = await checkJourneys(share, seed + series);
    console.log(`Seed ${seed + series}: ${share} cases held.`, JSON.stringify(tally));
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}

for (let series = 0; series < SERIES; series++) void run(series);
