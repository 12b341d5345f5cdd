import { Document, isMap, isScalar, isSeq, type Node, visit } from 'yaml';
import type { Adoption } from '../../model/adoption';
import { commentOn, openingComment } from './adoption';

const FLOW_WIDTH = 80;

const comment = (lines: readonly string[]): string | undefined =>
  lines.map((line) => ` ${line}`).join('\n') || undefined;

/** Short lists and maps of plain values read best on one line. */
function fitsOneLine(node: Node): boolean {
  const values = isMap(node) ? node.items.map(({ value }) => value) : isSeq(node) ? node.items : [];
  return values.every(isScalar) && JSON.stringify(node).length <= FLOW_WIDTH;
}

export function renderYaml(adoption: Adoption): string {
  // A name such as `yes` or `0x10` is quoted if any version of YAML would read it as something else.
  const document = new Document(adoption.spec, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
  visit(document, {
    Collection(_key, node, ancestors): void {
      if (ancestors.length > 1) node.flow = fitsOneLine(node);
    },
  });
  document.commentBefore = comment(openingComment(adoption)) ?? null;
  for (const kind of ['chassis', 'systems']) {
    const machines = document.get(kind);
    for (const [index, { key }] of isMap(machines) ? machines.items.entries() : []) {
      if (!isScalar(key)) continue;
      key.commentBefore = comment(commentOn(adoption, [kind, String(key.value)]));
      key.spaceBefore = index > 0;
    }
  }
  return document.toString({ lineWidth: 0 });
}
