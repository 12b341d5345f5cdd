import { expect, test } from 'vitest';
import { setUp } from './set-up';

test('a chassis with an answer that is not understood has warnings that quote it, and no free bays', async () => {
  const { lab, amm, start } = await setUp({ blades: 2 });
  lab.chassis[0].reword = (answer, command) =>
    command.endsWith('switch[2]') ? 'Discovering\n' : answer.replace('\tblade[2]', '\tblade<2>');
  const { state, diagnostics } = await (await start()).chassisData.query({ amm });
  expect([Object.keys(state.blades), Object.keys(state.io_modules), state.free_bays]).toEqual([
    ['1'],
    ['1', '2'],
    undefined,
  ]);
  expect(diagnostics.map(({ detail }) => /blade<2>|Discovering/.exec(detail)?.[0])).toEqual([
    'blade<2>',
    'Discovering',
  ]);
});
