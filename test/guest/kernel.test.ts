import { resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { unmetExpectations } from '../../src/model/platform/expectations';
import { lacks } from '../support/needs';
import { emulatedGuest } from './emulator';

const { LPARFORM_GUEST_DIR: BUILT, LPARFORM_GUEST_KERNEL: KERNEL } = process.env;
const NEEDS = 'LPARFORM_GUEST_DIR, and LPARFORM_GUEST_KERNEL to name the vmlinux of `scripts/pseries-kernel DIR`';

describe.skipIf(lacks(NEEDS, BUILT && KERNEL))(
  'a guest whose kernel has the PowerVM drivers',
  { timeout: 300_000 },
  () => {
    const boot = { KERNEL: resolve(KERNEL ?? ''), APPEND: 'cmm.simulate=1 crashkernel=256M' };
    const { start, stop, as, shell } = emulatedGuest(BUILT, boot);
    const readFacts = async () => (await as('root').read({ facts: true })).facts;

    beforeAll(start, 400_000);
    afterAll(stop);

    it('shows lparcfg, persistent memory, the crash reservation and /dev/papr-sysparm', async () => {
      const facts = await readFacts();
      expect(facts).toMatchObject({
        memory_sharing: false,
        memory_desired_mb: 2048,
        lparcfg: { partition_name: 'lpar1', MaxMem: '4294967296' },
        persistent_memory: { nmem0: { healthy: true, flags: [], dirty_shutdowns: '0' } },
        kdump_loaded: false,
        kdump_reserved_bytes: 256 * 2 ** 20,
        papr_devices: [expect.stringContaining('papr-sysparm')],
      });
      expect(facts).not.toHaveProperty('memory_entitled_bytes');
      const unmet = unmetExpectations({ persistent_memory_healthy: true, kdump_loaded: true }, facts);
      expect(unmet).toEqual([{ field: 'kdump_loaded', expected: true, observed: false }]);
    });

    it('shows memory that is loaned', async () => {
      await shell('echo 65536 > /sys/devices/system/cmm/cmm0/simulate_loan_target_kb');
      await expect.poll(async () => (await readFacts()).memory_loaned_kb, { timeout: 120_000 }).toBe(65536);
    });

    it.each([
      ['delay_seconds', 'delay', 3],
      ['hotplug_delay_seconds', 'hotplug_delay', 7],
      ['min_mem_mb', 'min_mem_mb', 512],
      ['oom_kb', 'oom_kb', 2048],
      ['debug', 'debug', true],
      ['disable', 'disable', true],
    ])('sets cmm.%s', async (field, parameter, value) => {
      const key = `cmm.${field}`;
      await as('root').execute({ action: 'guest.set', key, value }, undefined, () => {});
      expect(await shell(`cat /sys/module/cmm/parameters/${parameter}`)).toBe(String(Number(value)));
      expect((await as('root').read({ settings: [key] })).settings[key]).toEqual({ value });
    });
  },
);
