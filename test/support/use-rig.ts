import { expect, onTestFinished } from 'vitest';
import { startRig } from './rig';

/** A rig for one test. Unless `rejections` is set, the test fails if a device refused any change. */
export async function useRig({ rejections = false, ...options } = {}) {
  const rig = await startRig(options);
  onTestFinished(async () => {
    await rig.close();
    if (!rejections) expect(rig.lab.rejected.filter(({ changes }) => changes)).toEqual([]);
    expect(rig.blade.pulledDisks).toEqual([]);
  });
  return rig;
}

export const running = (memory_mb, rest = {}) => ({ memory_mb, power: 'running', ...rest });
export const stopped = (memory_mb, rest = {}) => ({ memory_mb, power: 'stopped', ...rest });
export const DATA = { data: { physical_volumes: ['hdisk1'] } };
export const disk = (size_gb, partition, rest = {}) => ({ pool: 'data', size_gb, partition, ...rest });
