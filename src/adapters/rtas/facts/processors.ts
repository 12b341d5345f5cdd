import type { NumaNode } from '../../../model/platform/facts';
import { binaryFiles, byFolder, readBytes, readText, TREE, textFiles } from '../files';
import type { Answers } from '../shell';
import { cells, countedCells, tableOf, wholeNumber } from '../values';
import { type FactSource, type Field, fromFiles, numberAt, source, type Table } from './source';

const MODULES = '/sys/devices/hv_24x7/interface';

// The folder's other files are binary or long.
const modules = fromFiles(textFiles(`${MODULES}/*socket*`, `${MODULES}/coresperchip`), {
  sockets: numberAt(`${MODULES}/sockets`),
  chips_per_socket: numberAt(`${MODULES}/chipspersocket`),
  cores_per_chip: numberAt(`${MODULES}/coresperchip`),
});

const ENERGY = textFiles('/sys/firmware/papr/energy_scale_info/*/*');
const ENERGY_IDS = { mode: '1', minimum: '3', static: '4', maximum: '6' };

const readEnergy = (answers: Answers): Map<string, Table> =>
  new Map(byFolder(readText(answers, ENERGY), /energy_scale_info\/(\d+)\//));

const energyValue =
  (id: string): Field<Map<string, Table>, number> =>
  (attributes) =>
    wholeNumber(`energy_scale_info/${id}/value`, attributes.get(id)?.get('value'));

const energy = source([ENERGY], readEnergy, {
  energy_mode: (attributes) => {
    const mode = attributes.get(ENERGY_IDS.mode);
    return mode && (mode.get('value_desc') || `Mode ${mode.get('value')}`);
  },
  energy_mode_code: energyValue(ENERGY_IDS.mode),
  frequency_min_mhz: energyValue(ENERGY_IDS.minimum),
  frequency_static_mhz: energyValue(ENERGY_IDS.static),
  frequency_max_mhz: energyValue(ENERGY_IDS.maximum),
  energy_attributes: (attributes) =>
    tableOf(
      [...attributes].map(([id, files]) => [
        files.get('desc') ?? id,
        files.get('value_desc') || (files.get('value') ?? ''),
      ]),
    ),
});

const NODES = '/sys/devices/system/node/node*';

function numaNode(files: Table): NumaNode {
  const distances = (files.get('distance') ?? '').split(' ').map((distance) => wholeNumber('distance', distance));
  // A node can have memory and no CPUs.
  return { cpus: files.get('cpulist') ?? '', distances };
}

const nodes = fromFiles(textFiles(`${NODES}/cpulist`, `${NODES}/distance`), {
  numa_nodes: (files) => tableOf(byFolder(files, /\/node(\d+)\//).map(([id, node]) => [id, numaNode(node)])),
});

const DOMAINS = binaryFiles(
  `${TREE}/rtas/ibm,*associativity-*`,
  `${TREE}/cpus/*/ibm,associativity`,
  `${TREE}/memory@*/ibm,associativity`,
);

const property =
  (name: string, parse: typeof cells): Field<Map<string, Buffer>, number[]> =>
  (files) =>
    parse(name, files.get(`${TREE}/rtas/${name}`));

const domains = source([DOMAINS], (answers) => readBytes(answers, DOMAINS), {
  // Alone among these, the reference points have no count in front.
  associativity_reference_points: property('ibm,associativity-reference-points', cells),
  max_associativity_domains: property('ibm,max-associativity-domains', countedCells),
  current_associativity_domains: property('ibm,current-associativity-domains', countedCells),
  associativity: (files) =>
    tableOf(
      [...files].flatMap(([path, bytes]) => {
        const node = /([^/]+)\/ibm,associativity$/.exec(path)?.[1];
        return node ? [[node, countedCells(path, bytes)] as const] : [];
      }),
    ),
});

export const PROCESSORS: readonly FactSource[] = [modules, energy, nodes, domains];
