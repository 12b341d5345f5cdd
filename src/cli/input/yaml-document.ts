import { type Alias, isAlias, isMap, isScalar, isSeq, LineCounter, type Node, visit, type YAMLMap } from 'yaml';
import type { Path } from '../../model/path';
import { LIMITS, parseYaml, syntaxFault, TextFault, tooDeep, tooMany } from './yaml-syntax';

type Field = { readonly key: Node; readonly value: unknown };

const startOf = (node: unknown): number => (node as Node | null)?.range?.[0] ?? 0;

/**
 * A YAML or JSON text as plain data, with the line and column of any part. Every scalar stays the text that was
 * typed, since only the schema knows whether `2.10` is a number. The library's own conversion would lose that.
 */
export class YamlDocument {
  private readonly lines = new LineCounter();
  private readonly anchors = new Map<Alias, Node>();
  private root: unknown;
  private visited = 0;

  constructor(private readonly text: string) {}

  /** Throws `TextFault`. */
  read(): unknown {
    const document = parseYaml(this.text, this.lines);
    const latest = new Map<string, Node>();
    visit(document, {
      Node: (_key, node) => {
        const anchored = isAlias(node) ? latest.get(node.source) : undefined;
        if (isAlias(node) && anchored) this.anchors.set(node, anchored);
        else if (node.anchor) latest.set(node.anchor, node);
      },
    });
    this.root = document.contents;
    return this.plain(this.root, 0);
  }

  /** `LINE:COLUMN`. */
  position(offset: number): string {
    const { line, col } = this.lines.linePos(offset);
    return `${line}:${col}`;
  }

  /** Where a scalar stands, or else the key that leads to the path, or the nearest that exists. */
  offsetOf(path: Path, part: 'key' | 'value'): number {
    let node = this.root;
    let offset = startOf(node);
    this.visited = 0;
    for (const step of path) {
      const parent = this.resolved(node);
      const item = isSeq(parent) ? parent.items[Number(step)] : undefined;
      const field = isMap(parent) ? this.fieldsOf(parent, 0).get(String(step)) : undefined;
      if (!field && !item) return offset;
      node = field ? field.value : item;
      offset = startOf(field ? field.key : item);
    }
    return part === 'value' && isScalar(node) && node.source ? startOf(node) : offset;
  }

  private resolved(node: unknown): unknown {
    if (!isAlias(node)) return node;
    const anchored = this.anchors.get(node);
    if (anchored) return anchored;
    const remedy = 'Define the anchor (&name) above it, or put text that begins with "*" in quotes.';
    throw new TextFault(startOf(node), 'This alias has no anchor.', remedy);
  }

  private spend(node: unknown, depth: number): void {
    if (depth > LIMITS.depth) throw tooDeep(startOf(node));
    if (++this.visited > LIMITS.values) throw tooMany(startOf(node));
  }

  private plain(given: unknown, depth: number): unknown {
    const node = this.resolved(given);
    this.spend(given, depth);
    if (isScalar(node)) return node.value === null ? null : node.source;
    if (isSeq(node)) return node.items.map((item) => this.plain(item, depth + 1));
    if (!isMap(node)) return null;
    const fields = [...this.fieldsOf(node, depth)];
    return Object.fromEntries(fields.map(([name, { value }]) => [name, this.plain(value, depth + 1)]));
  }

  /** A map's own fields, then those that it merges with `<<`, of which the first wins. */
  private fieldsOf(map: YAMLMap, depth: number): Map<string, Field> {
    const fields = new Map<string, Field>();
    const merges: unknown[] = [];
    this.spend(map, depth);
    for (const { key, value } of map.items) {
      if (isScalar(key) && key.source?.startsWith('\u00a0')) throw syntaxFault(this.text, startOf(key), 'BAD_INDENT');
      const name = this.nameOf(key, value, map);
      const earlier = fields.get(name);
      if (earlier) {
        const message = `Duplicate key ${JSON.stringify(name)}: it is also at ${this.position(startOf(earlier.key))}.`;
        throw new TextFault(startOf(key), message, 'Keep one.');
      }
      if (name === '<<') merges.push(this.resolved(value));
      else fields.set(name, { key: key as Node, value });
    }
    for (const merged of merges.flatMap((merge) => (isSeq(merge) ? merge.items : [merge]))) {
      const other = this.resolved(merged);
      if (!isMap(other)) throw new TextFault(startOf(map), '"<<" merges maps only.', 'Give it the alias of a map.');
      for (const [name, field] of this.fieldsOf(other, depth + 1)) {
        this.spend(map, depth);
        if (!fields.has(name)) fields.set(name, field);
      }
    }
    return fields;
  }

  private nameOf(given: unknown, value: unknown, map: YAMLMap): string {
    const key = this.resolved(given);
    const offset = startOf(given ?? map);
    if (!isScalar(key)) {
      throw new TextFault(offset, 'A map or list stands where a key should.', 'Fill in any {{ template }} first.');
    }
    if (value !== null) return key.source ?? '';
    // In braces a comma ends the value, so `{ a: 0,5 }` and `{ password: x,y }` have a second key with no value.
    if (/\d,\d$/.test(this.text.slice(Math.max(0, offset - 2), offset + 1))) {
      const remedy = 'Write it with no comma: a decimal point, and nothing between thousands.';
      throw new TextFault(offset - 1, 'A number has a comma in it.', remedy);
    }
    throw new TextFault(
      offset,
      'This entry has no value.',
      'Put a space after each colon, and quote text with a comma.',
    );
  }
}
