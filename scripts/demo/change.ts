import { readFileSync, writeFileSync } from 'node:fs';

const EDITS = [
  { of: 'db', from: 'memoryMb: 4096', to: 'memoryMb: 3072' },
  { of: 'db', from: 'processingUnits: 1.2', to: 'processingUnits: 2.2' },
  { of: 'web', from: 'memoryMb: 2560', to: 'memoryMb: 3584' },
  { of: 'web', from: 'processingUnits: 2.4', to: 'processingUnits: 1.4' },
  { of: 'web_root', from: 'sizeGb: 10', to: 'sizeGb: 15' },
];

/** Edits a copy of the example as its owner would, and gives a line for each edit. */
export function changeExample(file: string): string[] {
  let text = readFileSync(file, 'utf8');
  for (const { from, to } of EDITS) {
    if (text.split(from).length !== 2) throw new Error(`The example must say "${from}" once, for the demo to edit it.`);
    text = text.replace(from, to);
  }
  writeFileSync(file, text);
  return EDITS.map(({ of, from, to }) => `  ${of.padEnd(9)} ${from.padEnd(20)} -> ${to}`);
}
