import { InvalidArgumentError, Option } from 'commander';

/** For a flag that may be given several times. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(least: number, most: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** `--format`. The first format is the default. */
export function formatOption(formats: readonly string[]): Option {
  return new Option('--format <format>', 'how to print the result').choices(formats).default(formats[0]);
}

export function markdownLimitOption(): Option {
  return new Option('--max-size <characters>', 'most characters of Markdown; detail is dropped to fit')
    .argParser(wholeNumber(1000, 100_000_000))
    .default(65_000);
}
