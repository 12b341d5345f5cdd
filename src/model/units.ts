export const MB_PER_GB = 1024;

/** Takes out the error that binary arithmetic leaves in a decimal, as in 0.1 * 3. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(12));

export const gbToMb = (gb: number): number => Math.ceil(withoutNoise(gb * MB_PER_GB));
export const mbToGb = (mb: number): number => mb / MB_PER_GB;
export const roundUp = (value: number, unit: number): number => Math.ceil(value / unit) * unit;

/** Processing units as whole hundredths: sums of 0.1 are not exact in binary. */
export const hundredths = (units: number): number => Math.round(units * 100);

export function formatSize(mb: number): string {
  return mb >= MB_PER_GB && mb % 256 === 0 ? `${mbToGb(mb)} GB` : `${mb} MB`;
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Devices spell one serial number as `06-1A2B3`, `061a2b3` and, in a device tree, `IBM,03061A2B3`. */
export function sameSerial(a: string, b: string): boolean {
  const bare = (serial: string): string =>
    serial
      .toUpperCase()
      .replace(/^IBM,\d\d/, '')
      .replace(/[^A-Z0-9]/g, '');
  return bare(a) === bare(b);
}
