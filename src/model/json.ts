// For values whose shape is not known yet.

export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** For reading what another program wrote: anything but an object has no fields. */
export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});

/** Terraform's JSON gives a block as one object or as a list of them. */
export const itemsOf = (value: unknown): Fields[] => [value].flat().filter(isFields);
