import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf, UserError } from './errors';

// Shared by the constructs and the command, so that neither needs the other.

export const PROVIDER_SOURCE = 'localhost/lparform/lparform';
export const PROVIDER_VERSION = '0.1.0';

// Without ".cjs", Node refuses the file anywhere below a package.json that says "type": "module".
const FILE_NAME = `terraform-provider-lparform_v${PROVIDER_VERSION}.cjs`;
const GO_ARCHITECTURES: Readonly<Record<string, string>> = { x64: 'amd64', ia32: '386', ppc64: 'ppc64le' };
const OUR_LOCK_ENTRY = new RegExp(`^provider "${PROVIDER_SOURCE}" \\{[^}]*\\}\\r?\\n?`, 'm');

export interface Installation {
  /** The copy that Terraform runs. */
  readonly executable: string;
  readonly lockFile: string;
  /** Sources of every provider that the lock file now has. */
  readonly locked: readonly string[];
}

const sha256 = (data: string | Buffer, encoding: 'hex' | 'base64'): string =>
  createHash('sha256').update(data).digest(encoding);

/** The provider is built beside this code's bundle; from the source tree it is in dist/. */
function builtProvider(): string {
  const beside = join(__dirname, 'provider.js');
  return existsSync(beside) ? beside : join(__dirname, '../../dist/provider.js');
}

/** Replaces the file in one step, because another run of Terraform may be using it. */
function replaceFile(path: string, content: string | Buffer, mode: number): void {
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return;
  const draft = join(dirname(path), `.lparform-${process.pid}`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, content, { mode });
  renameSync(draft, path);
}

function withLockEntry(lock: string, program: Buffer): string {
  const hash = sha256(`${sha256(program, 'hex')}  ${FILE_NAME}\n`, 'base64');
  const entry = `provider "${PROVIDER_SOURCE}" {
  version     = "${PROVIDER_VERSION}"
  constraints = "${PROVIDER_VERSION}"
  hashes = [
    "h1:${hash}",
  ]
}
`;
  return OUR_LOCK_ENTRY.test(lock) ? lock.replace(OUR_LOCK_ENTRY, entry) : `${lock}${lock && '\n'}${entry}`;
}

/** Copies the provider to where Terraform looks in `dir`, and writes its lock entry, keeping those of others. */
export function installProvider(dir: string, built: string = builtProvider()): Installation {
  if (!existsSync(built)) throw new UserError(`The provider is not built: there is no ${built}. Run "npm run build".`);
  const versions = join(dir, 'terraform.d', 'plugins', PROVIDER_SOURCE);
  const platform = `${process.platform}_${GO_ARCHITECTURES[process.arch] ?? process.arch}`;
  const executable = join(versions, PROVIDER_VERSION, platform, FILE_NAME);
  const lockFile = join(dir, '.terraform.lock.hcl');
  try {
    const program = readFileSync(built);
    replaceFile(executable, program, 0o755);
    for (const version of readdirSync(versions)) {
      if (version !== PROVIDER_VERSION) rmSync(join(versions, version), { recursive: true });
    }
    const lock = withLockEntry(existsSync(lockFile) ? readFileSync(lockFile, 'utf8') : '', program);
    replaceFile(lockFile, lock, 0o644);
    return { executable, lockFile, locked: lock.match(/(?<=^provider ")[^"]+/gm) ?? [] };
  } catch (error) {
    throw new UserError(`Cannot install the provider in ${dir}: ${messageOf(error)}. Name a folder you can write to.`);
  }
}
