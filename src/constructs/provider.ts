import { join } from 'node:path';
import { Annotations, type ISynthesisSession, Lazy, type TerraformProvider } from 'cdktf';
import type { Construct } from 'constructs';
import { installProvider } from '../model/install';
import { Provider } from '../model/spec';
import { schemaNode } from '../model/spec/fields';
import { validateProvider } from '../model/spec/validate';
import { Declaration } from './declaration';
import type { ProviderOptions } from './generated/options';
import { LparformProvider as Binding } from './generated/provider';
import { merged } from './machine';
import { isToken, localPath } from './text';

/** CDKTF calls what it finds under this key while it writes a stack, but does not export the way to set it. */
const CUSTOM_SYNTHESIS = Symbol.for('cdktf/customSynthesis');

export interface LparformProviderProps extends ProviderOptions {
  /** Tells several providers of one stack apart. Default: none. */
  readonly alias?: string;
}

function withLocalPaths({ knownHosts, auditLog, credentials, ...rest }: ProviderOptions): ProviderOptions {
  const sets = Object.entries(isToken(credentials) ? {} : (credentials ?? {})).map(([name, set]) => [
    name,
    set?.privateKeyFile ? { ...set, privateKeyFile: localPath(set.privateKeyFile) } : set,
  ]);
  return {
    ...rest,
    knownHosts: localPath(knownHosts),
    auditLog: localPath(auditLog),
    credentials: sets.length > 0 ? Object.fromEntries(sets) : credentials,
  };
}

function fullSource({ terraformProviderSource, terraformResourceType }: TerraformProvider): string {
  const parts = (terraformProviderSource ?? terraformResourceType).toLowerCase().split('/');
  return [...['registry.terraform.io', 'hashicorp'].slice(0, 3 - parts.length), ...parts].join('/');
}

/** Credentials and settings for every machine of a stack. At synth it installs the provider in the stack's folder. */
export class LparformProvider extends Binding {
  private readonly declaration = new Declaration(this, schemaNode(Provider), (spec) => validateProvider(spec, isToken));

  constructor(scope: Construct, id: string, { alias, ...props }: LparformProviderProps = {}) {
    super(scope, id, { alias });
    this.declaration.place(this, [], withLocalPaths(props));
    const onSynthesize = (session: ISynthesisSession): void => this.install(session);
    Object.defineProperty(this, CUSTOM_SYNTHESIS, { value: { onSynthesize } });
  }

  protected override synthesizeAttributes(): Record<string, unknown> {
    const { credentials, ...attributes } = this.declaration.attributes();
    // CDKTF respells every key of a provider block, the names of credentials included, unless a token hides them.
    return merged(
      { ...attributes, credentials: Lazy.anyValue({ produce: () => credentials }) },
      super.synthesizeAttributes(),
    );
  }

  protected override synthesizeHclAttributes(): Record<string, unknown> {
    return this.synthesizeAttributes();
  }

  private install({ outdir, manifest }: ISynthesisSession): void {
    const { locked } = installProvider(join(outdir, manifest.forStack(this.cdktfStack).workingDirectory));
    const unlocked = this.cdktfStack
      .allProviders()
      .map(fullSource)
      .filter((source) => !locked.includes(source));
    if (unlocked.length === 0) return;
    Annotations.of(this).addWarning(
      `Run cdktf with --skip-provider-lock until ${[...new Set(unlocked)].join(', ')} is in this stack's lock file: ` +
        'to lock it, cdktf would look for lparform in a registry too, and fail.',
    );
  }
}
