import { decode, ExtData, encode } from '@msgpack/msgpack';
import type { Block, Shape } from './schema';

/** Stands for any value that Terraform does not know until the apply. */
export const UNKNOWN = Symbol('unknown');

/** An object's attributes. One that is null in Terraform is absent here. */
export type Attributes = Readonly<Record<string, unknown>>;

export interface DynamicValue {
  readonly msgpack?: Uint8Array;
  readonly json?: Uint8Array;
}

export const isUnknown = (value: unknown): boolean => value === UNKNOWN;

export function hasUnknown(value: unknown): boolean {
  return isUnknown(value) || (typeof value === 'object' && value !== null && Object.values(value).some(hasUnknown));
}

function child(parent: unknown, key: string | number): unknown {
  return typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key)
    ? Reflect.get(parent, key)
    : undefined;
}

function unpack(value: DynamicValue | undefined): unknown {
  if (value?.msgpack?.length) return decode(value.msgpack);
  return value?.json?.length ? JSON.parse(Buffer.from(value.json).toString()) : null;
}

function mapChildren(shape: Shape, value: unknown, convert: (shape: Shape, key: string | number) => unknown): unknown {
  switch (shape.kind) {
    case 'list':
      return (value as unknown[]).map((_, index) => convert(shape.of, index));
    case 'map':
      return Object.fromEntries(Object.keys(value as object).map((key) => [key, convert(shape.of, key)]));
    case 'object':
      return Object.fromEntries(Object.entries(shape.attributes).map(([name, of]) => [name, convert(of.shape, name)]));
    default:
      return value;
  }
}

function fromWire(shape: Shape, raw: unknown): unknown {
  if (raw === null || raw === undefined) return null;
  if (raw instanceof ExtData) return UNKNOWN;
  // A decimal that binary cannot hold, such as 0.1, travels as text.
  if (shape.kind === 'number') return Number(raw);
  const value = mapChildren(shape, raw, (of, key) => fromWire(of, child(raw, key)));
  if (shape.kind !== 'object') return value;
  return Object.fromEntries(Object.entries(value as object).filter(([, attribute]) => attribute !== null));
}

function toWire(shape: Shape, value: unknown, model: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (isUnknown(value)) return new ExtData(0, new Uint8Array(1));
  if (shape.kind === 'number') {
    if (typeof model === 'string' && Number(model) === value) return model;
    return Number.isInteger(value) ? value : String(value);
  }
  return mapChildren(shape, value, (of, key) => toWire(of, child(value, key), child(model, key)));
}

/** Attributes that the block does not have are dropped. */
export function decodeValue(block: Block, value: DynamicValue | undefined): Attributes | null {
  return fromWire(block, unpack(value)) as Attributes | null;
}

/** Terraform's numbers have more digits than ours (10 / 3), so one that `model` also holds keeps its digits. */
export function encodeValue(block: Block, value: Attributes | null, model?: DynamicValue): DynamicValue {
  return { msgpack: encode(toWire(block, value, unpack(model))) };
}
