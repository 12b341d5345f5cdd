import { baseName, binaryFiles, readBytes, readText, TREE, textFiles } from '../files';
import { LOCKDOWN, lockdownMode } from '../lockdown';
import { unexpected } from '../obstacles';
import type { Answers } from '../shell';
import { cells, tableOf, wholeNumber } from '../values';
import { type FactSource, source, type Table } from './source';

const lockdown = source([LOCKDOWN], lockdownMode, { lockdown: (mode) => mode });

const SECURE_BOOT = binaryFiles(`${TREE}/ibm,secure-boot`);

const secureBoot = source([SECURE_BOOT], (answers) => [...readBytes(answers, SECURE_BOOT).values()][0], {
  // At 1, firmware only logs what it would refuse.
  secure_boot: (bytes) => cells(SECURE_BOOT.name, bytes).some((level) => level > 1),
});

// The folder moved; the newest kernels have both.
const KEY_STORE = textFiles('/sys/firmware/secvar/config/*', '/sys/firmware/plpks/config/*');
const DECIMAL = ['version', 'max_object_size', 'total_size', 'used_space'];

const readKeyStore = (answers: Answers): Table =>
  new Map([...readText(answers, KEY_STORE)].map(([path, text]) => [baseName(path), text]));

const keyStore = source([KEY_STORE], readKeyStore, {
  key_store: (files) =>
    tableOf([...files].map(([name, text]) => [name, DECIMAL.includes(name) ? wholeNumber(name, text) : text])),
  // The file can be there without the feature, and then no bit is set.
  key_wrapping: (files) => {
    const mask = files.get('wrapping_features');
    if (mask === undefined) return undefined;
    if (!/^(?:0x)?[0-9a-f]+$/i.test(mask)) throw unexpected('wrapping_features', mask);
    return /[1-9a-f]/i.test(mask);
  },
});

export const SECURITY: readonly FactSource[] = [lockdown, secureBoot, keyStore];
