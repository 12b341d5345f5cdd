import { type Fields, isFields } from '../../model/json';
import { entry } from '../../model/path';
import { LEGACY_ALGORITHMS } from '../../model/spec/connection';
import type { SchemaNode } from '../../model/spec/fields';

// Turns what people type into what the schema wants. What cannot be turned is left for validation to explain.

const TRUTHS: Record<string, boolean> = { true: true, yes: true, on: true, false: false, no: false, off: false };
/** Choices that `on` and `off` can stand for. */
const SWITCHES: Record<string, boolean> = { ...TRUTHS, running: true, stopped: false, enabled: true, disabled: false };
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** In much of the world 1.000 is a thousand, so it is not taken for the whole number 1. */
const THOUSANDS = /^[1-9]\d{0,2}\.\d{3}$/;

const truthOf = (value: unknown): boolean | undefined => entry(TRUTHS, String(value).trim().toLowerCase());

function chosen(word: string, choices: readonly string[]): string | undefined {
  const truth = truthOf(word);
  return (
    choices.find((choice) => choice.toLowerCase() === word.trim().toLowerCase()) ??
    choices.find((choice) => truth !== undefined && entry(SWITCHES, choice) === truth)
  );
}

/** `Restart:Web` and `HDISK1` begin with a keyword. A name after the colon keeps its case. */
export const lowerKeyword = (text: string): string => text.replace(/^[^:]*/, (keyword) => keyword.toLowerCase());

function inForm(text: string, pattern: string | undefined): string {
  const lowered = lowerKeyword(text);
  if (pattern === undefined || lowered === text) return text;
  const form = new RegExp(pattern, 'u');
  return !form.test(text) && form.test(lowered) ? lowered : text;
}

function scalar(value: string | number | boolean, node: SchemaNode & { pattern?: string }): unknown {
  const text = String(value);
  switch (node.type) {
    case 'boolean':
      return truthOf(value) ?? value;
    case 'integer':
    case 'number':
      return NUMBER.test(text.trim()) && !(node.type === 'integer' && THOUSANDS.test(text)) ? Number(text) : value;
    case 'string':
      return node.enum ? (chosen(text, node.enum) ?? text) : inForm(text, node.pattern);
    case 'array':
      if (node.items?.enum !== LEGACY_ALGORITHMS || truthOf(value) === undefined) return value;
      return truthOf(value) ? [...LEGACY_ALGORITHMS] : [];
    default:
      return value;
  }
}

export interface Dialect {
  /** Whether a null in this field means that it is not set. */
  isUnset(field: SchemaNode | undefined): boolean;
  /** Whether to drop a field that the schema lacks. */
  isForeign(name: string): boolean;
}

/** In the schema's order, so that the order in which they were written leaves no trace in a plan. */
function fields(value: Fields, node: SchemaNode, dialect: Dialect): Fields {
  const known = Object.keys(node.properties ?? {}).filter((name) => Object.hasOwn(value, name));
  const kept = [...new Set([...known, ...Object.keys(value).sort()])].flatMap((name): [string, unknown][] => {
    const child = value[name];
    if (node.additionalProperties) return [[name, normalise(child, node.additionalProperties, dialect)]];
    const field = entry(node.properties, name);
    if ((child === null && dialect.isUnset(field)) || (!field && dialect.isForeign(name))) return [];
    return [[name, field ? normalise(child, field, dialect) : child]];
  });
  return Object.fromEntries(kept);
}

export function normalise(value: unknown, node: SchemaNode, dialect: Dialect): unknown {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return scalar(value, node);
  const { items } = node;
  if (Array.isArray(value) && items) return value.map((item) => normalise(item, items, dialect));
  return isFields(value) && node.type === 'object' ? fields(value, node, dialect) : value;
}
