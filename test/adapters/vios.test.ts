import { expect, it, onTestFinished } from 'vitest';
import { Lookup } from '../../src/adapters/commands/lookup';
import { runQueries } from '../../src/adapters/commands/query';
import { IOSCLI_ACTIONS, IOSCLI_TOPICS, NETWORK_DEVICES, POOLS } from '../../src/adapters/vios';
import { startLab } from '../../src/simulator';

it("a VIOS's commands and parsers work over a runner that is not SSH, and send only ioscli", async () => {
  const lab = await startLab({ blades: 1, model: 'ps700', partitions: 1 });
  onTestFinished(() => lab.close());
  const sent = [];
  const run = async (command) => {
    sent.push(command);
    const { stdout, stderr, status } = await lab.blade().tryRun(command);
    return { output: stdout + stderr, status };
  };
  const runner = { address: 'a VIOS', shown: String, read: (all) => Promise.all(all.map(run)), change: run };

  for (const call of IOSCLI_ACTIONS['disk.create']({ disk: 'made', pool: 'data', sizeMb: 1024 }, new Lookup({}))) {
    await call.run(runner);
  }
  const [pools, network] = await runQueries(runner, [POOLS, NETWORK_DEVICES, ...Object.values(IOSCLI_TOPICS)]);
  expect(pools.at(-1).volumes.map(({ name }) => name)).toEqual(['lpar1_root', 'made']);
  expect(network.physicalAdapters).toEqual(['ent0', 'ent1']);
  expect(sent.filter((command) => !command.startsWith('ioscli '))).toEqual([]);
});
