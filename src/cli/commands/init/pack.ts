import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../../../../package.json';
import { UserError } from '../../../model/errors';
import { jsonText } from '../../output';

/**
 * The running lparform as an npm tarball. A project that holds one needs no registry entry and no path outside itself,
 * and a link to this copy would load a second cdktf, or find none.
 */
export function packSelf(): Buffer {
  // Packing in place would run the build script, which an installed package does not have.
  const { scripts: _scripts, devDependencies: _tools, ...built } = manifest;
  const copy = mkdtempSync(join(tmpdir(), 'lparform-pack-'));
  try {
    for (const name of [...built.files, 'LICENSE']) {
      cpSync(join(__dirname, '..', name), join(copy, name), { recursive: true });
    }
    writeFileSync(join(copy, 'package.json'), jsonText(built));
    const flags = ['--offline', '--no-update-notifier', '--loglevel=error', `--pack-destination=${copy}`];
    const { error, status, stderr } = spawnSync('npm', ['pack', ...flags], { cwd: copy, encoding: 'utf8' });
    if (status !== 0) {
      const cause = error?.message ?? stderr.trim();
      throw new UserError(`A CDKTF project needs npm, which failed: ${cause}\nInstall npm, or pass --template spec.`);
    }
    return readFileSync(join(copy, `${built.name}-${built.version}.tgz`));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
