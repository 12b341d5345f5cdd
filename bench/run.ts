// Measures lparform against the lab. With arguments, only those rows: npm run bench -- plan fleet
import { availableParallelism, cpus, loadavg } from 'node:os';
import { bundleCli } from '../scripts/bundles/cli';
import { bundleProvider } from '../scripts/bundles/provider';
import { describe, type Row } from './figures';
import { apply } from './rows/apply';
import { create } from './rows/create';
import { dead } from './rows/dead';
import { fleet } from './rows/fleet';
import { plan } from './rows/plan';
import { planner } from './rows/planner';
import { handshake, help } from './rows/start';

const ROWS: Record<string, () => Promise<Row[]>> = { plan, create, apply, handshake, help, fleet, dead, planner };

async function main(names: string[]): Promise<void> {
  const chosen = (names.length > 0 ? names : Object.keys(ROWS)).map((name) => {
    const measure = Object.hasOwn(ROWS, name) ? ROWS[name] : undefined;
    if (!measure) throw new Error(`There is no row "${name}". Name any of: ${Object.keys(ROWS).join(', ')}.`);
    return measure;
  });
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`;
  console.log(`Every device is simulated. Node ${process.version}, ${machine}.`);
  await bundleCli();
  await bundleProvider();
  for (const measure of chosen) for (const row of await measure()) console.log(`\n${describe(row)}`);
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
