/** JSON only. A 64-bit counter is a string of digits, so that it stays exact. */
export type FactValue = string | number | boolean | readonly FactValue[] | { readonly [key: string]: FactValue };

/** What a guest's platform reports, by topic. A fact that is absent is not supported there. */
export type Facts = Readonly<Record<string, FactValue>>;
