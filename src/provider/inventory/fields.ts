import { type TNumber, type TObject, type TProperties, Type } from '@sinclair/typebox';
import { FORMS, map, object } from '../../model/spec/fields';

export const figure = (description: string): TNumber => Type.Number({ description });

/** A map of objects by name. */
export function table<T extends TProperties>(description: string, fields: T): ReturnType<typeof map<TObject<T>>> {
  return map(description, FORMS.label, object(description, fields));
}

export function byName<T extends { readonly name: string }, Row>(
  items: readonly T[] | undefined,
  row: (item: T) => Row,
): Record<string, Row> | undefined {
  return items && Object.fromEntries(items.map((item) => [item.name, row(item)]));
}
