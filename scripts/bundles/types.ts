import { existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { peerDependencies } from '../../package.json';
import { writeBuilt } from './common';

const CONFIG = 'tsconfig.types.json';

function declarationOf(program: ts.Program, source: string): { path: string; text: string } {
  const output = { path: '', text: '' };
  const { diagnostics } = program.emit(program.getSourceFile(source), (path, text) =>
    Object.assign(output, { path, text }),
  );
  const [fault] = diagnostics;
  if (fault) throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(fault.messageText, '\n')}`);
  return output;
}

/** Writes the declarations of the entry points and of what those import, and no others. */
export async function buildTypes(): Promise<void> {
  const { config } = ts.readConfigFile(CONFIG, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  const program = ts.createProgram(fileNames, options);
  const reached = new Set(fileNames);
  const written = new Set<string>();

  for (const source of reached) {
    const { path, text } = declarationOf(program, source);
    writeBuilt(path, text);
    written.add(path);
    for (const { fileName: name } of ts.preProcessFile(text).importedFiles) {
      const base = resolve(dirname(source), name);
      if (name.startsWith('.')) reached.add(existsSync(`${base}.ts`) ? `${base}.ts` : join(base, 'index.ts'));
      else if (!name.startsWith('node:') && !(name in peerDependencies)) {
        throw new Error(`The public types reach ${name} through ${source}, and users do not have that package.`);
      }
    }
  }

  for (const name of readdirSync('dist/types', { recursive: true, encoding: 'utf8' })) {
    const path = resolve('dist/types', name);
    if (![...written].some((kept) => kept === path || kept.startsWith(`${path}/`))) {
      rmSync(path, { recursive: true, force: true });
    }
  }
}
