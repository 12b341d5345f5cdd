// Generated from the spec by "npm run generate". Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface LparformProviderConfig {
  /**
  * File of known host keys. Default: ~/.ssh/known_hosts.
  */
  readonly knownHosts?: string;
  /**
  * Credentials by name; a connection that names none uses "default". Default: none.
  */
  readonly credentials?: { [key: string]: LparformProviderCredentials } | cdktf.IResolvable;
  /**
  * Blades of one chassis that may be in an outage at once. Default: 1.
  */
  readonly maxUnavailable?: number;
  /**
  * File that gets a JSON line for each changing command. Default: none.
  */
  readonly auditLog?: string;
  /**
  * Alias name
  */
  readonly alias?: string;
}
export interface LparformProviderCredentials {
  /**
  * User name.
  */
  readonly user: string;
  /**
  * Password, also used for keyboard-interactive login. Default: none.
  */
  readonly password?: string;
  /**
  * Environment variable that holds the password. Default: none.
  */
  readonly passwordEnv?: string;
  /**
  * Text of a private key. Default: none.
  */
  readonly privateKey?: string;
  /**
  * File that holds a private key. Default: none.
  */
  readonly privateKeyFile?: string;
  /**
  * Passphrase of the private key. Default: none.
  */
  readonly passphrase?: string;
  /**
  * Environment variable that holds the passphrase. Default: none.
  */
  readonly passphraseEnv?: string;
  /**
  * Use the keys of the SSH agent at SSH_AUTH_SOCK. Default: false.
  */
  readonly agent?: boolean | cdktf.IResolvable;
}

export function lparformProviderCredentialsToTerraform(struct?: LparformProviderCredentials | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    user: cdktf.stringToTerraform(struct!.user),
    password: cdktf.stringToTerraform(struct!.password),
    password_env: cdktf.stringToTerraform(struct!.passwordEnv),
    private_key: cdktf.stringToTerraform(struct!.privateKey),
    private_key_file: cdktf.stringToTerraform(struct!.privateKeyFile),
    passphrase: cdktf.stringToTerraform(struct!.passphrase),
    passphrase_env: cdktf.stringToTerraform(struct!.passphraseEnv),
    agent: cdktf.booleanToTerraform(struct!.agent),
  }
}


export function lparformProviderCredentialsToHclTerraform(struct?: LparformProviderCredentials | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    user: {
      value: cdktf.stringToHclTerraform(struct!.user),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    password: {
      value: cdktf.stringToHclTerraform(struct!.password),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    password_env: {
      value: cdktf.stringToHclTerraform(struct!.passwordEnv),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    private_key: {
      value: cdktf.stringToHclTerraform(struct!.privateKey),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    private_key_file: {
      value: cdktf.stringToHclTerraform(struct!.privateKeyFile),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    passphrase: {
      value: cdktf.stringToHclTerraform(struct!.passphrase),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    passphrase_env: {
      value: cdktf.stringToHclTerraform(struct!.passphraseEnv),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    agent: {
      value: cdktf.booleanToHclTerraform(struct!.agent),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}


/**
* Represents a lparform
*/
export class LparformProvider extends cdktf.TerraformProvider {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "lparform";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a LparformProvider resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the LparformProvider to import
  * @param importFromId The id of the existing LparformProvider that should be imported.
  * @param provider? Optional instance of the provider where the LparformProvider to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "lparform", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new lparform Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options LparformProviderConfig = {}
  */
  public constructor(scope: Construct, id: string, config: LparformProviderConfig = {}) {
    super(scope, id, {
      terraformResourceType: 'lparform',
      terraformGeneratorMetadata: {
        providerName: 'lparform',
        providerVersion: '0.1.0'
      },
      terraformProviderSource: 'localhost/lparform/lparform'
    });
    this._knownHosts = config.knownHosts;
    this._credentials = config.credentials;
    this._maxUnavailable = config.maxUnavailable;
    this._auditLog = config.auditLog;
    this._alias = config.alias;
  }

  // ==========
  // ATTRIBUTES
  // ==========

  // known_hosts - computed: false, optional: true, required: false
  private _knownHosts?: string; 
  public get knownHosts() {
    return this._knownHosts;
  }
  public set knownHosts(value: string | undefined) {
    this._knownHosts = value;
  }
  public resetKnownHosts() {
    this._knownHosts = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get knownHostsInput() {
    return this._knownHosts;
  }

  // credentials - computed: false, optional: true, required: false
  private _credentials?: { [key: string]: LparformProviderCredentials } | cdktf.IResolvable; 
  public get credentials() {
    return this._credentials;
  }
  public set credentials(value: { [key: string]: LparformProviderCredentials } | cdktf.IResolvable | undefined) {
    this._credentials = value;
  }
  public resetCredentials() {
    this._credentials = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get credentialsInput() {
    return this._credentials;
  }

  // max_unavailable - computed: false, optional: true, required: false
  private _maxUnavailable?: number; 
  public get maxUnavailable() {
    return this._maxUnavailable;
  }
  public set maxUnavailable(value: number | undefined) {
    this._maxUnavailable = value;
  }
  public resetMaxUnavailable() {
    this._maxUnavailable = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxUnavailableInput() {
    return this._maxUnavailable;
  }

  // audit_log - computed: false, optional: true, required: false
  private _auditLog?: string; 
  public get auditLog() {
    return this._auditLog;
  }
  public set auditLog(value: string | undefined) {
    this._auditLog = value;
  }
  public resetAuditLog() {
    this._auditLog = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get auditLogInput() {
    return this._auditLog;
  }

  // alias - computed: false, optional: true, required: false
  private _alias?: string; 
  public override get alias() {
    return this._alias;
  }
  public override set alias(value: string | undefined) {
    this._alias = value;
  }
  public resetAlias() {
    this._alias = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get aliasInput() {
    return this._alias;
  }

  // =========
  // SYNTHESIS
  // =========

  protected override synthesizeAttributes(): { [name: string]: any } {
    return {
      known_hosts: cdktf.stringToTerraform(this._knownHosts),
      credentials: cdktf.hashMapper(lparformProviderCredentialsToTerraform)(this._credentials),
      max_unavailable: cdktf.numberToTerraform(this._maxUnavailable),
      audit_log: cdktf.stringToTerraform(this._auditLog),
      alias: cdktf.stringToTerraform(this._alias),
    };
  }

  protected override synthesizeHclAttributes(): { [name: string]: any } {
    const attrs = {
      known_hosts: {
        value: cdktf.stringToHclTerraform(this._knownHosts),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      credentials: {
        value: cdktf.hashMapperHcl(lparformProviderCredentialsToHclTerraform)(this._credentials),
        isBlock: true,
        type: "map",
        storageClassType: "LparformProviderCredentialsMap",
      },
      max_unavailable: {
        value: cdktf.numberToHclTerraform(this._maxUnavailable),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      audit_log: {
        value: cdktf.stringToHclTerraform(this._auditLog),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      alias: {
        value: cdktf.stringToHclTerraform(this._alias),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
