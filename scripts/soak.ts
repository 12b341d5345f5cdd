// Runs the property test for longer: npm run soak -- [CASES [SEED]]
import { checkJourneys } from '../test/property/journey';

const [cases = 10_000, seed] = process.argv.slice(2).map(Number);

checkJourneys(cases, seed).then(
  (tally) => console.log(`${cases} cases held.`, tally),
  (error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  },
);
