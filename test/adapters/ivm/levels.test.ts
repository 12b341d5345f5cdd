import { describe, expect, it } from 'vitest';
import { openBlade } from './lab';
import { readFrom } from './support';

describe('another level of IVM', () => {
  it.each([
    ['', false],
    [',active_mem_sharing_capable=0', false],
    [',active_mem_sharing_capable=1', true],
    [',"capabilities=micro_lpar_capable,active_mem_sharing_capable"', true],
  ])('says whether it shares memory with "%s"', async (attributes, sharesMemory) => {
    const lssyscfg = `name=blade,type_model=7998-61X,serial_num=10ABCDE,max_lpars=40${attributes}\n`;
    expect(await readFrom('identity', { lssyscfg })).toMatchObject({ sharesMemory });
  });

  it('may have one limit of virtual processors for all kinds of partition', async () => {
    const processors =
      'configurable_sys_proc_units=4.00,curr_avail_sys_proc_units=1.00,max_virtual_procs_per_lpar=40\n';
    const capacity = await readFrom('capacity', { '-r mem': '8192,512,256,32\n', '-r proc': processors });
    expect(capacity.maxVirtualProcessors).toBe(40);
  });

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
