import { describe, expect, it } from 'vitest';
import { openBlade } from './lab';

describe('another level of IVM', () => {
  it('gives its partitions, with nothing live, when it does not know the RMC attributes', async () => {
    const { lab, read } = await openBlade({ partitions: 1 });
    lab.inject({ kind: 'fail', command: 'rmc_state', message: 'The attribute dlpar_io_capable is not valid.' });
    expect((await read('partitions'))[1]).toMatchObject({
      name: 'lpar1',
      state: 'running',
      rmcActive: false,
      live: { memory: false, processors: false, io: false },
    });
  });

  it('is not assumed after any other failure, which would hide an active RMC', async () => {
    const { lab, read } = await openBlade({ partitions: 1 });
    lab.inject({ kind: 'fail', command: 'rmc_state' });
    await expect(read('partitions')).rejects.toMatchObject({ kind: 'rejected' });
  });
});
