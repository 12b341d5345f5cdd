import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundledPackages, writeBuilt } from './common';

const RULE = '='.repeat(80);

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but ${folder} has no licence file to ship with it.`);
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return `${RULE}\n${name} ${version}\n${RULE}\n\n${texts.join('\n\n')}\n`;
}

/** Call it after every bundle is built. */
export function writeNotices(): void {
  const notices = [...new Set([...bundledPackages].map(noticeOf))].sort();
  const heading = 'The programs in this folder contain the following packages, each under its own licence.\n';
  writeBuilt('dist/THIRD-PARTY-NOTICES.txt', [heading, ...notices].join('\n'));
}
