import { isDeepStrictEqual } from 'node:util';
import { Construct, type IConstruct } from 'constructs';
import { withLocalFiles } from '../model/local-files';
import { entry, formatPath, type Path, startsWith } from '../model/path';
import type { Problem } from '../model/problems';
import { camelCase, inCamelCase } from '../model/spec/case';
import type { SchemaNode } from '../model/spec/fields';
import { escaped, isToken, localPath } from './text';

// A machine is one Terraform resource, declared by many constructs. Each puts its props at a path of the spec.

/** Registered, so that two installed copies of this package recognise each other's constructs. */
const PLACE = Symbol.for('lparform.place');

export type Fields = Record<string, unknown>;

export interface Place {
  readonly declaration: Declaration;
  readonly path: Path;
  /** What other constructs' props mean by this one: its name, or a bridge's VLAN. */
  readonly reference?: string | number;
}

interface Contribution {
  readonly source: IConstruct;
  readonly path: Path;
  readonly props: unknown;
  /** Another construct may declare the same, as long as they agree. */
  readonly shared?: boolean;
}

export const placeOf = (construct: IConstruct): Place | undefined => Reflect.get(construct, PLACE);

function childOf(node: SchemaNode | undefined, key: string | number): SchemaNode | undefined {
  return node?.items ?? (node?.additionalProperties || entry(node?.properties, String(key)));
}

function fieldsOf({ items, additionalProperties, properties = {} }: SchemaNode): string[] {
  const element = items ?? additionalProperties;
  if (element) return fieldsOf(element);
  return Object.entries(properties).flatMap(([field, child]) => [field, ...fieldsOf(child)]);
}

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !isToken(value);

export class Declaration {
  private readonly contributions: Contribution[] = [];

  constructor(
    readonly owner: IConstruct,
    private readonly schema: SchemaNode,
    private readonly check: (spec: Fields) => readonly Problem[],
  ) {
    owner.node.addValidation({ validate: () => this.errors() });
  }

  /** Makes `source` the construct that stands for the object at `path`. */
  place(source: IConstruct, path: Path, props: unknown, reference?: string | number): void {
    Object.defineProperty(source, PLACE, { value: { declaration: this, path, reference } satisfies Place });
    this.add({ source, path, props });
  }

  add(contribution: Contribution): void {
    this.contributions.push(contribution);
  }

  /** In the spec's terms, with tokens still in it. */
  spec(): Fields {
    return this.assemble([]);
  }

  /** As a stack holds them. */
  attributes(): Fields {
    return escaped(withLocalFiles(this.spec(), localPath)) as Fields;
  }

  private errors(): string[] {
    const errors: string[] = [];
    const spec = this.assemble(errors);
    const problems = this.check(spec).filter(({ code, path }) => code !== 'invalid-name' || !isToken(path.at(-1)));
    return [...errors, ...problems.map((problem) => this.describe(problem))];
  }

  private assemble(errors: string[]): Fields {
    const top: Fields = {};
    for (const contribution of this.contributions) {
      const { source, path, props, shared } = contribution;
      const complain = (message: string): number => errors.push(`${this.label(source)}${message}`);
      const value = this.convert(props, path.reduce(childOf, this.schema), complain);
      const keys = ['spec', ...path.map(String)];
      const last = keys.pop() ?? '';
      const parent = keys.reduce<unknown>((fields, key) => {
        if (isFields(fields) && entry(fields, key) === undefined) fields[key] = {};
        return isFields(fields) ? fields[key] : undefined;
      }, top);
      const where = this.spell([], path);
      if (!isFields(parent)) complain(`${where} cannot be added to a token. Give what holds it as plain props.`);
      else if (entry(parent, last) === undefined) Object.defineProperty(parent, last, { value, enumerable: true });
      else if (!shared || !isDeepStrictEqual(parent[last], value)) complain(`${where} is declared twice. Keep one.`);
    }
    return top.spec as Fields;
  }

  /** Respells fields, leaving map keys alone, and puts names in place of constructs. */
  private convert(value: unknown, node: SchemaNode | undefined, complain: (message: string) => void): unknown {
    if (typeof value !== 'object' || value === null || isToken(value)) return value;
    if (Construct.isConstruct(value)) {
      const place = placeOf(value);
      if (place?.declaration !== this || place.reference === undefined) {
        complain(`${value.node.path} is not a part of ${this.owner.node.path} that can be referred to.`);
      }
      return place?.reference ?? value.node.id;
    }
    if (Array.isArray(value)) return value.map((item) => this.convert(item, node?.items, complain));
    const given = Object.entries(value).filter(([, child]) => child !== undefined);
    return Object.fromEntries(
      given.map(([prop, child]) => {
        const key = Object.keys(node?.properties ?? {}).find((field) => camelCase(field) === prop) ?? prop;
        return [key, this.convert(child, childOf(node, key), complain)];
      }),
    );
  }

  private label(source: IConstruct): string {
    return source === this.owner ? '' : `${source.node.path.slice(this.owner.node.path.length + 1)}: `;
  }

  private spell(base: Path, path: Path): string {
    const keys = path.map((key, index) => {
      const parent = [...base, ...path.slice(0, index)].reduce(childOf, this.schema);
      return entry(parent?.properties, String(key)) ? camelCase(String(key)) : key;
    });
    return formatPath(keys);
  }

  /** Blames the innermost construct that holds the place, in the words of its props. */
  private describe({ path, message, remedy, code }: Problem): string {
    const holders = this.contributions.filter((candidate) => startsWith(path, candidate.path));
    const [holder] = holders.sort((a, b) => b.path.length - a.path.length);
    const base = holder?.path ?? [];
    const prop = this.spell(base, path.slice(base.length));
    const hint = code === 'invalid-name' && !prop ? ' The "name" prop sets it.' : '';
    const words = inCamelCase(`${message} ${remedy}${hint}`, new Set(fieldsOf(this.schema)));
    return `${this.label(holder?.source ?? this.owner)}${prop && `${prop}: `}${words} [${code}]`;
  }
}
