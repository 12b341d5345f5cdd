// Deploys a copy of examples/blade to a lab, changes it, deploys the change, and requires that nothing is left to do.
import { spawn, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Lab, startLab } from 'lparform/lab';
import colors from 'picocolors';
import { changeExample } from './demo/change';
import { CHECKOUT, makeProject } from './demo/project';

const EXAMPLE = 'examples/blade';
const PLAN = 'plan.json';

interface Command {
  readonly line: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Default: 0. */
  readonly exits?: number;
  readonly prints?: RegExp;
}

type Route = Record<'deploy' | 'deployPlan' | 'planAgain', Command>;

const DEPLOY: Command = { line: 'cdktf deploy --auto-approve --no-color', prints: /Apply complete/ };

const WITH_TERRAFORM: Route = {
  deploy: DEPLOY,
  deployPlan: { ...DEPLOY, env: { LPARFORM_APPROVED_PLAN: PLAN } },
  // It exits with 0 whether or not there are changes.
  planAgain: { line: 'cdktf diff --no-color', prints: /No changes\./ },
};

const WITHOUT_TERRAFORM: Route = {
  deploy: { line: 'lparform apply . --auto-approve' },
  deployPlan: { line: `lparform apply . --plan ${PLAN}` },
  planAgain: { line: 'lparform plan . --detailed-exitcode' },
};

const interrupt = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => interrupt.abort());

function heading(text: string): void {
  console.log(`\n${colors.bold(`== ${text}`)}\n`);
}

/** Shows the command and its output. It must not block, because this process serves the lab. */
async function runIn(cwd: string, base: NodeJS.ProcessEnv, { line, env, exits = 0, prints }: Command): Promise<void> {
  const [program = '', ...args] = line.split(' ');
  console.log(['$', ...Object.entries(env ?? {}).map((entry) => entry.join('=')), line].join(' '));
  const child = spawn(program, args, {
    cwd,
    env: { ...base, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
    signal: interrupt.signal,
    killSignal: 'SIGINT',
  });
  let output = '';
  child.stdout.on('data', (data) => (output += data)).pipe(process.stdout);
  let failure: Error | undefined;
  child.on('error', (error) => (failure = error));
  const code = await new Promise((resolve) => child.on('close', resolve));
  if (failure) throw new Error(`"${line}" ${interrupt.signal.aborted ? 'was interrupted' : failure.message}.`);
  if (code !== exits) throw new Error(`"${line}" exited with ${code}, not ${exits}.`);
  if (prints && !prints.test(output)) throw new Error(`"${line}" did not print ${prints}.`);
}

function chooseRoute(env: NodeJS.ProcessEnv): Route {
  if (!spawnSync('terraform', ['version'], { env }).error) return WITH_TERRAFORM;
  console.log('Terraform is not installed, so "lparform apply" deploys the same synthesized stack.');
  return WITHOUT_TERRAFORM;
}

/** Asks the lab itself, so that the result does not rest on lparform's word. */
function checkBlade(lab: Lab, expected: Record<string, number>, starts: number): void {
  const blade = lab.blade();
  const partitions = Object.keys(expected).map((name) => blade.partition(name));
  console.log(`\nThe blade runs firmware ${blade.firmware.booted}.`);
  for (const { name, state, current, starts: started } of partitions) {
    const found = `${name} is ${state} with ${current.memoryMb} MB, after ${started} start${started === 1 ? '' : 's'}`;
    if (state !== 'Running' || current.memoryMb !== expected[name] || started !== starts) throw new Error(`${found}.`);
    console.log(`${found}.`);
  }
}

async function demo(dir: string, lab: Lab): Promise<void> {
  const env = { ...makeProject(dir), LPARFORM_LAB: join(lab.dir, 'lab.json') };
  const run = (command: Command): Promise<void> => runIn(dir, env, command);
  for (const path of ['cdktf.json', EXAMPLE]) cpSync(join(CHECKOUT, path), join(dir, path), { recursive: true });
  console.log('A lab is running on 127.0.0.1: one simulated chassis with an empty JS21 blade.');
  const route = chooseRoute(env);

  heading(`1. Deploy ${EXAMPLE}/main.ts`);
  await run(route.deploy);
  checkBlade(lab, { db: 4096, web: 2560 }, 1);

  heading('2. Change it: the blade is full, so db gives memory to web while web gives processors to db');
  console.log(changeExample(join(dir, EXAMPLE, 'main.ts')).join('\n'));

  heading('3. Show the ordered plan');
  await run({ line: `lparform plan . --out ${PLAN} --detailed-exitcode`, exits: 2 });

  heading('4. Deploy that plan and no other');
  await run(route.deployPlan);
  checkBlade(lab, { db: 3072, web: 3584 }, 2);

  heading('5. Plan again');
  await run(route.planAgain);
  console.log('\nThe blade is as declared: no changes.');
}

async function main(): Promise<void> {
  const lab = await startLab({ blades: 1, guests: ['web'] });
  const dir = mkdtempSync(join(tmpdir(), 'lparform-demo-'));
  try {
    await demo(dir, lab);
  } finally {
    await lab.close();
    rmSync(dir, { recursive: true, force: true });
  }
}

main().catch((error: Error) => {
  console.error(`\nThe demo failed: ${error.message}`);
  process.exitCode = 1;
});
