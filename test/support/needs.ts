import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');
const SHARED = resolve(ROOT, '../shared');

/** `.ci/run` sets this, for the full number of random cases and faults. */
export const THOROUGH = Boolean(process.env.LPARFORM_THOROUGH);

export function findProgram(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** For `describe.skipIf`: true, with a line saying so, when something that the tests need is absent. */
export function lacks(what, present) {
  if (!present) process.stderr.write(`Skipping the tests that need ${what}.\n`);
  return !present;
}

export const lacksProgram = (name) => lacks(`${name} on PATH`, findProgram(name));
/** For slow tests, which would take `npm test` past five minutes on two cores. */
export const lacksThorough = () => lacks('LPARFORM_THOROUGH', THOROUGH);
export const lacksShared = () => lacks('../shared', existsSync(join(SHARED, 'devices')));

/** Real device output, by device folder and file name. */
export const capture = (device, file) => readFileSync(join(SHARED, 'devices', device, 'captures', file), 'utf8');
