import pLimit, { type LimitFunction } from 'p-limit';
import type { Target } from '../../model/plan';
import { chassisOf } from './rollout';

/**
 * Reads many targets within a limit, and gives the results in their order. A management module answers one command
 * at a time, so it takes one place in the limit for all its targets (`begin`), and each target takes a place of its own only when the
 * module has answered or failed (`finish`). A slow or dead module then holds one place, not one for each blade.
 */
export async function surveyInOrder<Begun, Result>(
  limit: LimitFunction,
  targets: readonly Target[],
  begin: (target: Target) => Promise<Begun>,
  finish: (target: Target, begun?: Promise<Begun>) => Promise<Result>,
): Promise<Result[]> {
  const modules = new Map<string, (() => Promise<unknown>)[]>();
  const results = targets.map((target) => {
    const module = chassisOf(target);
    if (module === undefined) return limit(() => finish(target));
    return new Promise<Result>((resolve) => {
      const ask = (): Promise<unknown> => {
        const begun = begin(target);
        const queueRest = (): void => resolve(limit(() => finish(target, begun)));
        return begun.then(queueRest, queueRest);
      };
      modules.set(module, [...(modules.get(module) ?? []), ask]);
    });
  });
  // Modules join the queue a few at a time, so that a blade is read soon after its module, not after every module.
  const asked = pLimit(limit.concurrency).map(modules.values(), (asks) =>
    limit(() => Promise.all(asks.map((ask) => ask()))),
  );
  return (await Promise.all([Promise.all(results), asked]))[0];
}
