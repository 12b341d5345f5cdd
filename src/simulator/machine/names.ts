/** The lowest name of a series that is free, as AIX hands them out: `ent6`, `vhost0`, `lv00`. */
export function nextName(prefix: string, taken: { name: string }[], digits = 1): string {
  const names = new Set(taken.map(({ name }) => name));
  for (let number = 0; ; number++) {
    const name = prefix + String(number).padStart(digits, '0');
    if (!names.has(name)) return name;
  }
}
