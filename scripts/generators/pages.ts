// The manual's pages that are tables of the source's own definitions.
import { AMM_EVIDENCE } from '../../src/adapters/amm/evidence';
import { IVM_EVIDENCE } from '../../src/adapters/ivm/evidence';
import { FACT_SOURCES, SETTING_SOURCES } from '../../src/adapters/rtas';
import { RTAS_EVIDENCE } from '../../src/adapters/rtas/evidence';
import type { Evidence } from '../../src/model/devices';
import { EXPECTATION_CHECKS, Expectations } from '../../src/model/platform/expectations';
import { FACTS, type FactName } from '../../src/model/platform/facts';
import { declaredSettings } from '../../src/model/platform/settings';
import { PROBLEM_CODES } from '../../src/model/problems';
import { Provider } from '../../src/model/spec';
import { Chassis } from '../../src/model/spec/chassis';
import { Connection } from '../../src/model/spec/connection';
import { type SchemaNode, schemaNode } from '../../src/model/spec/fields';
import { Guest } from '../../src/model/spec/guest';
import { System } from '../../src/model/spec/system';
import type { Files } from './files';

const code = (text: string): string => `\`${text}\``;
const cell = (text: string): string => text.replaceAll('|', '\\|');

function table(heading: readonly string[], rows: readonly (readonly string[])[]): string {
  return [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
}

function page(title: string, ...blocks: string[]): string {
  return `${[`# ${title}`, '<!-- Written by "npm run generate". -->', ...blocks].join('\n\n')}\n`;
}

/** Objects that stand in several places have a section of their own. */
const SHARED = new Map([
  [schemaNode(Connection).properties, '[connection](#connection)'],
  [schemaNode(Guest).properties, '[guest](#guest)'],
]);

function typeOf(node: SchemaNode): string {
  if (node.enum) return node.enum.map(code).join(', ');
  if (node.items) return `list of ${typeOf(node.items)}`;
  if (node.additionalProperties) return `map of ${typeOf(node.additionalProperties)}`;
  if (node.properties) return SHARED.get(node.properties) ?? 'fields';
  const range = node.minimum !== undefined && (node.maximum ?? Number.POSITIVE_INFINITY) < 2 ** 20;
  return `${node.writeOnly ? 'secret ' : ''}${node.type}${range ? `, ${node.minimum} to ${node.maximum}` : ''}`;
}

function fieldRows(node: SchemaNode, prefix = ''): string[][] {
  return Object.entries(node.properties ?? {}).flatMap(([name, field]) => {
    const description = `${node.required?.includes(name) ? '**Required.** ' : ''}${field.description}`;
    const inner = field.items ?? (field.additionalProperties || field);
    const step = field.items ? '[].' : field.additionalProperties ? '.NAME.' : '.';
    const children = SHARED.has(inner.properties) ? [] : fieldRows(inner, prefix + name + step);
    return [[code(prefix + name), typeOf(field), description], ...children];
  });
}

function reference(): string {
  const sections = { Provider, System, Chassis, Connection, Guest };
  return page(
    'Reference',
    'A spec has `version: 1`, the provider fields, and the maps `systems` and `chassis`. In Terraform, a system is an\n' +
      '`lparform_system` and a chassis an `lparform_chassis`. Constructs take the same names in camelCase. A default\n' +
      'applies when an object is created; afterwards an omitted field is left as it is. `schemas/` has the same as JSON Schema.',
    ...Object.entries(sections).flatMap(([title, schema]) => [
      `## ${title}`,
      table(['Field', 'Type', 'Meaning'], fieldRows(schemaNode(schema))),
    ]),
  );
}

function problems(): string {
  return page(
    'Problem codes',
    'Each problem and warning of a [plan](plans.md) has one of these codes, the path of the field and a remedy.\nCodes are never renamed.',
    table(
      ['Code', 'Meaning'],
      Object.entries(PROBLEM_CODES).map(([name, meaning]) => [code(name), meaning]),
    ),
  );
}

function evidence(rows: readonly Evidence[]): string {
  return table(
    ['Command', 'Purpose', 'Evidence', 'Source', 'Checked, besides the lab, against'],
    rows.map(({ command, purpose, grade, source, witness }) => [
      code(command),
      purpose,
      grade,
      source,
      witness ?? 'Nothing',
    ]),
  );
}

function compatibility(): string {
  return page(
    'Compatibility',
    '**No command on this page has been run by us on real hardware.** The tests send each to [the lab](lab.md), except the\n' +
      "management module's `update -a`, which gets a scripted answer. That shows only that two readings of the same evidence\n" +
      'agree. A step that changes something with inferred syntax is marked unverified in a plan; an inferred read is not.\n' +
      'Most IVM evidence is from POWER7 and POWER8 rack servers, not from blades.',
    table(
      ['Evidence', 'Meaning'],
      [
        ['run', 'Run in an emulated Power guest, with the real tools'],
        ['captured', 'Someone published its real output'],
        ['client', 'A real client sends or parses it'],
        ['source', "Read in the tool's or the kernel's source"],
        ['manual', "In the vendor's documentation"],
        ['inferred', 'Reasoned or recalled, and never checked'],
      ],
    ),
    '## SSH',
    'We expect OpenSSH 4.0 and later to work, the older releases with [`legacy_algorithms`](connections.md#old-firmware).\n' +
      "The tests use Debian 12's `sshd`, set to offer the algorithms of 4.3 and of 5.3. No old `sshd` itself was run.",
    '## IVM and the VIOS',
    'We expect VIOS 1.5 and later to work, up to 2.2, the last release with IVM. The oldest output that we parse is from\n' +
      '1.2, but the lab has only 1.5 and 2.2.',
    evidence(IVM_EVIDENCE),
    '## The management module',
    evidence(AMM_EVIDENCE),
    '## Guests',
    'We expect powerpc-utils 1.2.12 and later to work; only 1.3.10 was run, and the older ones were read. Before 1.2.18\n' +
      "it cannot create an NVRAM variable. AIX can [choose among a disk's paths](firmware.md#disks-with-several-paths) from\n" +
      '6.1 TL6 on.',
    evidence(RTAS_EVIDENCE),
  );
}

function settingRows(): string[][] {
  return Object.entries(SETTING_SOURCES).map(([key, source]) => {
    const [field = '', leaf] = key.split('.');
    const group = schemaNode(Guest).properties?.[field];
    const [setting] = declaredSettings({ [field]: leaf ? { [leaf]: true } : true });
    const description = (group?.properties?.[leaf ?? ''] ?? group)?.description?.replace(
      / (Lasts until|Default:).*/,
      '',
    );
    return [code(key), description ?? '', code(source), setting?.persistent ? 'Kept' : 'Until a reboot'];
  });
}

/** A probe of several files is named by all of them, with spaces between. */
const places = (probes: readonly string[]): string =>
  probes
    .flatMap((name) => (name.startsWith('/') ? name.split(' ') : name))
    .map(code)
    .join(', ');

function platform(): string {
  const facts = Object.entries(FACTS).map(([name, { topic, description, unit }]) => {
    const { linux, aix } = FACT_SOURCES[name as FactName];
    return [topic, code(name), description, unit ?? '', places(linux), places(aix)];
  });
  const expectations = Object.entries(EXPECTATION_CHECKS).map(([name, { fact }]) => [
    code(name),
    schemaNode(Expectations).properties?.[name]?.description?.replace(/ Default:.*/, '') ?? '',
    code(fact),
  ]);
  return page(
    'The platform inside a partition',
    '## Settings',
    'These are fields of a [`guest`](reference.md#guest), on Linux only. They are planned, applied and checked for drift\nlike any other.',
    table(['Field', 'Meaning', 'Read and written through', 'Lasts'], settingRows()),
    '## Expectations',
    "These are fields of a guest's `expect`. One that does not hold is [drift](drift.md), and a warning in a plan.",
    table(['Field', 'Holds when', 'Fact'], expectations),
    '## Facts',
    '[`inspect`](inspect.md) and the `lparform_system` data source give these. A fact that is absent is not supported\n' +
      'there, which is not zero. A 64-bit counter is a string of digits, so that it stays exact.',
    'Files are read in groups, and a row lists the whole group, although its fact may come from only one of them. When a\n' +
      'group cannot be read or understood, `obstacles` gives the reason for each of its facts.',
    table(['Topic', 'Fact', 'Meaning', 'Unit', 'Read on Linux', 'Read on AIX'], facts),
  );
}

export function pages(): Files {
  return {
    'docs/reference.md': reference(),
    'docs/problems.md': problems(),
    'docs/compatibility.md': compatibility(),
    'docs/platform.md': platform(),
  };
}
