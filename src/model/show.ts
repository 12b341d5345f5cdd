import type { Json } from './plan';

/** A value as a spec would write it on one line. It is not escaped. */
export function showValue(value: Json | undefined): string {
  if (value === undefined || value === null) return '(none)';
  if (typeof value === 'string') return /^[^\s,"]([^,"]*[^\s,"])?$/.test(value) ? value : JSON.stringify(value);
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return `[${value.map(showValue).join(', ')}]`;
  const fields = Object.entries(value).filter(([, child]) => child !== undefined);
  return fields.length === 0 ? '{}' : `{ ${fields.map(([key, child]) => `${key}: ${showValue(child)}`).join(', ')} }`;
}
