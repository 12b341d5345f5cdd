import { attempt, type Query, single } from '../commands/query';

/**
 * The share of its processing units that a partition used between the manager's last two samples. Undefined where
 * sampling is off or refused, or the counters have stood still or begun again.
 */
export function processorUse(id: number): Query<number | undefined> {
  const fields = 'entitled_cycles,capped_cycles,uncapped_cycles';
  return single(`lslparutil -r lpar -n 2 --filter lpar_ids=${id} -F ${fields}`, (answer) =>
    attempt(() => {
      // The counters outgrow a double's exact range.
      const [newer, older] = answer.lines().map((line) => answer.match(/^(\d+),(\d+),(\d+)$/, line).map(BigInt));
      if (!newer || !older) return undefined;
      const [entitled = 0, capped = 0, uncapped = 0] = newer.map((count, index) =>
        Number(count - (older[index] ?? 0n)),
      );
      return entitled > 0 && capped >= 0 && uncapped >= 0 ? (capped + uncapped) / entitled : undefined;
    }),
  );
}
