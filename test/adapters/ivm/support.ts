import { createIvm } from '../../../src/adapters/ivm';
import { soleView } from '../../../src/model/readings';
import { DEFAULT_TIMEOUTS } from '../../../src/model/spec/connection';

const BATCHED = /echo (\w+); (.*?) 2>&1; echo "\1 \$\?"/g;

/** A manager whose readings and views have the topics of its one VIOS beside the machine's. */
export function withOneVios(manager) {
  const machine = (view) => ({ ...view, vioses: { vios: { viosId: 1, ...view } } });
  return {
    async read(topics) {
      const { viosId: _id, ...view } = soleView(await manager.read(topics));
      return view;
    },
    describe: (operation, view) => manager.describe({ ...operation, vios: 'vios' }, machine(view)),
    execute: (operation, view, progress) => manager.execute({ ...operation, vios: 'vios' }, machine(view), progress),
    readVolumeLimits: (volumes) => manager.readVolumeLimits('vios', volumes),
    openConsole: manager.openConsole,
  };
}

/** An adapter on a session that answers each command with `reply(command)`: output, or `{ output, status }`. */
export function scripted(reply, extra = {}) {
  const sent = [];
  const answer = async (command, options) => {
    sent.push({ command, ...options });
    const result = await reply(command);
    if (result === undefined) throw new Error(`No answer is scripted for ${command}`);
    return typeof result === 'string' ? { output: result, status: 0 } : result;
  };
  const exec = async (line, options) => {
    const batch = [...line.matchAll(BATCHED)];
    if (batch.length === 0) {
      const { output, status } = await answer(line, options);
      return { stdout: '', stderr: output, status };
    }
    let stdout = '';
    for (const [, mark, command] of batch) {
      const { output, status } = await answer(command, options);
      stdout += `${mark}\n${output}${mark} ${status}\n`;
    }
    return { stdout, stderr: '', status: 0 };
  };
  const session = {
    address: 'vios.example.net:22',
    user: 'padmin',
    timeouts: DEFAULT_TIMEOUTS,
    scrub: String,
    aside() {},
    exec,
    ...extra,
  };
  return { ivm: withOneVios(createIvm(session)), sent };
}

/** Reads one topic. Each command gets the output of the longest key that it contains. */
export async function readFrom(topic, outputs) {
  const keys = Object.keys(outputs).sort((a, b) => b.length - a.length);
  const { ivm } = scripted((command) => outputs[keys.find((key) => command.includes(key))]);
  return (await ivm.read([topic]))[topic];
}

export const range = (min, desired, max) => ({ min, desired, max });

export const PROFILE = {
  memory: { mode: 'dedicated', ...range(256, 512, 2048) },
  processors: { mode: 'shared', count: range(1, 1, 4), units: range(0.1, 0.2, 2), capped: false, weight: 128 },
  networks: [{ slot: 4, vlan: 2, taggedVlans: [] }],
  maxSlots: 20,
  autoStart: false,
  bootMode: 'normal',
};
