import { baseName, binaryFiles, byFolder, paths, readBytes, readPaths, TREE, textFiles } from '../files';
import type { Answers } from '../shell';
import { onOrOff, strings, tableOf } from '../values';
import { type FactSource, fromFiles, source, type Table } from './source';

const [NAME, MODEL, FEATURES] = [`${TREE}/ibm,partition-name`, `${TREE}/model`, `${TREE}/rtas/ibm,hypertas-functions`];
const PROPERTIES = binaryFiles(NAME, MODEL, FEATURES);

const properties = source([PROPERTIES], (answers) => readBytes(answers, PROPERTIES), {
  partition_name: (files) => strings(NAME, files.get(NAME))?.[0],
  // pseries_platform would say PowerVM under QEMU too.
  emulated: (files) => strings(MODEL, files.get(MODEL))?.[0]?.includes('emulated by qemu'),
  hypervisor_features: (files) => strings(FEATURES, files.get(FEATURES)),
  block_remove: (files) => strings(FEATURES, files.get(FEATURES))?.includes('hcall-block-remove'),
});

const RTAS = paths(`${TREE}/rtas/*`);
const PAPR = paths('/dev/papr-*');

// The node has a file for each call, among properties that describe the platform.
const NOT_CALLS = [
  /^(?:name|phandle|ibm,phandle|ibm,extended-os-term|ibm,form-feed|ibm,recoverable-epow3)$/,
  /^(?:linux,|slof,|qemu,|rtas-(?!last-error)|power-on-|ibm,(?:display|indicator|sensor|numa|lrdr)-)/,
  /associativity|-(?:functions|capable|capabilities|behavior|sizes?|version|tokens|sensors)$/,
];

function readCalls(answers: Answers): string[] | undefined {
  const names = readPaths(answers, RTAS).map(baseName);
  return names.length > 0 ? names.filter((name) => !NOT_CALLS.some((pattern) => pattern.test(name))) : undefined;
}

const calls = source([RTAS], readCalls, { rtas_calls: (names) => names });

const devices = source([PAPR], (answers) => readPaths(answers, PAPR), {
  papr_devices: (found) => (found.length > 0 ? found : undefined),
});

const HVCS = '/sys/bus/vio/drivers/hvcs/*';

function terminalServer(files: Table): Record<string, string | boolean> {
  const connected = onOrOff('vterm_state', files.get('vterm_state'));
  const partners = [...files].filter(([name]) => name !== 'vterm_state').map(([name, text]) => [name, text.trim()]);
  return Object.fromEntries(connected === undefined ? partners : [...partners, ['connected', connected]]);
}

const hvcs = fromFiles(textFiles(`${HVCS}/index`, `${HVCS}/vterm_state`, `${HVCS}/current_vty`, `${HVCS}/partner_*`), {
  hvcs_adapters: (files) =>
    tableOf(byFolder(files, /\/hvcs\/([0-9a-f]+)\//).map(([unit, adapter]) => [unit, terminalServer(adapter)])),
});

export const PLATFORM: readonly FactSource[] = [properties, calls, devices, hvcs];
