import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { connect } from '../../src/adapters/connect';
import { Reconciler } from '../../src/reconciler';
import { findDrift } from '../../src/reports/drift/drift';
import { lparform } from '../support/cli';

export const ELSEWHERE = { NODE_OPTIONS: `--require ${JSON.stringify(join(__dirname, 'elsewhere.cjs'))}` };

export const recordPath = (blade) => `/home/padmin/lparform-${blade.serial}.jsonl`;
export const recordOf = (blade) =>
  blade.files.kind(recordPath(blade)) ? blade.files.read(recordPath(blade)).toString() : undefined;

/** Lets time pass on the machine's own clock. */
export function later(blade, seconds) {
  blade.vios.clockSkewMs = (blade.vios.clockSkewMs ?? 0) + seconds * 1000;
  for (const partition of blade.partitions) partition.startedAt -= seconds * 1000;
}

/** Another runner, with connections of its own. */
export function runner(rig, options = {}, settings = rig.settings) {
  const connector = connect(settings);
  onTestFinished(() => connector.close());
  const said = [];
  const onEvent = (event) => event.type === 'waiting' && said.push(event.message);
  const reconciler = new Reconciler(connector, { onEvent, ...options });
  const plan = async (target) => (await reconciler.survey([target]))[0].plan;
  return {
    said,
    reconciler,
    plan,
    apply: async (target, approval) => reconciler.apply(target, approval ?? (await plan(target))),
  };
}

let specs = 0;

/** Runs the command on a spec with these targets. */
export function command(rig, targets, [name, ...flags], env = {}) {
  const file = join(rig.lab.dir, `spec-${++specs}.json`);
  const of = (kind) =>
    Object.fromEntries([targets].flat().flatMap((it) => (it.kind === kind ? [[it.name, it.declared]] : [])));
  writeFileSync(file, JSON.stringify({ version: 1, ...rig.settings, systems: of('system'), chassis: of('chassis') }));
  return lparform([name, file, ...flags], { env });
}

/** Applies with the command, and kills it outright once the device has run a changing command that `strikes` accepts. */
export async function killedAt(rig, target, strikes, { env = {} } = {}) {
  const running = command(rig, target, ['apply', '--auto-approve'], env);
  const remove = rig.lab.intercept((sent) => {
    if (!sent.changes || !strikes(sent.command)) return;
    remove();
    sent.fault = { kind: 'hang', when: 'after' };
    // The command may have a question, whose answer is on its way.
    setTimeout(() => running.child.kill('SIGKILL'), 200);
  });
  const { code, stdout, stderr } = await running;
  if (code !== null) throw new Error(`The apply ended by itself.\n${stdout}${stderr}`);
}

/** Holds the first changing command that has this text, until `release`. */
export function holdAt(rig, text) {
  let [arrive, release] = [];
  const arrived = new Promise((resolve) => (arrive = resolve));
  const released = new Promise((resolve) => (release = resolve));
  const remove = rig.lab.intercept(({ command, changes }) => {
    if (!changes || !command.includes(text)) return undefined;
    remove();
    arrive();
    return released;
  });
  onTestFinished(() => release());
  return { arrived, release };
}

/** The status of a drift report, and its findings as lines. */
export async function driftOf(rig, declared) {
  const { status, machines } = findDrift([await rig.plan(declared)], { unmanaged: false });
  return {
    status,
    findings: machines[0].findings.map(({ kind, path, reason }) => `${kind} ${path.join('.')} ${reason}`),
  };
}
