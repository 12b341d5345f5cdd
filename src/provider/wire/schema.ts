/** The type of a value. */
export type Shape =
  { readonly kind: 'string' | 'number' | 'bool' } | { readonly kind: 'list' | 'map'; readonly of: Shape } | Block;

export interface Block {
  readonly kind: 'object';
  readonly attributes: Readonly<Record<string, Attribute>>;
}

export interface Attribute {
  readonly shape: Shape;
  readonly description: string;
  /** `optional-computed` is computed unless the configuration gives it. */
  readonly mode: 'required' | 'optional' | 'computed' | 'optional-computed';
  readonly sensitive?: boolean;
}

export interface Schema {
  readonly version: number;
  readonly description: string;
  readonly block: Block;
}

type Nesting = 'single' | 'list' | 'map';

/** Objects become nested attributes, which Terraform diffs field by field. */
export function nestingOf(shape: Shape): { readonly nesting: Nesting; readonly block: Block } | undefined {
  if (shape.kind === 'object') return { nesting: 'single', block: shape };
  return 'of' in shape && shape.of.kind === 'object' ? { nesting: shape.kind, block: shape.of } : undefined;
}

/** Terraform's JSON notation for a type that holds no object. */
export function typeOf(shape: Shape): unknown {
  return 'of' in shape ? [shape.kind, typeOf(shape.of)] : shape.kind;
}

export const flagsOf = (mode: Attribute['mode']): Record<string, boolean> =>
  Object.fromEntries(mode.split('-').map((flag) => [flag, true]));

function attributeMessages(block: Block): object[] {
  return Object.entries(block.attributes).map(([name, { shape, description, mode, sensitive }]) => {
    const nested = nestingOf(shape);
    const type = nested
      ? { nestedType: { nesting: nested.nesting.toUpperCase(), attributes: attributeMessages(nested.block) } }
      : { type: Buffer.from(JSON.stringify(typeOf(shape))) };
    return { name, description, ...flagsOf(mode), sensitive, ...type };
  });
}

export function schemaMessage({ version, description, block }: Schema): object {
  return { version, block: { description, attributes: attributeMessages(block) } };
}
