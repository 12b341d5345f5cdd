// Runs the property test for longer, with a process for each core: npm run soak -- [CASES [SEED]]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { checkJourneys, SEED } from '../test/property/journey';

type Tally = Record<string, number>;

const [cases = 10_000, seed = SEED, part, parts = availableParallelism()] = process.argv.slice(2).map(Number);

async function runPart(): Promise<void> {
  const tally = await checkJourneys(cases, { seed, part, parts });
  process.send?.(tally, () => process.disconnect());
}

async function runAll(): Promise<void> {
  const total: Tally = {};
  const add = (tally: Tally): void => {
    for (const [outcome, times] of Object.entries(tally)) total[outcome] = (total[outcome] ?? 0) + times;
  };
  const workers = Array.from({ length: parts }, (_, index) =>
    fork(__filename, [cases, seed, index, parts].map(String)).on('message', add),
  );
  const ends = await Promise.all(workers.map((worker) => once(worker, 'close')));
  if (ends.some(([status]) => status !== 0)) process.exitCode = 1;
  else {
    console.log(`${total.cases} cases held, from seed ${seed}.`);
    for (const outcome of Object.keys(total).sort()) console.log(`${String(total[outcome]).padStart(7)} ${outcome}`);
  }
}

(part === undefined ? runAll() : runPart()).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
