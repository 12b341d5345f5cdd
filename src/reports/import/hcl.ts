import type { Adoption } from '../../model/adoption';
import { Identifiers, wordsOf } from '../../model/identifiers';
import { isFields } from '../../model/json';
import { plain } from '../terminal';
import { commentOn, openingComment } from './adoption';

const INLINE_WIDTH = 90;
const KEYWORDS = ['for', 'if', 'in', 'null', 'true', 'false'];

const TERRAFORM_BLOCK = `terraform {
  required_providers {
    lparform = { source = "localhost/lparform/lparform" }
  }
}`;

/** HCL reads `${` and `%{` in a string as the start of a template. */
function quote(text: string): string {
  return `"${plain(text.replace(/["\\]/g, '\\$&').replace(/([$%])\{/g, '$1$1{'))}"`;
}

const keyOf = (key: string): string => (/^[A-Za-z_]\w*$/.test(key) && !KEYWORDS.includes(key) ? key : quote(key));
const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

function attributesOf(object: object): [key: string, value: string][] {
  return Object.entries(object).map(([key, value]) => [keyOf(key), expression(value)]);
}

/** As `terraform fmt` has it: the equals signs of neighbouring one-line attributes are aligned. */
function body(object: object): string {
  const runs: [string, string][][] = [[]];
  for (const attribute of attributesOf(object)) {
    if (attribute[1].includes('\n')) runs.push([attribute], []);
    else runs.at(-1)?.push(attribute);
  }
  const lines = runs.flatMap((run) => {
    const width = Math.max(...run.map(([key]) => [...key].length));
    return run.map(([key, value]) => `${key}${' '.repeat(width - [...key].length)} = ${value}`);
  });
  return lines.length > 0 ? `{\n${indent(lines.join('\n'))}\n}` : '{}';
}

function expression(value: unknown): string {
  if (Array.isArray(value)) {
    const items = value.map(expression);
    const inline = `[${items.join(', ')}]`;
    const fits = !value.some(isFields) || (inline.length <= INLINE_WIDTH && !inline.includes('\n'));
    return fits ? inline : `[\n${indent(items.map((item) => `${item},`).join('\n'))}\n]`;
  }
  if (!isFields(value)) return typeof value === 'string' ? quote(value) : String(value);
  if (Object.keys(value).length === 0 || Object.values(value).some(isFields)) return body(value);
  const pairs = attributesOf(value).map(([key, text]) => `${key} = ${text}`);
  const inline = `{ ${pairs.join(', ')} }`;
  return inline.length <= INLINE_WIDTH && !inline.includes('\n') ? inline : body(value);
}

const commented = (lines: readonly string[], code: string): string =>
  [...lines.map((line) => `# ${line}`), code].join('\n');

export function renderHcl(adoption: Adoption): string {
  const { version: _version, chassis = {}, systems = {}, ...provider } = adoption.spec;
  const resources = (map: 'chassis' | 'systems', kind: string, machines: Record<string, object>): string[] => {
    const labels = new Identifiers();
    return Object.entries(machines).map(([name, machine]) => {
      const words = wordsOf(name).join('_');
      const label = labels.take(/^[A-Za-z]/.test(words) ? words : `${kind}_${words}`);
      const code = `resource "lparform_${kind}" "${label}" ${body({ name, ...machine })}`;
      return commented(commentOn(adoption, [map, name]), code);
    });
  };
  const blocks = [
    commented(openingComment(adoption), TERRAFORM_BLOCK),
    `provider "lparform" ${body(provider)}`,
    ...resources('chassis', 'chassis', chassis),
    ...resources('systems', 'system', systems),
  ];
  return `${blocks.join('\n\n')}\n`;
}
