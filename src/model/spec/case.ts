export const camelCase = (name: string): string => name.replace(/_(.)/g, (_, first: string) => first.toUpperCase());

/** Respells the fields that a sentence mentions. Other words with an underscore are values, and stay. */
export function inCamelCase(text: string, fields: ReadonlySet<string>): string {
  return text.replace(/\b[a-z]+(_[a-z]+)+\b/g, (word) => (fields.has(word) ? camelCase(word) : word));
}
