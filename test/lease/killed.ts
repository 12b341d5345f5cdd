import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/needs';
import { ELSEWHERE, later } from './support';

// The command knows what it owns only through Terraform, so this runs the reconciler itself in a process of its own.
const APPLY = `
import { connect } from './src/adapters/connect';
import { Reconciler } from './src/reconciler';
const { settings, target } = JSON.parse(process.argv[2]);
const connector = connect(settings);
const reconciler = new Reconciler(connector);
reconciler.survey([target]).then(([{ plan }]) => reconciler.apply(target, plan)).finally(() => connector.close());`;

let program = '';

function build() {
  const outfile = join(ROOT, `node_modules/.cache/apply-${process.env.VITEST_POOL_ID}.cjs`);
  buildSync({
    stdin: { contents: APPLY, resolveDir: ROOT },
    bundle: true,
    platform: 'node',
    external: ['*.node', 'cpu-features'],
    outfile,
  });
  return outfile;
}

/** Applies as if from another host, kills that process when the fault has struck, and lets its lease lapse. */
export async function applyUntilKilled(rig, declared, armed) {
  program ||= build();
  const target = rig.target(declared);
  // Only a VIOS's clock can be put forward. Elsewhere the run is on this host, which sees at once that it is dead.
  const env = { ...process.env, ...(target.declared.ivm && ELSEWHERE) };
  const child = spawn(process.execPath, [program, JSON.stringify({ settings: rig.settings, target })], {
    env,
    stdio: 'inherit',
  });
  const unwatch = rig.lab.watch(({ fault }) => {
    // The command may have a question, whose answer is on its way.
    if (fault === armed) setTimeout(() => child.kill('SIGKILL'), 100);
  });
  await once(child, 'exit');
  unwatch();
  later(rig.blade, 45);
  return { status: 'killed', problems: [] };
}
