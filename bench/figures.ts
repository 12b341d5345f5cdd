export interface Figure {
  readonly what: string;
  readonly value: number;
  readonly unit?: 's' | 'ms' | 'MB';
  readonly baseline?: number;
  /** Absent for a figure that is only reported. */
  readonly target?: { readonly text: string; readonly met: boolean };
}

export interface Row {
  readonly title: string;
  /** What the baseline is, and the lab's latencies. */
  readonly terms: string;
  readonly figures: readonly Figure[];
}

export function atMost(most: number, figure: Figure): Figure {
  return { ...figure, target: { text: `at most ${most}`, met: figure.value <= most } };
}

export function withinTimes(most: number, figure: Figure & { baseline: number }): Figure {
  return { ...figure, target: { text: `at most ${most}x`, met: figure.value <= most * figure.baseline } };
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** The median of each, measured in turns so that both meet the same load. */
export async function medians(rounds: number, ...measures: (() => Promise<number> | number)[]): Promise<number[]> {
  const samples = measures.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measures.entries()) samples[index]?.push(await measure());
  }
  return samples.map(median);
}

function amount(value: number | undefined, unit: Figure['unit']): string {
  if (value === undefined) return '';
  return unit ? `${value.toFixed({ s: 2, ms: 1, MB: 0 }[unit])} ${unit}` : String(value);
}

const WIDTHS = [46, 11, 11, 8, 22];

const line = (cells: readonly string[]): string =>
  `  ${cells.map((cell, index) => cell.padEnd(WIDTHS[index] ?? 0)).join('')}`.trimEnd();

export function describe({ title, terms, figures }: Row): string {
  const lines = figures.map(({ what, value, unit, baseline, target }) =>
    line([
      what,
      amount(value, unit),
      amount(baseline, unit),
      baseline ? `${(value / baseline).toFixed(2)}x` : '',
      ...(target ? [target.text, target.met ? 'met' : 'MISSED'] : []),
    ]),
  );
  return [title, `  ${terms}`, line(['', 'figure', 'baseline', 'ratio', 'target']), ...lines].join('\n');
}
