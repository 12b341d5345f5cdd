// Writes every generated file. With --check, writes nothing and fails when one is stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BINDINGS_FOLDER, bindings } from './generators/bindings';
import type { Files } from './generators/files';
import { pages } from './generators/pages';
import { props } from './generators/props';
import { schemas } from './generators/schemas';

const GENERATORS: (() => Files | Promise<Files>)[] = [bindings, props, schemas, pages];

/** Folders that hold nothing but generated files, so that anything else there is left over. */
const GENERATED_FOLDERS = [BINDINGS_FOLDER];

async function main(check: boolean): Promise<void> {
  const files: Files = Object.assign({}, ...(await Promise.all(GENERATORS.map((generate) => generate()))));
  const present = GENERATED_FOLDERS.filter(existsSync).flatMap((dir) =>
    readdirSync(dir).map((name) => join(dir, name)),
  );
  const stale = [...new Set([...Object.keys(files), ...present])].filter(
    (path) => !existsSync(path) || readFileSync(path, 'utf8') !== files[path],
  );
  if (check && stale.length > 0) throw new Error(`Stale: ${stale.join(', ')}. Run "npm run generate" and commit.`);
  for (const path of stale) {
    const text = files[path];
    mkdirSync(dirname(path), { recursive: true });
    if (text === undefined) rmSync(path);
    else writeFileSync(path, text);
    console.log(`${text === undefined ? 'Removed' : 'Wrote'} ${path}`);
  }
}

main(process.argv.includes('--check')).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
