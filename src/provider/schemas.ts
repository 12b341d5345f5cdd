import type { TSchema } from '@sinclair/typebox';
import { Provider } from '../model/spec';
import { Chassis } from '../model/spec/chassis';
import { FORMS, integer, list, map, object, type SchemaNode, schemaNode, text } from '../model/spec/fields';
import { FibreChannel } from '../model/spec/partition';
import { System } from '../model/spec/system';
import { ChassisInventory, ChassisQuery } from './inventory/chassis';
import { SystemInventory, SystemQuery } from './inventory/system';
import type { Attribute, Block, Schema, Shape } from './wire/schema';

const STATE_VERSION = 1;

const MachineExports = object('What both resources export.', {
  steps: list('What this apply does, in order.', text('A step.')),
  hazards: list('What this apply puts at stake.', text('A hazard.')),
  fingerprint: text('Identifies the steps of the latest apply, and the machine that they are for.'),
  serial_number: text('Serial number of the machine. Any other machine at its address is refused.'),
});

const SystemExports = object('What a system exports.', {
  ...MachineExports.properties,
  identities: map(
    'What each owned partition, volume and physical volume was when it was last applied.',
    FORMS.label,
    text('An identity, as JSON.'),
  ),
});

const PartitionExports = object('What a partition exports.', {
  id: integer('Partition number.', 1, 254),
  mac_addresses: list('MAC addresses, in the order of its networks.', text('An address.')),
});

function shapeOf(node: SchemaNode, computed: boolean): Shape {
  if (node.items) return { kind: 'list', of: shapeOf(node.items, computed) };
  if (node.additionalProperties) return { kind: 'map', of: shapeOf(node.additionalProperties, computed) };
  if (node.properties) return { kind: 'object', attributes: attributesOf(node, computed) };
  if (node.type === 'string') return { kind: 'string' };
  return { kind: node.type === 'boolean' ? 'bool' : 'number' };
}

function attributesOf(node: SchemaNode, computed: boolean): Block['attributes'] {
  const attributes = Object.entries(node.properties ?? {}).map(([name, field]): [string, Attribute] => {
    const given = node.required?.includes(name) ? 'required' : 'optional';
    const choices = (field.items ?? field).enum;
    const description = `${field.description}${choices ? ` Choices: ${choices.join(', ')}.` : ''}`;
    const isExportedToo = node === FIBRE_CHANNEL && name === 'wwpns';
    const mode = computed ? 'computed' : isExportedToo ? 'optional-computed' : given;
    return [name, { shape: shapeOf(field, computed), description, mode, sensitive: field.writeOnly }];
  });
  const exported = node === PARTITION ? attributesOf(schemaNode(PartitionExports), true) : {};
  return { ...Object.fromEntries(attributes), ...exported };
}

const PARTITION = schemaNode(System).properties?.partitions?.additionalProperties;

const FIBRE_CHANNEL = schemaNode(FibreChannel);

function schemaOf(given: TSchema, computed?: TSchema): Schema {
  const attributes = {
    ...attributesOf(schemaNode(given), false),
    ...(computed && attributesOf(schemaNode(computed), true)),
  };
  return { version: STATE_VERSION, description: given.description ?? '', block: { kind: 'object', attributes } };
}

/** Terraform's view of the spec. */
export const SCHEMAS = {
  provider: schemaOf(Provider),
  resources: {
    lparform_system: schemaOf(System, SystemExports),
    lparform_chassis: schemaOf(Chassis, MachineExports),
  },
  dataSources: {
    lparform_system: schemaOf(SystemQuery, SystemInventory),
    lparform_chassis: schemaOf(ChassisQuery, ChassisInventory),
  },
};
