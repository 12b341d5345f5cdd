// Generated from the spec by "npm run generate". Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface SystemConfig extends cdktf.TerraformMetaArguments {
  /**
  * A name for messages. Default: the host.
  */
  readonly name?: string;
  /**
  * How to reach the Integrated Virtualization Manager. Default: no partitions are managed.
  */
  readonly ivm?: SystemIvm;
  /**
  * The blade, as its management module sees it. Default: not managed.
  */
  readonly blade?: SystemBlade;
  /**
  * The one operating system of a blade with no VIOS. Default: none.
  */
  readonly guest?: SystemGuest;
  /**
  * Hazards that a plan may have, each alone or as HAZARD:NAME, and replaced:NAME for an object that was replaced on purpose. Default: none.
  */
  readonly allow?: string[];
  /**
  * System firmware. Default: left as it is.
  */
  readonly firmware?: SystemFirmware;
  /**
  * The Virtual I/O Server itself. Default: left as it is.
  */
  readonly vios?: SystemVios;
  /**
  * The Active Memory Sharing pool. Default: not managed.
  */
  readonly memoryPool?: SystemMemoryPool;
  /**
  * The virtual media library. Default: not managed.
  */
  readonly mediaLibrary?: SystemMediaLibrary;
  /**
  * Storage pools by name. Default: none.
  */
  readonly storagePools?: { [key: string]: SystemStoragePools } | cdktf.IResolvable;
  /**
  * Bridges, by a name of your choice. Default: none.
  */
  readonly seaBridges?: { [key: string]: SystemSeaBridges } | cdktf.IResolvable;
  /**
  * Partitions by name. Default: none.
  */
  readonly partitions?: { [key: string]: SystemPartitions } | cdktf.IResolvable;
  /**
  * Virtual disks by name. Default: none.
  */
  readonly virtualDisks?: { [key: string]: SystemVirtualDisks } | cdktf.IResolvable;
}
export interface SystemIvmJump {
  /**
  * Host name or address.
  */
  readonly host: string;
  /**
  * SSH port. Default: 22.
  */
  readonly port?: number;
  /**
  * Name of a set of credentials in the provider. Default: "default".
  */
  readonly credentials?: string;
  /**
  * Fingerprint that the host key must have. Default: the key in known_hosts.
  */
  readonly hostKey?: string;
  /**
  * Weak SSH algorithms to offer, for old firmware. Default: none. Choices: diffie-hellman-group1-sha1, diffie-hellman-group14-sha1, diffie-hellman-group-exchange-sha1, ssh-rsa, ssh-dss, aes128-cbc, aes192-cbc, aes256-cbc, 3des-cbc, hmac-sha1, hmac-sha1-96, hmac-md5.
  */
  readonly legacyAlgorithms?: string[];
}

export function systemIvmJumpToTerraform(struct?: SystemIvmJump | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    host: cdktf.stringToTerraform(struct!.host),
    port: cdktf.numberToTerraform(struct!.port),
    credentials: cdktf.stringToTerraform(struct!.credentials),
    host_key: cdktf.stringToTerraform(struct!.hostKey),
    legacy_algorithms: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.legacyAlgorithms),
  }
}


export function systemIvmJumpToHclTerraform(struct?: SystemIvmJump | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    host: {
      value: cdktf.stringToHclTerraform(struct!.host),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    port: {
      value: cdktf.numberToHclTerraform(struct!.port),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    credentials: {
      value: cdktf.stringToHclTerraform(struct!.credentials),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    host_key: {
      value: cdktf.stringToHclTerraform(struct!.hostKey),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    legacy_algorithms: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.legacyAlgorithms),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemIvmJumpOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemIvmJump | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._host !== undefined) {
      hasAnyValues = true;
      internalValueResult.host = this._host;
    }
    if (this._port !== undefined) {
      hasAnyValues = true;
      internalValueResult.port = this._port;
    }
    if (this._credentials !== undefined) {
      hasAnyValues = true;
      internalValueResult.credentials = this._credentials;
    }
    if (this._hostKey !== undefined) {
      hasAnyValues = true;
      internalValueResult.hostKey = this._hostKey;
    }
    if (this._legacyAlgorithms !== undefined) {
      hasAnyValues = true;
      internalValueResult.legacyAlgorithms = this._legacyAlgorithms;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemIvmJump | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._host = undefined;
      this._port = undefined;
      this._credentials = undefined;
      this._hostKey = undefined;
      this._legacyAlgorithms = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._host = value.host;
      this._port = value.port;
      this._credentials = value.credentials;
      this._hostKey = value.hostKey;
      this._legacyAlgorithms = value.legacyAlgorithms;
    }
  }

  // host - computed: false, optional: false, required: true
  private _host?: string; 
  public get host() {
    return this.getStringAttribute('host');
  }
  public set host(value: string) {
    this._host = value;
  }
  // Temporarily expose input value. Use with caution.
  public get hostInput() {
    return this._host;
  }

  // port - computed: false, optional: true, required: false
  private _port?: number; 
  public get port() {
    return this.getNumberAttribute('port');
  }
  public set port(value: number) {
    this._port = value;
  }
  public resetPort() {
    this._port = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get portInput() {
    return this._port;
  }

  // credentials - computed: false, optional: true, required: false
  private _credentials?: string; 
  public get credentials() {
    return this.getStringAttribute('credentials');
  }
  public set credentials(value: string) {
    this._credentials = value;
  }
  public resetCredentials() {
    this._credentials = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get credentialsInput() {
    return this._credentials;
  }

  // host_key - computed: false, optional: true, required: false
  private _hostKey?: string; 
  public get hostKey() {
    return this.getStringAttribute('host_key');
  }
  public set hostKey(value: string) {
    this._hostKey = value;
  }
  public resetHostKey() {
    this._hostKey = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get hostKeyInput() {
    return this._hostKey;
  }

  // legacy_algorithms - computed: false, optional: true, required: false
  private _legacyAlgorithms?: string[]; 
  public get legacyAlgorithms() {
    return this.getListAttribute('legacy_algorithms');
  }
  public set legacyAlgorithms(value: string[]) {
    this._legacyAlgorithms = value;
  }
  public resetLegacyAlgorithms() {
    this._legacyAlgorithms = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get legacyAlgorithmsInput() {
    return this._legacyAlgorithms;
  }
}
export interface SystemIvmTimeouts {
  /**
  * To connect and log in. Default: 20.
  */
  readonly connectSeconds?: number;
  /**
  * For one command to answer. Default: 120.
  */
  readonly commandSeconds?: number;
  /**
  * For a stop, start or resize to take effect. Default: 600.
  */
  readonly changeSeconds?: number;
  /**
  * For a flash, an update or a restart of the machine. Default: 3600.
  */
  readonly restartSeconds?: number;
  /**
  * For another apply to finish with the machine. Default: 600.
  */
  readonly leaseSeconds?: number;
}

export function systemIvmTimeoutsToTerraform(struct?: SystemIvmTimeouts | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    connect_seconds: cdktf.numberToTerraform(struct!.connectSeconds),
    command_seconds: cdktf.numberToTerraform(struct!.commandSeconds),
    change_seconds: cdktf.numberToTerraform(struct!.changeSeconds),
    restart_seconds: cdktf.numberToTerraform(struct!.restartSeconds),
    lease_seconds: cdktf.numberToTerraform(struct!.leaseSeconds),
  }
}


export function systemIvmTimeoutsToHclTerraform(struct?: SystemIvmTimeouts | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    connect_seconds: {
      value: cdktf.numberToHclTerraform(struct!.connectSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    command_seconds: {
      value: cdktf.numberToHclTerraform(struct!.commandSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    change_seconds: {
      value: cdktf.numberToHclTerraform(struct!.changeSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    restart_seconds: {
      value: cdktf.numberToHclTerraform(struct!.restartSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    lease_seconds: {
      value: cdktf.numberToHclTerraform(struct!.leaseSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemIvmTimeoutsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemIvmTimeouts | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._connectSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.connectSeconds = this._connectSeconds;
    }
    if (this._commandSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.commandSeconds = this._commandSeconds;
    }
    if (this._changeSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.changeSeconds = this._changeSeconds;
    }
    if (this._restartSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.restartSeconds = this._restartSeconds;
    }
    if (this._leaseSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.leaseSeconds = this._leaseSeconds;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemIvmTimeouts | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._connectSeconds = undefined;
      this._commandSeconds = undefined;
      this._changeSeconds = undefined;
      this._restartSeconds = undefined;
      this._leaseSeconds = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._connectSeconds = value.connectSeconds;
      this._commandSeconds = value.commandSeconds;
      this._changeSeconds = value.changeSeconds;
      this._restartSeconds = value.restartSeconds;
      this._leaseSeconds = value.leaseSeconds;
    }
  }

  // connect_seconds - computed: false, optional: true, required: false
  private _connectSeconds?: number; 
  public get connectSeconds() {
    return this.getNumberAttribute('connect_seconds');
  }
  public set connectSeconds(value: number) {
    this._connectSeconds = value;
  }
  public resetConnectSeconds() {
    this._connectSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get connectSecondsInput() {
    return this._connectSeconds;
  }

  // command_seconds - computed: false, optional: true, required: false
  private _commandSeconds?: number; 
  public get commandSeconds() {
    return this.getNumberAttribute('command_seconds');
  }
  public set commandSeconds(value: number) {
    this._commandSeconds = value;
  }
  public resetCommandSeconds() {
    this._commandSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get commandSecondsInput() {
    return this._commandSeconds;
  }

  // change_seconds - computed: false, optional: true, required: false
  private _changeSeconds?: number; 
  public get changeSeconds() {
    return this.getNumberAttribute('change_seconds');
  }
  public set changeSeconds(value: number) {
    this._changeSeconds = value;
  }
  public resetChangeSeconds() {
    this._changeSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get changeSecondsInput() {
    return this._changeSeconds;
  }

  // restart_seconds - computed: false, optional: true, required: false
  private _restartSeconds?: number; 
  public get restartSeconds() {
    return this.getNumberAttribute('restart_seconds');
  }
  public set restartSeconds(value: number) {
    this._restartSeconds = value;
  }
  public resetRestartSeconds() {
    this._restartSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get restartSecondsInput() {
    return this._restartSeconds;
  }

  // lease_seconds - computed: false, optional: true, required: false
  private _leaseSeconds?: number; 
  public get leaseSeconds() {
    return this.getNumberAttribute('lease_seconds');
  }
  public set leaseSeconds(value: number) {
    this._leaseSeconds = value;
  }
  public resetLeaseSeconds() {
    this._leaseSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get leaseSecondsInput() {
    return this._leaseSeconds;
  }
}
export interface SystemIvm {
  /**
  * Host name or address.
  */
  readonly host: string;
  /**
  * SSH port. Default: 22.
  */
  readonly port?: number;
  /**
  * Name of a set of credentials in the provider. Default: "default".
  */
  readonly credentials?: string;
  /**
  * Fingerprint that the host key must have. Default: the key in known_hosts.
  */
  readonly hostKey?: string;
  /**
  * Weak SSH algorithms to offer, for old firmware. Default: none. Choices: diffie-hellman-group1-sha1, diffie-hellman-group14-sha1, diffie-hellman-group-exchange-sha1, ssh-rsa, ssh-dss, aes128-cbc, aes192-cbc, aes256-cbc, 3des-cbc, hmac-sha1, hmac-sha1-96, hmac-md5.
  */
  readonly legacyAlgorithms?: string[];
  /**
  * An SSH host to connect through. Default: connect directly.
  */
  readonly jump?: SystemIvmJump;
  /**
  * How long to wait for the device. Default: see each field.
  */
  readonly timeouts?: SystemIvmTimeouts;
}

export function systemIvmToTerraform(struct?: SystemIvm | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    host: cdktf.stringToTerraform(struct!.host),
    port: cdktf.numberToTerraform(struct!.port),
    credentials: cdktf.stringToTerraform(struct!.credentials),
    host_key: cdktf.stringToTerraform(struct!.hostKey),
    legacy_algorithms: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.legacyAlgorithms),
    jump: systemIvmJumpToTerraform(struct!.jump),
    timeouts: systemIvmTimeoutsToTerraform(struct!.timeouts),
  }
}


export function systemIvmToHclTerraform(struct?: SystemIvm | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    host: {
      value: cdktf.stringToHclTerraform(struct!.host),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    port: {
      value: cdktf.numberToHclTerraform(struct!.port),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    credentials: {
      value: cdktf.stringToHclTerraform(struct!.credentials),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    host_key: {
      value: cdktf.stringToHclTerraform(struct!.hostKey),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    legacy_algorithms: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.legacyAlgorithms),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
    jump: {
      value: systemIvmJumpToHclTerraform(struct!.jump),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemIvmJump",
    },
    timeouts: {
      value: systemIvmTimeoutsToHclTerraform(struct!.timeouts),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemIvmTimeouts",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemIvmOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemIvm | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._host !== undefined) {
      hasAnyValues = true;
      internalValueResult.host = this._host;
    }
    if (this._port !== undefined) {
      hasAnyValues = true;
      internalValueResult.port = this._port;
    }
    if (this._credentials !== undefined) {
      hasAnyValues = true;
      internalValueResult.credentials = this._credentials;
    }
    if (this._hostKey !== undefined) {
      hasAnyValues = true;
      internalValueResult.hostKey = this._hostKey;
    }
    if (this._legacyAlgorithms !== undefined) {
      hasAnyValues = true;
      internalValueResult.legacyAlgorithms = this._legacyAlgorithms;
    }
    if (this._jump?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.jump = this._jump?.internalValue;
    }
    if (this._timeouts?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.timeouts = this._timeouts?.internalValue;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemIvm | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._host = undefined;
      this._port = undefined;
      this._credentials = undefined;
      this._hostKey = undefined;
      this._legacyAlgorithms = undefined;
      this._jump.internalValue = undefined;
      this._timeouts.internalValue = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._host = value.host;
      this._port = value.port;
      this._credentials = value.credentials;
      this._hostKey = value.hostKey;
      this._legacyAlgorithms = value.legacyAlgorithms;
      this._jump.internalValue = value.jump;
      this._timeouts.internalValue = value.timeouts;
    }
  }

  // host - computed: false, optional: false, required: true
  private _host?: string; 
  public get host() {
    return this.getStringAttribute('host');
  }
  public set host(value: string) {
    this._host = value;
  }
  // Temporarily expose input value. Use with caution.
  public get hostInput() {
    return this._host;
  }

  // port - computed: false, optional: true, required: false
  private _port?: number; 
  public get port() {
    return this.getNumberAttribute('port');
  }
  public set port(value: number) {
    this._port = value;
  }
  public resetPort() {
    this._port = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get portInput() {
    return this._port;
  }

  // credentials - computed: false, optional: true, required: false
  private _credentials?: string; 
  public get credentials() {
    return this.getStringAttribute('credentials');
  }
  public set credentials(value: string) {
    this._credentials = value;
  }
  public resetCredentials() {
    this._credentials = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get credentialsInput() {
    return this._credentials;
  }

  // host_key - computed: false, optional: true, required: false
  private _hostKey?: string; 
  public get hostKey() {
    return this.getStringAttribute('host_key');
  }
  public set hostKey(value: string) {
    this._hostKey = value;
  }
  public resetHostKey() {
    this._hostKey = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get hostKeyInput() {
    return this._hostKey;
  }

  // legacy_algorithms - computed: false, optional: true, required: false
  private _legacyAlgorithms?: string[]; 
  public get legacyAlgorithms() {
    return this.getListAttribute('legacy_algorithms');
  }
  public set legacyAlgorithms(value: string[]) {
    this._legacyAlgorithms = value;
  }
  public resetLegacyAlgorithms() {
    this._legacyAlgorithms = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get legacyAlgorithmsInput() {
    return this._legacyAlgorithms;
  }

  // jump - computed: false, optional: true, required: false
  private _jump = new SystemIvmJumpOutputReference(this, "jump");
  public get jump() {
    return this._jump;
  }
  public putJump(value: SystemIvmJump) {
    this._jump.internalValue = value;
  }
  public resetJump() {
    this._jump.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get jumpInput() {
    return this._jump.internalValue;
  }

  // timeouts - computed: false, optional: true, required: false
  private _timeouts = new SystemIvmTimeoutsOutputReference(this, "timeouts");
  public get timeouts() {
    return this._timeouts;
  }
  public putTimeouts(value: SystemIvmTimeouts) {
    this._timeouts.internalValue = value;
  }
  public resetTimeouts() {
    this._timeouts.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get timeoutsInput() {
    return this._timeouts.internalValue;
  }
}
export interface SystemBladeAmmJump {
  /**
  * Host name or address.
  */
  readonly host: string;
  /**
  * SSH port. Default: 22.
  */
  readonly port?: number;
  /**
  * Name of a set of credentials in the provider. Default: "default".
  */
  readonly credentials?: string;
  /**
  * Fingerprint that the host key must have. Default: the key in known_hosts.
  */
  readonly hostKey?: string;
  /**
  * Weak SSH algorithms to offer, for old firmware. Default: none. Choices: diffie-hellman-group1-sha1, diffie-hellman-group14-sha1, diffie-hellman-group-exchange-sha1, ssh-rsa, ssh-dss, aes128-cbc, aes192-cbc, aes256-cbc, 3des-cbc, hmac-sha1, hmac-sha1-96, hmac-md5.
  */
  readonly legacyAlgorithms?: string[];
}

export function systemBladeAmmJumpToTerraform(struct?: SystemBladeAmmJump | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    host: cdktf.stringToTerraform(struct!.host),
    port: cdktf.numberToTerraform(struct!.port),
    credentials: cdktf.stringToTerraform(struct!.credentials),
    host_key: cdktf.stringToTerraform(struct!.hostKey),
    legacy_algorithms: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.legacyAlgorithms),
  }
}


export function systemBladeAmmJumpToHclTerraform(struct?: SystemBladeAmmJump | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    host: {
      value: cdktf.stringToHclTerraform(struct!.host),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    port: {
      value: cdktf.numberToHclTerraform(struct!.port),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    credentials: {
      value: cdktf.stringToHclTerraform(struct!.credentials),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    host_key: {
      value: cdktf.stringToHclTerraform(struct!.hostKey),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    legacy_algorithms: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.legacyAlgorithms),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemBladeAmmJumpOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemBladeAmmJump | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._host !== undefined) {
      hasAnyValues = true;
      internalValueResult.host = this._host;
    }
    if (this._port !== undefined) {
      hasAnyValues = true;
      internalValueResult.port = this._port;
    }
    if (this._credentials !== undefined) {
      hasAnyValues = true;
      internalValueResult.credentials = this._credentials;
    }
    if (this._hostKey !== undefined) {
      hasAnyValues = true;
      internalValueResult.hostKey = this._hostKey;
    }
    if (this._legacyAlgorithms !== undefined) {
      hasAnyValues = true;
      internalValueResult.legacyAlgorithms = this._legacyAlgorithms;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemBladeAmmJump | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._host = undefined;
      this._port = undefined;
      this._credentials = undefined;
      this._hostKey = undefined;
      this._legacyAlgorithms = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._host = value.host;
      this._port = value.port;
      this._credentials = value.credentials;
      this._hostKey = value.hostKey;
      this._legacyAlgorithms = value.legacyAlgorithms;
    }
  }

  // host - computed: false, optional: false, required: true
  private _host?: string; 
  public get host() {
    return this.getStringAttribute('host');
  }
  public set host(value: string) {
    this._host = value;
  }
  // Temporarily expose input value. Use with caution.
  public get hostInput() {
    return this._host;
  }

  // port - computed: false, optional: true, required: false
  private _port?: number; 
  public get port() {
    return this.getNumberAttribute('port');
  }
  public set port(value: number) {
    this._port = value;
  }
  public resetPort() {
    this._port = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get portInput() {
    return this._port;
  }

  // credentials - computed: false, optional: true, required: false
  private _credentials?: string; 
  public get credentials() {
    return this.getStringAttribute('credentials');
  }
  public set credentials(value: string) {
    this._credentials = value;
  }
  public resetCredentials() {
    this._credentials = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get credentialsInput() {
    return this._credentials;
  }

  // host_key - computed: false, optional: true, required: false
  private _hostKey?: string; 
  public get hostKey() {
    return this.getStringAttribute('host_key');
  }
  public set hostKey(value: string) {
    this._hostKey = value;
  }
  public resetHostKey() {
    this._hostKey = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get hostKeyInput() {
    return this._hostKey;
  }

  // legacy_algorithms - computed: false, optional: true, required: false
  private _legacyAlgorithms?: string[]; 
  public get legacyAlgorithms() {
    return this.getListAttribute('legacy_algorithms');
  }
  public set legacyAlgorithms(value: string[]) {
    this._legacyAlgorithms = value;
  }
  public resetLegacyAlgorithms() {
    this._legacyAlgorithms = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get legacyAlgorithmsInput() {
    return this._legacyAlgorithms;
  }
}
export interface SystemBladeAmmTimeouts {
  /**
  * To connect and log in. Default: 20.
  */
  readonly connectSeconds?: number;
  /**
  * For one command to answer. Default: 120.
  */
  readonly commandSeconds?: number;
  /**
  * For a stop, start or resize to take effect. Default: 600.
  */
  readonly changeSeconds?: number;
  /**
  * For a flash, an update or a restart of the machine. Default: 3600.
  */
  readonly restartSeconds?: number;
  /**
  * For another apply to finish with the machine. Default: 600.
  */
  readonly leaseSeconds?: number;
}

export function systemBladeAmmTimeoutsToTerraform(struct?: SystemBladeAmmTimeouts | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    connect_seconds: cdktf.numberToTerraform(struct!.connectSeconds),
    command_seconds: cdktf.numberToTerraform(struct!.commandSeconds),
    change_seconds: cdktf.numberToTerraform(struct!.changeSeconds),
    restart_seconds: cdktf.numberToTerraform(struct!.restartSeconds),
    lease_seconds: cdktf.numberToTerraform(struct!.leaseSeconds),
  }
}


export function systemBladeAmmTimeoutsToHclTerraform(struct?: SystemBladeAmmTimeouts | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    connect_seconds: {
      value: cdktf.numberToHclTerraform(struct!.connectSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    command_seconds: {
      value: cdktf.numberToHclTerraform(struct!.commandSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    change_seconds: {
      value: cdktf.numberToHclTerraform(struct!.changeSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    restart_seconds: {
      value: cdktf.numberToHclTerraform(struct!.restartSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    lease_seconds: {
      value: cdktf.numberToHclTerraform(struct!.leaseSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemBladeAmmTimeoutsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemBladeAmmTimeouts | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._connectSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.connectSeconds = this._connectSeconds;
    }
    if (this._commandSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.commandSeconds = this._commandSeconds;
    }
    if (this._changeSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.changeSeconds = this._changeSeconds;
    }
    if (this._restartSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.restartSeconds = this._restartSeconds;
    }
    if (this._leaseSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.leaseSeconds = this._leaseSeconds;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemBladeAmmTimeouts | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._connectSeconds = undefined;
      this._commandSeconds = undefined;
      this._changeSeconds = undefined;
      this._restartSeconds = undefined;
      this._leaseSeconds = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._connectSeconds = value.connectSeconds;
      this._commandSeconds = value.commandSeconds;
      this._changeSeconds = value.changeSeconds;
      this._restartSeconds = value.restartSeconds;
      this._leaseSeconds = value.leaseSeconds;
    }
  }

  // connect_seconds - computed: false, optional: true, required: false
  private _connectSeconds?: number; 
  public get connectSeconds() {
    return this.getNumberAttribute('connect_seconds');
  }
  public set connectSeconds(value: number) {
    this._connectSeconds = value;
  }
  public resetConnectSeconds() {
    this._connectSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get connectSecondsInput() {
    return this._connectSeconds;
  }

  // command_seconds - computed: false, optional: true, required: false
  private _commandSeconds?: number; 
  public get commandSeconds() {
    return this.getNumberAttribute('command_seconds');
  }
  public set commandSeconds(value: number) {
    this._commandSeconds = value;
  }
  public resetCommandSeconds() {
    this._commandSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get commandSecondsInput() {
    return this._commandSeconds;
  }

  // change_seconds - computed: false, optional: true, required: false
  private _changeSeconds?: number; 
  public get changeSeconds() {
    return this.getNumberAttribute('change_seconds');
  }
  public set changeSeconds(value: number) {
    this._changeSeconds = value;
  }
  public resetChangeSeconds() {
    this._changeSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get changeSecondsInput() {
    return this._changeSeconds;
  }

  // restart_seconds - computed: false, optional: true, required: false
  private _restartSeconds?: number; 
  public get restartSeconds() {
    return this.getNumberAttribute('restart_seconds');
  }
  public set restartSeconds(value: number) {
    this._restartSeconds = value;
  }
  public resetRestartSeconds() {
    this._restartSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get restartSecondsInput() {
    return this._restartSeconds;
  }

  // lease_seconds - computed: false, optional: true, required: false
  private _leaseSeconds?: number; 
  public get leaseSeconds() {
    return this.getNumberAttribute('lease_seconds');
  }
  public set leaseSeconds(value: number) {
    this._leaseSeconds = value;
  }
  public resetLeaseSeconds() {
    this._leaseSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get leaseSecondsInput() {
    return this._leaseSeconds;
  }
}
export interface SystemBladeAmm {
  /**
  * Host name or address.
  */
  readonly host: string;
  /**
  * SSH port. Default: 22.
  */
  readonly port?: number;
  /**
  * Name of a set of credentials in the provider. Default: "default".
  */
  readonly credentials?: string;
  /**
  * Fingerprint that the host key must have. Default: the key in known_hosts.
  */
  readonly hostKey?: string;
  /**
  * Weak SSH algorithms to offer, for old firmware. Default: none. Choices: diffie-hellman-group1-sha1, diffie-hellman-group14-sha1, diffie-hellman-group-exchange-sha1, ssh-rsa, ssh-dss, aes128-cbc, aes192-cbc, aes256-cbc, 3des-cbc, hmac-sha1, hmac-sha1-96, hmac-md5.
  */
  readonly legacyAlgorithms?: string[];
  /**
  * An SSH host to connect through. Default: connect directly.
  */
  readonly jump?: SystemBladeAmmJump;
  /**
  * How long to wait for the device. Default: see each field.
  */
  readonly timeouts?: SystemBladeAmmTimeouts;
}

export function systemBladeAmmToTerraform(struct?: SystemBladeAmm | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    host: cdktf.stringToTerraform(struct!.host),
    port: cdktf.numberToTerraform(struct!.port),
    credentials: cdktf.stringToTerraform(struct!.credentials),
    host_key: cdktf.stringToTerraform(struct!.hostKey),
    legacy_algorithms: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.legacyAlgorithms),
    jump: systemBladeAmmJumpToTerraform(struct!.jump),
    timeouts: systemBladeAmmTimeoutsToTerraform(struct!.timeouts),
  }
}


export function systemBladeAmmToHclTerraform(struct?: SystemBladeAmm | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    host: {
      value: cdktf.stringToHclTerraform(struct!.host),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    port: {
      value: cdktf.numberToHclTerraform(struct!.port),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    credentials: {
      value: cdktf.stringToHclTerraform(struct!.credentials),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    host_key: {
      value: cdktf.stringToHclTerraform(struct!.hostKey),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    legacy_algorithms: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.legacyAlgorithms),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
    jump: {
      value: systemBladeAmmJumpToHclTerraform(struct!.jump),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemBladeAmmJump",
    },
    timeouts: {
      value: systemBladeAmmTimeoutsToHclTerraform(struct!.timeouts),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemBladeAmmTimeouts",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemBladeAmmOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemBladeAmm | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._host !== undefined) {
      hasAnyValues = true;
      internalValueResult.host = this._host;
    }
    if (this._port !== undefined) {
      hasAnyValues = true;
      internalValueResult.port = this._port;
    }
    if (this._credentials !== undefined) {
      hasAnyValues = true;
      internalValueResult.credentials = this._credentials;
    }
    if (this._hostKey !== undefined) {
      hasAnyValues = true;
      internalValueResult.hostKey = this._hostKey;
    }
    if (this._legacyAlgorithms !== undefined) {
      hasAnyValues = true;
      internalValueResult.legacyAlgorithms = this._legacyAlgorithms;
    }
    if (this._jump?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.jump = this._jump?.internalValue;
    }
    if (this._timeouts?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.timeouts = this._timeouts?.internalValue;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemBladeAmm | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._host = undefined;
      this._port = undefined;
      this._credentials = undefined;
      this._hostKey = undefined;
      this._legacyAlgorithms = undefined;
      this._jump.internalValue = undefined;
      this._timeouts.internalValue = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._host = value.host;
      this._port = value.port;
      this._credentials = value.credentials;
      this._hostKey = value.hostKey;
      this._legacyAlgorithms = value.legacyAlgorithms;
      this._jump.internalValue = value.jump;
      this._timeouts.internalValue = value.timeouts;
    }
  }

  // host - computed: false, optional: false, required: true
  private _host?: string; 
  public get host() {
    return this.getStringAttribute('host');
  }
  public set host(value: string) {
    this._host = value;
  }
  // Temporarily expose input value. Use with caution.
  public get hostInput() {
    return this._host;
  }

  // port - computed: false, optional: true, required: false
  private _port?: number; 
  public get port() {
    return this.getNumberAttribute('port');
  }
  public set port(value: number) {
    this._port = value;
  }
  public resetPort() {
    this._port = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get portInput() {
    return this._port;
  }

  // credentials - computed: false, optional: true, required: false
  private _credentials?: string; 
  public get credentials() {
    return this.getStringAttribute('credentials');
  }
  public set credentials(value: string) {
    this._credentials = value;
  }
  public resetCredentials() {
    this._credentials = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get credentialsInput() {
    return this._credentials;
  }

  // host_key - computed: false, optional: true, required: false
  private _hostKey?: string; 
  public get hostKey() {
    return this.getStringAttribute('host_key');
  }
  public set hostKey(value: string) {
    this._hostKey = value;
  }
  public resetHostKey() {
    this._hostKey = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get hostKeyInput() {
    return this._hostKey;
  }

  // legacy_algorithms - computed: false, optional: true, required: false
  private _legacyAlgorithms?: string[]; 
  public get legacyAlgorithms() {
    return this.getListAttribute('legacy_algorithms');
  }
  public set legacyAlgorithms(value: string[]) {
    this._legacyAlgorithms = value;
  }
  public resetLegacyAlgorithms() {
    this._legacyAlgorithms = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get legacyAlgorithmsInput() {
    return this._legacyAlgorithms;
  }

  // jump - computed: false, optional: true, required: false
  private _jump = new SystemBladeAmmJumpOutputReference(this, "jump");
  public get jump() {
    return this._jump;
  }
  public putJump(value: SystemBladeAmmJump) {
    this._jump.internalValue = value;
  }
  public resetJump() {
    this._jump.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get jumpInput() {
    return this._jump.internalValue;
  }

  // timeouts - computed: false, optional: true, required: false
  private _timeouts = new SystemBladeAmmTimeoutsOutputReference(this, "timeouts");
  public get timeouts() {
    return this._timeouts;
  }
  public putTimeouts(value: SystemBladeAmmTimeouts) {
    this._timeouts.internalValue = value;
  }
  public resetTimeouts() {
    this._timeouts.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get timeoutsInput() {
    return this._timeouts.internalValue;
  }
}
export interface SystemBlade {
  /**
  * How to reach the management module.
  */
  readonly amm: SystemBladeAmm;
  /**
  * Bay; the lowest one of a wide blade.
  */
  readonly bay: number;
  /**
  * Power state. Default: left as it is. Choices: running, stopped.
  */
  readonly power?: string;
  /**
  * Boot order. Default: left as it is. Choices: network, optical, disk0, disk1, disk2, disk3.
  */
  readonly bootOrder?: string[];
  /**
  * Name shown by the management module. Default: left as it is.
  */
  readonly name?: string;
  /**
  * Light the identify lamp. Default: left as it is.
  */
  readonly identify?: boolean | cdktf.IResolvable;
  /**
  * Enable Serial over LAN for this blade. Default: true if its chassis enables it, except in HCL; else left as it is.
  */
  readonly serialOverLan?: boolean | cdktf.IResolvable;
}

export function systemBladeToTerraform(struct?: SystemBlade | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    amm: systemBladeAmmToTerraform(struct!.amm),
    bay: cdktf.numberToTerraform(struct!.bay),
    power: cdktf.stringToTerraform(struct!.power),
    boot_order: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.bootOrder),
    name: cdktf.stringToTerraform(struct!.name),
    identify: cdktf.booleanToTerraform(struct!.identify),
    serial_over_lan: cdktf.booleanToTerraform(struct!.serialOverLan),
  }
}


export function systemBladeToHclTerraform(struct?: SystemBlade | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    amm: {
      value: systemBladeAmmToHclTerraform(struct!.amm),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemBladeAmm",
    },
    bay: {
      value: cdktf.numberToHclTerraform(struct!.bay),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    power: {
      value: cdktf.stringToHclTerraform(struct!.power),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    boot_order: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.bootOrder),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
    name: {
      value: cdktf.stringToHclTerraform(struct!.name),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    identify: {
      value: cdktf.booleanToHclTerraform(struct!.identify),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    serial_over_lan: {
      value: cdktf.booleanToHclTerraform(struct!.serialOverLan),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemBladeOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemBlade | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._amm?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.amm = this._amm?.internalValue;
    }
    if (this._bay !== undefined) {
      hasAnyValues = true;
      internalValueResult.bay = this._bay;
    }
    if (this._power !== undefined) {
      hasAnyValues = true;
      internalValueResult.power = this._power;
    }
    if (this._bootOrder !== undefined) {
      hasAnyValues = true;
      internalValueResult.bootOrder = this._bootOrder;
    }
    if (this._name !== undefined) {
      hasAnyValues = true;
      internalValueResult.name = this._name;
    }
    if (this._identify !== undefined) {
      hasAnyValues = true;
      internalValueResult.identify = this._identify;
    }
    if (this._serialOverLan !== undefined) {
      hasAnyValues = true;
      internalValueResult.serialOverLan = this._serialOverLan;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemBlade | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._amm.internalValue = undefined;
      this._bay = undefined;
      this._power = undefined;
      this._bootOrder = undefined;
      this._name = undefined;
      this._identify = undefined;
      this._serialOverLan = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._amm.internalValue = value.amm;
      this._bay = value.bay;
      this._power = value.power;
      this._bootOrder = value.bootOrder;
      this._name = value.name;
      this._identify = value.identify;
      this._serialOverLan = value.serialOverLan;
    }
  }

  // amm - computed: false, optional: false, required: true
  private _amm = new SystemBladeAmmOutputReference(this, "amm");
  public get amm() {
    return this._amm;
  }
  public putAmm(value: SystemBladeAmm) {
    this._amm.internalValue = value;
  }
  // Temporarily expose input value. Use with caution.
  public get ammInput() {
    return this._amm.internalValue;
  }

  // bay - computed: false, optional: false, required: true
  private _bay?: number; 
  public get bay() {
    return this.getNumberAttribute('bay');
  }
  public set bay(value: number) {
    this._bay = value;
  }
  // Temporarily expose input value. Use with caution.
  public get bayInput() {
    return this._bay;
  }

  // power - computed: false, optional: true, required: false
  private _power?: string; 
  public get power() {
    return this.getStringAttribute('power');
  }
  public set power(value: string) {
    this._power = value;
  }
  public resetPower() {
    this._power = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get powerInput() {
    return this._power;
  }

  // boot_order - computed: false, optional: true, required: false
  private _bootOrder?: string[]; 
  public get bootOrder() {
    return this.getListAttribute('boot_order');
  }
  public set bootOrder(value: string[]) {
    this._bootOrder = value;
  }
  public resetBootOrder() {
    this._bootOrder = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get bootOrderInput() {
    return this._bootOrder;
  }

  // name - computed: false, optional: true, required: false
  private _name?: string; 
  public get name() {
    return this.getStringAttribute('name');
  }
  public set name(value: string) {
    this._name = value;
  }
  public resetName() {
    this._name = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get nameInput() {
    return this._name;
  }

  // identify - computed: false, optional: true, required: false
  private _identify?: boolean | cdktf.IResolvable; 
  public get identify() {
    return this.getBooleanAttribute('identify');
  }
  public set identify(value: boolean | cdktf.IResolvable) {
    this._identify = value;
  }
  public resetIdentify() {
    this._identify = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get identifyInput() {
    return this._identify;
  }

  // serial_over_lan - computed: false, optional: true, required: false
  private _serialOverLan?: boolean | cdktf.IResolvable; 
  public get serialOverLan() {
    return this.getBooleanAttribute('serial_over_lan');
  }
  public set serialOverLan(value: boolean | cdktf.IResolvable) {
    this._serialOverLan = value;
  }
  public resetSerialOverLan() {
    this._serialOverLan = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get serialOverLanInput() {
    return this._serialOverLan;
  }
}
export interface SystemGuestSshJump {
  /**
  * Host name or address.
  */
  readonly host: string;
  /**
  * SSH port. Default: 22.
  */
  readonly port?: number;
  /**
  * Name of a set of credentials in the provider. Default: "default".
  */
  readonly credentials?: string;
  /**
  * Fingerprint that the host key must have. Default: the key in known_hosts.
  */
  readonly hostKey?: string;
  /**
  * Weak SSH algorithms to offer, for old firmware. Default: none. Choices: diffie-hellman-group1-sha1, diffie-hellman-group14-sha1, diffie-hellman-group-exchange-sha1, ssh-rsa, ssh-dss, aes128-cbc, aes192-cbc, aes256-cbc, 3des-cbc, hmac-sha1, hmac-sha1-96, hmac-md5.
  */
  readonly legacyAlgorithms?: string[];
}

export function systemGuestSshJumpToTerraform(struct?: SystemGuestSshJump | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    host: cdktf.stringToTerraform(struct!.host),
    port: cdktf.numberToTerraform(struct!.port),
    credentials: cdktf.stringToTerraform(struct!.credentials),
    host_key: cdktf.stringToTerraform(struct!.hostKey),
    legacy_algorithms: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.legacyAlgorithms),
  }
}


export function systemGuestSshJumpToHclTerraform(struct?: SystemGuestSshJump | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    host: {
      value: cdktf.stringToHclTerraform(struct!.host),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    port: {
      value: cdktf.numberToHclTerraform(struct!.port),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    credentials: {
      value: cdktf.stringToHclTerraform(struct!.credentials),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    host_key: {
      value: cdktf.stringToHclTerraform(struct!.hostKey),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    legacy_algorithms: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.legacyAlgorithms),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemGuestSshJumpOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemGuestSshJump | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._host !== undefined) {
      hasAnyValues = true;
      internalValueResult.host = this._host;
    }
    if (this._port !== undefined) {
      hasAnyValues = true;
      internalValueResult.port = this._port;
    }
    if (this._credentials !== undefined) {
      hasAnyValues = true;
      internalValueResult.credentials = this._credentials;
    }
    if (this._hostKey !== undefined) {
      hasAnyValues = true;
      internalValueResult.hostKey = this._hostKey;
    }
    if (this._legacyAlgorithms !== undefined) {
      hasAnyValues = true;
      internalValueResult.legacyAlgorithms = this._legacyAlgorithms;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemGuestSshJump | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._host = undefined;
      this._port = undefined;
      this._credentials = undefined;
      this._hostKey = undefined;
      this._legacyAlgorithms = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._host = value.host;
      this._port = value.port;
      this._credentials = value.credentials;
      this._hostKey = value.hostKey;
      this._legacyAlgorithms = value.legacyAlgorithms;
    }
  }

  // host - computed: false, optional: false, required: true
  private _host?: string; 
  public get host() {
    return this.getStringAttribute('host');
  }
  public set host(value: string) {
    this._host = value;
  }
  // Temporarily expose input value. Use with caution.
  public get hostInput() {
    return this._host;
  }

  // port - computed: false, optional: true, required: false
  private _port?: number; 
  public get port() {
    return this.getNumberAttribute('port');
  }
  public set port(value: number) {
    this._port = value;
  }
  public resetPort() {
    this._port = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get portInput() {
    return this._port;
  }

  // credentials - computed: false, optional: true, required: false
  private _credentials?: string; 
  public get credentials() {
    return this.getStringAttribute('credentials');
  }
  public set credentials(value: string) {
    this._credentials = value;
  }
  public resetCredentials() {
    this._credentials = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get credentialsInput() {
    return this._credentials;
  }

  // host_key - computed: false, optional: true, required: false
  private _hostKey?: string; 
  public get hostKey() {
    return this.getStringAttribute('host_key');
  }
  public set hostKey(value: string) {
    this._hostKey = value;
  }
  public resetHostKey() {
    this._hostKey = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get hostKeyInput() {
    return this._hostKey;
  }

  // legacy_algorithms - computed: false, optional: true, required: false
  private _legacyAlgorithms?: string[]; 
  public get legacyAlgorithms() {
    return this.getListAttribute('legacy_algorithms');
  }
  public set legacyAlgorithms(value: string[]) {
    this._legacyAlgorithms = value;
  }
  public resetLegacyAlgorithms() {
    this._legacyAlgorithms = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get legacyAlgorithmsInput() {
    return this._legacyAlgorithms;
  }
}
export interface SystemGuestSshTimeouts {
  /**
  * To connect and log in. Default: 20.
  */
  readonly connectSeconds?: number;
  /**
  * For one command to answer. Default: 120.
  */
  readonly commandSeconds?: number;
  /**
  * For a stop, start or resize to take effect. Default: 600.
  */
  readonly changeSeconds?: number;
  /**
  * For a flash, an update or a restart of the machine. Default: 3600.
  */
  readonly restartSeconds?: number;
  /**
  * For another apply to finish with the machine. Default: 600.
  */
  readonly leaseSeconds?: number;
}

export function systemGuestSshTimeoutsToTerraform(struct?: SystemGuestSshTimeouts | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    connect_seconds: cdktf.numberToTerraform(struct!.connectSeconds),
    command_seconds: cdktf.numberToTerraform(struct!.commandSeconds),
    change_seconds: cdktf.numberToTerraform(struct!.changeSeconds),
    restart_seconds: cdktf.numberToTerraform(struct!.restartSeconds),
    lease_seconds: cdktf.numberToTerraform(struct!.leaseSeconds),
  }
}


export function systemGuestSshTimeoutsToHclTerraform(struct?: SystemGuestSshTimeouts | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    connect_seconds: {
      value: cdktf.numberToHclTerraform(struct!.connectSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    command_seconds: {
      value: cdktf.numberToHclTerraform(struct!.commandSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    change_seconds: {
      value: cdktf.numberToHclTerraform(struct!.changeSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    restart_seconds: {
      value: cdktf.numberToHclTerraform(struct!.restartSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    lease_seconds: {
      value: cdktf.numberToHclTerraform(struct!.leaseSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemGuestSshTimeoutsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemGuestSshTimeouts | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._connectSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.connectSeconds = this._connectSeconds;
    }
    if (this._commandSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.commandSeconds = this._commandSeconds;
    }
    if (this._changeSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.changeSeconds = this._changeSeconds;
    }
    if (this._restartSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.restartSeconds = this._restartSeconds;
    }
    if (this._leaseSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.leaseSeconds = this._leaseSeconds;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemGuestSshTimeouts | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._connectSeconds = undefined;
      this._commandSeconds = undefined;
      this._changeSeconds = undefined;
      this._restartSeconds = undefined;
      this._leaseSeconds = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._connectSeconds = value.connectSeconds;
      this._commandSeconds = value.commandSeconds;
      this._changeSeconds = value.changeSeconds;
      this._restartSeconds = value.restartSeconds;
      this._leaseSeconds = value.leaseSeconds;
    }
  }

  // connect_seconds - computed: false, optional: true, required: false
  private _connectSeconds?: number; 
  public get connectSeconds() {
    return this.getNumberAttribute('connect_seconds');
  }
  public set connectSeconds(value: number) {
    this._connectSeconds = value;
  }
  public resetConnectSeconds() {
    this._connectSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get connectSecondsInput() {
    return this._connectSeconds;
  }

  // command_seconds - computed: false, optional: true, required: false
  private _commandSeconds?: number; 
  public get commandSeconds() {
    return this.getNumberAttribute('command_seconds');
  }
  public set commandSeconds(value: number) {
    this._commandSeconds = value;
  }
  public resetCommandSeconds() {
    this._commandSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get commandSecondsInput() {
    return this._commandSeconds;
  }

  // change_seconds - computed: false, optional: true, required: false
  private _changeSeconds?: number; 
  public get changeSeconds() {
    return this.getNumberAttribute('change_seconds');
  }
  public set changeSeconds(value: number) {
    this._changeSeconds = value;
  }
  public resetChangeSeconds() {
    this._changeSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get changeSecondsInput() {
    return this._changeSeconds;
  }

  // restart_seconds - computed: false, optional: true, required: false
  private _restartSeconds?: number; 
  public get restartSeconds() {
    return this.getNumberAttribute('restart_seconds');
  }
  public set restartSeconds(value: number) {
    this._restartSeconds = value;
  }
  public resetRestartSeconds() {
    this._restartSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get restartSecondsInput() {
    return this._restartSeconds;
  }

  // lease_seconds - computed: false, optional: true, required: false
  private _leaseSeconds?: number; 
  public get leaseSeconds() {
    return this.getNumberAttribute('lease_seconds');
  }
  public set leaseSeconds(value: number) {
    this._leaseSeconds = value;
  }
  public resetLeaseSeconds() {
    this._leaseSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get leaseSecondsInput() {
    return this._leaseSeconds;
  }
}
export interface SystemGuestSsh {
  /**
  * Host name or address.
  */
  readonly host: string;
  /**
  * SSH port. Default: 22.
  */
  readonly port?: number;
  /**
  * Name of a set of credentials in the provider. Default: "default".
  */
  readonly credentials?: string;
  /**
  * Fingerprint that the host key must have. Default: the key in known_hosts.
  */
  readonly hostKey?: string;
  /**
  * Weak SSH algorithms to offer, for old firmware. Default: none. Choices: diffie-hellman-group1-sha1, diffie-hellman-group14-sha1, diffie-hellman-group-exchange-sha1, ssh-rsa, ssh-dss, aes128-cbc, aes192-cbc, aes256-cbc, 3des-cbc, hmac-sha1, hmac-sha1-96, hmac-md5.
  */
  readonly legacyAlgorithms?: string[];
  /**
  * An SSH host to connect through. Default: connect directly.
  */
  readonly jump?: SystemGuestSshJump;
  /**
  * How long to wait for the device. Default: see each field.
  */
  readonly timeouts?: SystemGuestSshTimeouts;
}

export function systemGuestSshToTerraform(struct?: SystemGuestSsh | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    host: cdktf.stringToTerraform(struct!.host),
    port: cdktf.numberToTerraform(struct!.port),
    credentials: cdktf.stringToTerraform(struct!.credentials),
    host_key: cdktf.stringToTerraform(struct!.hostKey),
    legacy_algorithms: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.legacyAlgorithms),
    jump: systemGuestSshJumpToTerraform(struct!.jump),
    timeouts: systemGuestSshTimeoutsToTerraform(struct!.timeouts),
  }
}


export function systemGuestSshToHclTerraform(struct?: SystemGuestSsh | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    host: {
      value: cdktf.stringToHclTerraform(struct!.host),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    port: {
      value: cdktf.numberToHclTerraform(struct!.port),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    credentials: {
      value: cdktf.stringToHclTerraform(struct!.credentials),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    host_key: {
      value: cdktf.stringToHclTerraform(struct!.hostKey),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    legacy_algorithms: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.legacyAlgorithms),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
    jump: {
      value: systemGuestSshJumpToHclTerraform(struct!.jump),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemGuestSshJump",
    },
    timeouts: {
      value: systemGuestSshTimeoutsToHclTerraform(struct!.timeouts),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemGuestSshTimeouts",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemGuestSshOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemGuestSsh | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._host !== undefined) {
      hasAnyValues = true;
      internalValueResult.host = this._host;
    }
    if (this._port !== undefined) {
      hasAnyValues = true;
      internalValueResult.port = this._port;
    }
    if (this._credentials !== undefined) {
      hasAnyValues = true;
      internalValueResult.credentials = this._credentials;
    }
    if (this._hostKey !== undefined) {
      hasAnyValues = true;
      internalValueResult.hostKey = this._hostKey;
    }
    if (this._legacyAlgorithms !== undefined) {
      hasAnyValues = true;
      internalValueResult.legacyAlgorithms = this._legacyAlgorithms;
    }
    if (this._jump?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.jump = this._jump?.internalValue;
    }
    if (this._timeouts?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.timeouts = this._timeouts?.internalValue;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemGuestSsh | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._host = undefined;
      this._port = undefined;
      this._credentials = undefined;
      this._hostKey = undefined;
      this._legacyAlgorithms = undefined;
      this._jump.internalValue = undefined;
      this._timeouts.internalValue = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._host = value.host;
      this._port = value.port;
      this._credentials = value.credentials;
      this._hostKey = value.hostKey;
      this._legacyAlgorithms = value.legacyAlgorithms;
      this._jump.internalValue = value.jump;
      this._timeouts.internalValue = value.timeouts;
    }
  }

  // host - computed: false, optional: false, required: true
  private _host?: string; 
  public get host() {
    return this.getStringAttribute('host');
  }
  public set host(value: string) {
    this._host = value;
  }
  // Temporarily expose input value. Use with caution.
  public get hostInput() {
    return this._host;
  }

  // port - computed: false, optional: true, required: false
  private _port?: number; 
  public get port() {
    return this.getNumberAttribute('port');
  }
  public set port(value: number) {
    this._port = value;
  }
  public resetPort() {
    this._port = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get portInput() {
    return this._port;
  }

  // credentials - computed: false, optional: true, required: false
  private _credentials?: string; 
  public get credentials() {
    return this.getStringAttribute('credentials');
  }
  public set credentials(value: string) {
    this._credentials = value;
  }
  public resetCredentials() {
    this._credentials = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get credentialsInput() {
    return this._credentials;
  }

  // host_key - computed: false, optional: true, required: false
  private _hostKey?: string; 
  public get hostKey() {
    return this.getStringAttribute('host_key');
  }
  public set hostKey(value: string) {
    this._hostKey = value;
  }
  public resetHostKey() {
    this._hostKey = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get hostKeyInput() {
    return this._hostKey;
  }

  // legacy_algorithms - computed: false, optional: true, required: false
  private _legacyAlgorithms?: string[]; 
  public get legacyAlgorithms() {
    return this.getListAttribute('legacy_algorithms');
  }
  public set legacyAlgorithms(value: string[]) {
    this._legacyAlgorithms = value;
  }
  public resetLegacyAlgorithms() {
    this._legacyAlgorithms = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get legacyAlgorithmsInput() {
    return this._legacyAlgorithms;
  }

  // jump - computed: false, optional: true, required: false
  private _jump = new SystemGuestSshJumpOutputReference(this, "jump");
  public get jump() {
    return this._jump;
  }
  public putJump(value: SystemGuestSshJump) {
    this._jump.internalValue = value;
  }
  public resetJump() {
    this._jump.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get jumpInput() {
    return this._jump.internalValue;
  }

  // timeouts - computed: false, optional: true, required: false
  private _timeouts = new SystemGuestSshTimeoutsOutputReference(this, "timeouts");
  public get timeouts() {
    return this._timeouts;
  }
  public putTimeouts(value: SystemGuestSshTimeouts) {
    this._timeouts.internalValue = value;
  }
  public resetTimeouts() {
    this._timeouts.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get timeoutsInput() {
    return this._timeouts.internalValue;
  }
}
export interface SystemGuestNetworkBoot {
  /**
  * Boot server.
  */
  readonly server: string;
  /**
  * Address of the partition while it boots.
  */
  readonly client: string;
  /**
  * Gateway. Default: none.
  */
  readonly gateway?: string;
}

export function systemGuestNetworkBootToTerraform(struct?: SystemGuestNetworkBoot | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    server: cdktf.stringToTerraform(struct!.server),
    client: cdktf.stringToTerraform(struct!.client),
    gateway: cdktf.stringToTerraform(struct!.gateway),
  }
}


export function systemGuestNetworkBootToHclTerraform(struct?: SystemGuestNetworkBoot | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    server: {
      value: cdktf.stringToHclTerraform(struct!.server),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    client: {
      value: cdktf.stringToHclTerraform(struct!.client),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    gateway: {
      value: cdktf.stringToHclTerraform(struct!.gateway),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemGuestNetworkBootOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemGuestNetworkBoot | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._server !== undefined) {
      hasAnyValues = true;
      internalValueResult.server = this._server;
    }
    if (this._client !== undefined) {
      hasAnyValues = true;
      internalValueResult.client = this._client;
    }
    if (this._gateway !== undefined) {
      hasAnyValues = true;
      internalValueResult.gateway = this._gateway;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemGuestNetworkBoot | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._server = undefined;
      this._client = undefined;
      this._gateway = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._server = value.server;
      this._client = value.client;
      this._gateway = value.gateway;
    }
  }

  // server - computed: false, optional: false, required: true
  private _server?: string; 
  public get server() {
    return this.getStringAttribute('server');
  }
  public set server(value: string) {
    this._server = value;
  }
  // Temporarily expose input value. Use with caution.
  public get serverInput() {
    return this._server;
  }

  // client - computed: false, optional: false, required: true
  private _client?: string; 
  public get client() {
    return this.getStringAttribute('client');
  }
  public set client(value: string) {
    this._client = value;
  }
  // Temporarily expose input value. Use with caution.
  public get clientInput() {
    return this._client;
  }

  // gateway - computed: false, optional: true, required: false
  private _gateway?: string; 
  public get gateway() {
    return this.getStringAttribute('gateway');
  }
  public set gateway(value: string) {
    this._gateway = value;
  }
  public resetGateway() {
    this._gateway = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get gatewayInput() {
    return this._gateway;
  }
}
export interface SystemGuestCmm {
  /**
  * Stop loaning and take back every loaned page. Default: left as it is.
  */
  readonly disable?: boolean | cdktf.IResolvable;
  /**
  * Time between checks of how much the hypervisor wants. Default: left as it is.
  */
  readonly delaySeconds?: number;
  /**
  * Time without loaning after memory is removed. Default: left as it is.
  */
  readonly hotplugDelaySeconds?: number;
  /**
  * Memory that is never loaned. Default: left as it is.
  */
  readonly minMemMb?: number;
  /**
  * Memory taken back each time the guest runs out. Default: left as it is.
  */
  readonly oomKb?: number;
  /**
  * Log each loan to the kernel log. Default: left as it is.
  */
  readonly debug?: boolean | cdktf.IResolvable;
}

export function systemGuestCmmToTerraform(struct?: SystemGuestCmm | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    disable: cdktf.booleanToTerraform(struct!.disable),
    delay_seconds: cdktf.numberToTerraform(struct!.delaySeconds),
    hotplug_delay_seconds: cdktf.numberToTerraform(struct!.hotplugDelaySeconds),
    min_mem_mb: cdktf.numberToTerraform(struct!.minMemMb),
    oom_kb: cdktf.numberToTerraform(struct!.oomKb),
    debug: cdktf.booleanToTerraform(struct!.debug),
  }
}


export function systemGuestCmmToHclTerraform(struct?: SystemGuestCmm | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    disable: {
      value: cdktf.booleanToHclTerraform(struct!.disable),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    delay_seconds: {
      value: cdktf.numberToHclTerraform(struct!.delaySeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    hotplug_delay_seconds: {
      value: cdktf.numberToHclTerraform(struct!.hotplugDelaySeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    min_mem_mb: {
      value: cdktf.numberToHclTerraform(struct!.minMemMb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    oom_kb: {
      value: cdktf.numberToHclTerraform(struct!.oomKb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    debug: {
      value: cdktf.booleanToHclTerraform(struct!.debug),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemGuestCmmOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemGuestCmm | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._disable !== undefined) {
      hasAnyValues = true;
      internalValueResult.disable = this._disable;
    }
    if (this._delaySeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.delaySeconds = this._delaySeconds;
    }
    if (this._hotplugDelaySeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.hotplugDelaySeconds = this._hotplugDelaySeconds;
    }
    if (this._minMemMb !== undefined) {
      hasAnyValues = true;
      internalValueResult.minMemMb = this._minMemMb;
    }
    if (this._oomKb !== undefined) {
      hasAnyValues = true;
      internalValueResult.oomKb = this._oomKb;
    }
    if (this._debug !== undefined) {
      hasAnyValues = true;
      internalValueResult.debug = this._debug;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemGuestCmm | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._disable = undefined;
      this._delaySeconds = undefined;
      this._hotplugDelaySeconds = undefined;
      this._minMemMb = undefined;
      this._oomKb = undefined;
      this._debug = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._disable = value.disable;
      this._delaySeconds = value.delaySeconds;
      this._hotplugDelaySeconds = value.hotplugDelaySeconds;
      this._minMemMb = value.minMemMb;
      this._oomKb = value.oomKb;
      this._debug = value.debug;
    }
  }

  // disable - computed: false, optional: true, required: false
  private _disable?: boolean | cdktf.IResolvable; 
  public get disable() {
    return this.getBooleanAttribute('disable');
  }
  public set disable(value: boolean | cdktf.IResolvable) {
    this._disable = value;
  }
  public resetDisable() {
    this._disable = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get disableInput() {
    return this._disable;
  }

  // delay_seconds - computed: false, optional: true, required: false
  private _delaySeconds?: number; 
  public get delaySeconds() {
    return this.getNumberAttribute('delay_seconds');
  }
  public set delaySeconds(value: number) {
    this._delaySeconds = value;
  }
  public resetDelaySeconds() {
    this._delaySeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get delaySecondsInput() {
    return this._delaySeconds;
  }

  // hotplug_delay_seconds - computed: false, optional: true, required: false
  private _hotplugDelaySeconds?: number; 
  public get hotplugDelaySeconds() {
    return this.getNumberAttribute('hotplug_delay_seconds');
  }
  public set hotplugDelaySeconds(value: number) {
    this._hotplugDelaySeconds = value;
  }
  public resetHotplugDelaySeconds() {
    this._hotplugDelaySeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get hotplugDelaySecondsInput() {
    return this._hotplugDelaySeconds;
  }

  // min_mem_mb - computed: false, optional: true, required: false
  private _minMemMb?: number; 
  public get minMemMb() {
    return this.getNumberAttribute('min_mem_mb');
  }
  public set minMemMb(value: number) {
    this._minMemMb = value;
  }
  public resetMinMemMb() {
    this._minMemMb = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minMemMbInput() {
    return this._minMemMb;
  }

  // oom_kb - computed: false, optional: true, required: false
  private _oomKb?: number; 
  public get oomKb() {
    return this.getNumberAttribute('oom_kb');
  }
  public set oomKb(value: number) {
    this._oomKb = value;
  }
  public resetOomKb() {
    this._oomKb = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get oomKbInput() {
    return this._oomKb;
  }

  // debug - computed: false, optional: true, required: false
  private _debug?: boolean | cdktf.IResolvable; 
  public get debug() {
    return this.getBooleanAttribute('debug');
  }
  public set debug(value: boolean | cdktf.IResolvable) {
    this._debug = value;
  }
  public resetDebug() {
    this._debug = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get debugInput() {
    return this._debug;
  }
}
export interface SystemGuestSystemParameters {
  /**
  * Restart the partition after it crashes. Default: left as it is.
  */
  readonly partitionAutoRestart?: boolean | cdktf.IResolvable;
  /**
  * Power the machine on when power returns. Default: left as it is.
  */
  readonly platformAutoPowerRestart?: boolean | cdktf.IResolvable;
  /**
  * The service processor watches for the operating system's heartbeat. Default: left as it is.
  */
  readonly surveillance?: boolean | cdktf.IResolvable;
  /**
  * Longest time between heartbeats. Default: left as it is.
  */
  readonly surveillanceIntervalMinutes?: number;
  /**
  * Time after boot before surveillance begins. Default: left as it is.
  */
  readonly surveillanceDelayMinutes?: number;
  /**
  * Power the machine on by Wake on LAN, or when its modem rings. Default: left as it is.
  */
  readonly remotePowerOn?: boolean | cdktf.IResolvable;
  /**
  * Rings that power the machine on. Default: left as it is.
  */
  readonly ringsBeforePowerOn?: number;
  /**
  * When firmware tests processors: 0 never, 1 staggered, 2 at once, 3 periodically. Default: left as it is.
  */
  readonly processorDiagnosticsRunMode?: number;
}

export function systemGuestSystemParametersToTerraform(struct?: SystemGuestSystemParameters | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    partition_auto_restart: cdktf.booleanToTerraform(struct!.partitionAutoRestart),
    platform_auto_power_restart: cdktf.booleanToTerraform(struct!.platformAutoPowerRestart),
    surveillance: cdktf.booleanToTerraform(struct!.surveillance),
    surveillance_interval_minutes: cdktf.numberToTerraform(struct!.surveillanceIntervalMinutes),
    surveillance_delay_minutes: cdktf.numberToTerraform(struct!.surveillanceDelayMinutes),
    remote_power_on: cdktf.booleanToTerraform(struct!.remotePowerOn),
    rings_before_power_on: cdktf.numberToTerraform(struct!.ringsBeforePowerOn),
    processor_diagnostics_run_mode: cdktf.numberToTerraform(struct!.processorDiagnosticsRunMode),
  }
}


export function systemGuestSystemParametersToHclTerraform(struct?: SystemGuestSystemParameters | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    partition_auto_restart: {
      value: cdktf.booleanToHclTerraform(struct!.partitionAutoRestart),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    platform_auto_power_restart: {
      value: cdktf.booleanToHclTerraform(struct!.platformAutoPowerRestart),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    surveillance: {
      value: cdktf.booleanToHclTerraform(struct!.surveillance),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    surveillance_interval_minutes: {
      value: cdktf.numberToHclTerraform(struct!.surveillanceIntervalMinutes),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    surveillance_delay_minutes: {
      value: cdktf.numberToHclTerraform(struct!.surveillanceDelayMinutes),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    remote_power_on: {
      value: cdktf.booleanToHclTerraform(struct!.remotePowerOn),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    rings_before_power_on: {
      value: cdktf.numberToHclTerraform(struct!.ringsBeforePowerOn),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    processor_diagnostics_run_mode: {
      value: cdktf.numberToHclTerraform(struct!.processorDiagnosticsRunMode),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemGuestSystemParametersOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemGuestSystemParameters | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._partitionAutoRestart !== undefined) {
      hasAnyValues = true;
      internalValueResult.partitionAutoRestart = this._partitionAutoRestart;
    }
    if (this._platformAutoPowerRestart !== undefined) {
      hasAnyValues = true;
      internalValueResult.platformAutoPowerRestart = this._platformAutoPowerRestart;
    }
    if (this._surveillance !== undefined) {
      hasAnyValues = true;
      internalValueResult.surveillance = this._surveillance;
    }
    if (this._surveillanceIntervalMinutes !== undefined) {
      hasAnyValues = true;
      internalValueResult.surveillanceIntervalMinutes = this._surveillanceIntervalMinutes;
    }
    if (this._surveillanceDelayMinutes !== undefined) {
      hasAnyValues = true;
      internalValueResult.surveillanceDelayMinutes = this._surveillanceDelayMinutes;
    }
    if (this._remotePowerOn !== undefined) {
      hasAnyValues = true;
      internalValueResult.remotePowerOn = this._remotePowerOn;
    }
    if (this._ringsBeforePowerOn !== undefined) {
      hasAnyValues = true;
      internalValueResult.ringsBeforePowerOn = this._ringsBeforePowerOn;
    }
    if (this._processorDiagnosticsRunMode !== undefined) {
      hasAnyValues = true;
      internalValueResult.processorDiagnosticsRunMode = this._processorDiagnosticsRunMode;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemGuestSystemParameters | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._partitionAutoRestart = undefined;
      this._platformAutoPowerRestart = undefined;
      this._surveillance = undefined;
      this._surveillanceIntervalMinutes = undefined;
      this._surveillanceDelayMinutes = undefined;
      this._remotePowerOn = undefined;
      this._ringsBeforePowerOn = undefined;
      this._processorDiagnosticsRunMode = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._partitionAutoRestart = value.partitionAutoRestart;
      this._platformAutoPowerRestart = value.platformAutoPowerRestart;
      this._surveillance = value.surveillance;
      this._surveillanceIntervalMinutes = value.surveillanceIntervalMinutes;
      this._surveillanceDelayMinutes = value.surveillanceDelayMinutes;
      this._remotePowerOn = value.remotePowerOn;
      this._ringsBeforePowerOn = value.ringsBeforePowerOn;
      this._processorDiagnosticsRunMode = value.processorDiagnosticsRunMode;
    }
  }

  // partition_auto_restart - computed: false, optional: true, required: false
  private _partitionAutoRestart?: boolean | cdktf.IResolvable; 
  public get partitionAutoRestart() {
    return this.getBooleanAttribute('partition_auto_restart');
  }
  public set partitionAutoRestart(value: boolean | cdktf.IResolvable) {
    this._partitionAutoRestart = value;
  }
  public resetPartitionAutoRestart() {
    this._partitionAutoRestart = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get partitionAutoRestartInput() {
    return this._partitionAutoRestart;
  }

  // platform_auto_power_restart - computed: false, optional: true, required: false
  private _platformAutoPowerRestart?: boolean | cdktf.IResolvable; 
  public get platformAutoPowerRestart() {
    return this.getBooleanAttribute('platform_auto_power_restart');
  }
  public set platformAutoPowerRestart(value: boolean | cdktf.IResolvable) {
    this._platformAutoPowerRestart = value;
  }
  public resetPlatformAutoPowerRestart() {
    this._platformAutoPowerRestart = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get platformAutoPowerRestartInput() {
    return this._platformAutoPowerRestart;
  }

  // surveillance - computed: false, optional: true, required: false
  private _surveillance?: boolean | cdktf.IResolvable; 
  public get surveillance() {
    return this.getBooleanAttribute('surveillance');
  }
  public set surveillance(value: boolean | cdktf.IResolvable) {
    this._surveillance = value;
  }
  public resetSurveillance() {
    this._surveillance = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get surveillanceInput() {
    return this._surveillance;
  }

  // surveillance_interval_minutes - computed: false, optional: true, required: false
  private _surveillanceIntervalMinutes?: number; 
  public get surveillanceIntervalMinutes() {
    return this.getNumberAttribute('surveillance_interval_minutes');
  }
  public set surveillanceIntervalMinutes(value: number) {
    this._surveillanceIntervalMinutes = value;
  }
  public resetSurveillanceIntervalMinutes() {
    this._surveillanceIntervalMinutes = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get surveillanceIntervalMinutesInput() {
    return this._surveillanceIntervalMinutes;
  }

  // surveillance_delay_minutes - computed: false, optional: true, required: false
  private _surveillanceDelayMinutes?: number; 
  public get surveillanceDelayMinutes() {
    return this.getNumberAttribute('surveillance_delay_minutes');
  }
  public set surveillanceDelayMinutes(value: number) {
    this._surveillanceDelayMinutes = value;
  }
  public resetSurveillanceDelayMinutes() {
    this._surveillanceDelayMinutes = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get surveillanceDelayMinutesInput() {
    return this._surveillanceDelayMinutes;
  }

  // remote_power_on - computed: false, optional: true, required: false
  private _remotePowerOn?: boolean | cdktf.IResolvable; 
  public get remotePowerOn() {
    return this.getBooleanAttribute('remote_power_on');
  }
  public set remotePowerOn(value: boolean | cdktf.IResolvable) {
    this._remotePowerOn = value;
  }
  public resetRemotePowerOn() {
    this._remotePowerOn = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get remotePowerOnInput() {
    return this._remotePowerOn;
  }

  // rings_before_power_on - computed: false, optional: true, required: false
  private _ringsBeforePowerOn?: number; 
  public get ringsBeforePowerOn() {
    return this.getNumberAttribute('rings_before_power_on');
  }
  public set ringsBeforePowerOn(value: number) {
    this._ringsBeforePowerOn = value;
  }
  public resetRingsBeforePowerOn() {
    this._ringsBeforePowerOn = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get ringsBeforePowerOnInput() {
    return this._ringsBeforePowerOn;
  }

  // processor_diagnostics_run_mode - computed: false, optional: true, required: false
  private _processorDiagnosticsRunMode?: number; 
  public get processorDiagnosticsRunMode() {
    return this.getNumberAttribute('processor_diagnostics_run_mode');
  }
  public set processorDiagnosticsRunMode(value: number) {
    this._processorDiagnosticsRunMode = value;
  }
  public resetProcessorDiagnosticsRunMode() {
    this._processorDiagnosticsRunMode = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get processorDiagnosticsRunModeInput() {
    return this._processorDiagnosticsRunMode;
  }
}
export interface SystemGuestExpect {
  /**
  * A crash kernel is loaded. Default: not checked.
  */
  readonly kdumpLoaded?: boolean | cdktf.IResolvable;
  /**
  * Firmware will take a dump after a crash. Default: not checked.
  */
  readonly fadumpRegistered?: boolean | cdktf.IResolvable;
  /**
  * PCI error recovery is on. Default: not checked.
  */
  readonly eehEnabled?: boolean | cdktf.IResolvable;
  /**
  * There is persistent memory, and none reports a fault. Default: not checked.
  */
  readonly persistentMemoryHealthy?: boolean | cdktf.IResolvable;
  /**
  * Most platform dumps that may be waiting; 0 for none. Default: not checked.
  */
  readonly maxWaitingDumps?: number;
  /**
  * Most NUMA nodes that the partition may span. Default: not checked.
  */
  readonly maxNumaNodes?: number;
  /**
  * The energy mode as inspect names it, in any letter case. Default: not checked.
  */
  readonly energyMode?: string;
  /**
  * The kernel's lockdown mode. Default: not checked. Choices: none, integrity, confidentiality.
  */
  readonly lockdown?: string;
  /**
  * The partition has a platform key store. Default: not checked.
  */
  readonly keyStore?: boolean | cdktf.IResolvable;
  /**
  * The key store can wrap keys. Default: not checked.
  */
  readonly keyWrapping?: boolean | cdktf.IResolvable;
}

export function systemGuestExpectToTerraform(struct?: SystemGuestExpect | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    kdump_loaded: cdktf.booleanToTerraform(struct!.kdumpLoaded),
    fadump_registered: cdktf.booleanToTerraform(struct!.fadumpRegistered),
    eeh_enabled: cdktf.booleanToTerraform(struct!.eehEnabled),
    persistent_memory_healthy: cdktf.booleanToTerraform(struct!.persistentMemoryHealthy),
    max_waiting_dumps: cdktf.numberToTerraform(struct!.maxWaitingDumps),
    max_numa_nodes: cdktf.numberToTerraform(struct!.maxNumaNodes),
    energy_mode: cdktf.stringToTerraform(struct!.energyMode),
    lockdown: cdktf.stringToTerraform(struct!.lockdown),
    key_store: cdktf.booleanToTerraform(struct!.keyStore),
    key_wrapping: cdktf.booleanToTerraform(struct!.keyWrapping),
  }
}


export function systemGuestExpectToHclTerraform(struct?: SystemGuestExpect | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    kdump_loaded: {
      value: cdktf.booleanToHclTerraform(struct!.kdumpLoaded),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    fadump_registered: {
      value: cdktf.booleanToHclTerraform(struct!.fadumpRegistered),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    eeh_enabled: {
      value: cdktf.booleanToHclTerraform(struct!.eehEnabled),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    persistent_memory_healthy: {
      value: cdktf.booleanToHclTerraform(struct!.persistentMemoryHealthy),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    max_waiting_dumps: {
      value: cdktf.numberToHclTerraform(struct!.maxWaitingDumps),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    max_numa_nodes: {
      value: cdktf.numberToHclTerraform(struct!.maxNumaNodes),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    energy_mode: {
      value: cdktf.stringToHclTerraform(struct!.energyMode),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    lockdown: {
      value: cdktf.stringToHclTerraform(struct!.lockdown),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    key_store: {
      value: cdktf.booleanToHclTerraform(struct!.keyStore),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    key_wrapping: {
      value: cdktf.booleanToHclTerraform(struct!.keyWrapping),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemGuestExpectOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemGuestExpect | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._kdumpLoaded !== undefined) {
      hasAnyValues = true;
      internalValueResult.kdumpLoaded = this._kdumpLoaded;
    }
    if (this._fadumpRegistered !== undefined) {
      hasAnyValues = true;
      internalValueResult.fadumpRegistered = this._fadumpRegistered;
    }
    if (this._eehEnabled !== undefined) {
      hasAnyValues = true;
      internalValueResult.eehEnabled = this._eehEnabled;
    }
    if (this._persistentMemoryHealthy !== undefined) {
      hasAnyValues = true;
      internalValueResult.persistentMemoryHealthy = this._persistentMemoryHealthy;
    }
    if (this._maxWaitingDumps !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxWaitingDumps = this._maxWaitingDumps;
    }
    if (this._maxNumaNodes !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxNumaNodes = this._maxNumaNodes;
    }
    if (this._energyMode !== undefined) {
      hasAnyValues = true;
      internalValueResult.energyMode = this._energyMode;
    }
    if (this._lockdown !== undefined) {
      hasAnyValues = true;
      internalValueResult.lockdown = this._lockdown;
    }
    if (this._keyStore !== undefined) {
      hasAnyValues = true;
      internalValueResult.keyStore = this._keyStore;
    }
    if (this._keyWrapping !== undefined) {
      hasAnyValues = true;
      internalValueResult.keyWrapping = this._keyWrapping;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemGuestExpect | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._kdumpLoaded = undefined;
      this._fadumpRegistered = undefined;
      this._eehEnabled = undefined;
      this._persistentMemoryHealthy = undefined;
      this._maxWaitingDumps = undefined;
      this._maxNumaNodes = undefined;
      this._energyMode = undefined;
      this._lockdown = undefined;
      this._keyStore = undefined;
      this._keyWrapping = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._kdumpLoaded = value.kdumpLoaded;
      this._fadumpRegistered = value.fadumpRegistered;
      this._eehEnabled = value.eehEnabled;
      this._persistentMemoryHealthy = value.persistentMemoryHealthy;
      this._maxWaitingDumps = value.maxWaitingDumps;
      this._maxNumaNodes = value.maxNumaNodes;
      this._energyMode = value.energyMode;
      this._lockdown = value.lockdown;
      this._keyStore = value.keyStore;
      this._keyWrapping = value.keyWrapping;
    }
  }

  // kdump_loaded - computed: false, optional: true, required: false
  private _kdumpLoaded?: boolean | cdktf.IResolvable; 
  public get kdumpLoaded() {
    return this.getBooleanAttribute('kdump_loaded');
  }
  public set kdumpLoaded(value: boolean | cdktf.IResolvable) {
    this._kdumpLoaded = value;
  }
  public resetKdumpLoaded() {
    this._kdumpLoaded = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get kdumpLoadedInput() {
    return this._kdumpLoaded;
  }

  // fadump_registered - computed: false, optional: true, required: false
  private _fadumpRegistered?: boolean | cdktf.IResolvable; 
  public get fadumpRegistered() {
    return this.getBooleanAttribute('fadump_registered');
  }
  public set fadumpRegistered(value: boolean | cdktf.IResolvable) {
    this._fadumpRegistered = value;
  }
  public resetFadumpRegistered() {
    this._fadumpRegistered = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get fadumpRegisteredInput() {
    return this._fadumpRegistered;
  }

  // eeh_enabled - computed: false, optional: true, required: false
  private _eehEnabled?: boolean | cdktf.IResolvable; 
  public get eehEnabled() {
    return this.getBooleanAttribute('eeh_enabled');
  }
  public set eehEnabled(value: boolean | cdktf.IResolvable) {
    this._eehEnabled = value;
  }
  public resetEehEnabled() {
    this._eehEnabled = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get eehEnabledInput() {
    return this._eehEnabled;
  }

  // persistent_memory_healthy - computed: false, optional: true, required: false
  private _persistentMemoryHealthy?: boolean | cdktf.IResolvable; 
  public get persistentMemoryHealthy() {
    return this.getBooleanAttribute('persistent_memory_healthy');
  }
  public set persistentMemoryHealthy(value: boolean | cdktf.IResolvable) {
    this._persistentMemoryHealthy = value;
  }
  public resetPersistentMemoryHealthy() {
    this._persistentMemoryHealthy = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get persistentMemoryHealthyInput() {
    return this._persistentMemoryHealthy;
  }

  // max_waiting_dumps - computed: false, optional: true, required: false
  private _maxWaitingDumps?: number; 
  public get maxWaitingDumps() {
    return this.getNumberAttribute('max_waiting_dumps');
  }
  public set maxWaitingDumps(value: number) {
    this._maxWaitingDumps = value;
  }
  public resetMaxWaitingDumps() {
    this._maxWaitingDumps = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxWaitingDumpsInput() {
    return this._maxWaitingDumps;
  }

  // max_numa_nodes - computed: false, optional: true, required: false
  private _maxNumaNodes?: number; 
  public get maxNumaNodes() {
    return this.getNumberAttribute('max_numa_nodes');
  }
  public set maxNumaNodes(value: number) {
    this._maxNumaNodes = value;
  }
  public resetMaxNumaNodes() {
    this._maxNumaNodes = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxNumaNodesInput() {
    return this._maxNumaNodes;
  }

  // energy_mode - computed: false, optional: true, required: false
  private _energyMode?: string; 
  public get energyMode() {
    return this.getStringAttribute('energy_mode');
  }
  public set energyMode(value: string) {
    this._energyMode = value;
  }
  public resetEnergyMode() {
    this._energyMode = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get energyModeInput() {
    return this._energyMode;
  }

  // lockdown - computed: false, optional: true, required: false
  private _lockdown?: string; 
  public get lockdown() {
    return this.getStringAttribute('lockdown');
  }
  public set lockdown(value: string) {
    this._lockdown = value;
  }
  public resetLockdown() {
    this._lockdown = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get lockdownInput() {
    return this._lockdown;
  }

  // key_store - computed: false, optional: true, required: false
  private _keyStore?: boolean | cdktf.IResolvable; 
  public get keyStore() {
    return this.getBooleanAttribute('key_store');
  }
  public set keyStore(value: boolean | cdktf.IResolvable) {
    this._keyStore = value;
  }
  public resetKeyStore() {
    this._keyStore = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get keyStoreInput() {
    return this._keyStore;
  }

  // key_wrapping - computed: false, optional: true, required: false
  private _keyWrapping?: boolean | cdktf.IResolvable; 
  public get keyWrapping() {
    return this.getBooleanAttribute('key_wrapping');
  }
  public set keyWrapping(value: boolean | cdktf.IResolvable) {
    this._keyWrapping = value;
  }
  public resetKeyWrapping() {
    this._keyWrapping = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get keyWrappingInput() {
    return this._keyWrapping;
  }
}
export interface SystemGuest {
  /**
  * How to reach the operating system.
  */
  readonly ssh: SystemGuestSsh;
  /**
  * The normal boot list in NVRAM. Default: left as it is.
  */
  readonly bootOrder?: string[];
  /**
  * The service boot list in NVRAM. Default: left as it is.
  */
  readonly serviceBootOrder?: string[];
  /**
  * Addresses for the "network" entry of both lists. Default: found by broadcast.
  */
  readonly networkBoot?: SystemGuestNetworkBoot;
  /**
  * Threads a processor; 1 turns SMT off. Lasts until the guest reboots. Default: left as it is.
  */
  readonly smt?: number;
  /**
  * Freezes in an hour after which a PCI adapter is taken offline. Lasts until the guest reboots. Default: left as it is.
  */
  readonly eehMaxFreezes?: number;
  /**
  * Memory loaning under Active Memory Sharing. Lasts until the guest reboots. Default: left as it is.
  */
  readonly cmm?: SystemGuestCmm;
  /**
  * Kernel settings by name. Lasts until the guest reboots. Default: left as it is.
  */
  readonly sysctl?: { [key: string]: string };
  /**
  * RTAS system parameters, which firmware keeps. Default: left as it is.
  */
  readonly systemParameters?: SystemGuestSystemParameters;
  /**
  * NVRAM variables by name, which firmware keeps. Default: left as they are.
  */
  readonly nvram?: { [key: string]: string };
  /**
  * What cannot be set but must hold; drift checks it. Default: nothing.
  */
  readonly expect?: SystemGuestExpect;
}

export function systemGuestToTerraform(struct?: SystemGuest | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    ssh: systemGuestSshToTerraform(struct!.ssh),
    boot_order: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.bootOrder),
    service_boot_order: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.serviceBootOrder),
    network_boot: systemGuestNetworkBootToTerraform(struct!.networkBoot),
    smt: cdktf.numberToTerraform(struct!.smt),
    eeh_max_freezes: cdktf.numberToTerraform(struct!.eehMaxFreezes),
    cmm: systemGuestCmmToTerraform(struct!.cmm),
    sysctl: cdktf.hashMapper(cdktf.stringToTerraform)(struct!.sysctl),
    system_parameters: systemGuestSystemParametersToTerraform(struct!.systemParameters),
    nvram: cdktf.hashMapper(cdktf.stringToTerraform)(struct!.nvram),
    expect: systemGuestExpectToTerraform(struct!.expect),
  }
}


export function systemGuestToHclTerraform(struct?: SystemGuest | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    ssh: {
      value: systemGuestSshToHclTerraform(struct!.ssh),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemGuestSsh",
    },
    boot_order: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.bootOrder),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
    service_boot_order: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.serviceBootOrder),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
    network_boot: {
      value: systemGuestNetworkBootToHclTerraform(struct!.networkBoot),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemGuestNetworkBoot",
    },
    smt: {
      value: cdktf.numberToHclTerraform(struct!.smt),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    eeh_max_freezes: {
      value: cdktf.numberToHclTerraform(struct!.eehMaxFreezes),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    cmm: {
      value: systemGuestCmmToHclTerraform(struct!.cmm),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemGuestCmm",
    },
    sysctl: {
      value: cdktf.hashMapperHcl(cdktf.stringToHclTerraform)(struct!.sysctl),
      isBlock: false,
      type: "map",
      storageClassType: "stringMap",
    },
    system_parameters: {
      value: systemGuestSystemParametersToHclTerraform(struct!.systemParameters),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemGuestSystemParameters",
    },
    nvram: {
      value: cdktf.hashMapperHcl(cdktf.stringToHclTerraform)(struct!.nvram),
      isBlock: false,
      type: "map",
      storageClassType: "stringMap",
    },
    expect: {
      value: systemGuestExpectToHclTerraform(struct!.expect),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemGuestExpect",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemGuestOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemGuest | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._ssh?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.ssh = this._ssh?.internalValue;
    }
    if (this._bootOrder !== undefined) {
      hasAnyValues = true;
      internalValueResult.bootOrder = this._bootOrder;
    }
    if (this._serviceBootOrder !== undefined) {
      hasAnyValues = true;
      internalValueResult.serviceBootOrder = this._serviceBootOrder;
    }
    if (this._networkBoot?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.networkBoot = this._networkBoot?.internalValue;
    }
    if (this._smt !== undefined) {
      hasAnyValues = true;
      internalValueResult.smt = this._smt;
    }
    if (this._eehMaxFreezes !== undefined) {
      hasAnyValues = true;
      internalValueResult.eehMaxFreezes = this._eehMaxFreezes;
    }
    if (this._cmm?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.cmm = this._cmm?.internalValue;
    }
    if (this._sysctl !== undefined) {
      hasAnyValues = true;
      internalValueResult.sysctl = this._sysctl;
    }
    if (this._systemParameters?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.systemParameters = this._systemParameters?.internalValue;
    }
    if (this._nvram !== undefined) {
      hasAnyValues = true;
      internalValueResult.nvram = this._nvram;
    }
    if (this._expect?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.expect = this._expect?.internalValue;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemGuest | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._ssh.internalValue = undefined;
      this._bootOrder = undefined;
      this._serviceBootOrder = undefined;
      this._networkBoot.internalValue = undefined;
      this._smt = undefined;
      this._eehMaxFreezes = undefined;
      this._cmm.internalValue = undefined;
      this._sysctl = undefined;
      this._systemParameters.internalValue = undefined;
      this._nvram = undefined;
      this._expect.internalValue = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._ssh.internalValue = value.ssh;
      this._bootOrder = value.bootOrder;
      this._serviceBootOrder = value.serviceBootOrder;
      this._networkBoot.internalValue = value.networkBoot;
      this._smt = value.smt;
      this._eehMaxFreezes = value.eehMaxFreezes;
      this._cmm.internalValue = value.cmm;
      this._sysctl = value.sysctl;
      this._systemParameters.internalValue = value.systemParameters;
      this._nvram = value.nvram;
      this._expect.internalValue = value.expect;
    }
  }

  // ssh - computed: false, optional: false, required: true
  private _ssh = new SystemGuestSshOutputReference(this, "ssh");
  public get ssh() {
    return this._ssh;
  }
  public putSsh(value: SystemGuestSsh) {
    this._ssh.internalValue = value;
  }
  // Temporarily expose input value. Use with caution.
  public get sshInput() {
    return this._ssh.internalValue;
  }

  // boot_order - computed: false, optional: true, required: false
  private _bootOrder?: string[]; 
  public get bootOrder() {
    return this.getListAttribute('boot_order');
  }
  public set bootOrder(value: string[]) {
    this._bootOrder = value;
  }
  public resetBootOrder() {
    this._bootOrder = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get bootOrderInput() {
    return this._bootOrder;
  }

  // service_boot_order - computed: false, optional: true, required: false
  private _serviceBootOrder?: string[]; 
  public get serviceBootOrder() {
    return this.getListAttribute('service_boot_order');
  }
  public set serviceBootOrder(value: string[]) {
    this._serviceBootOrder = value;
  }
  public resetServiceBootOrder() {
    this._serviceBootOrder = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get serviceBootOrderInput() {
    return this._serviceBootOrder;
  }

  // network_boot - computed: false, optional: true, required: false
  private _networkBoot = new SystemGuestNetworkBootOutputReference(this, "network_boot");
  public get networkBoot() {
    return this._networkBoot;
  }
  public putNetworkBoot(value: SystemGuestNetworkBoot) {
    this._networkBoot.internalValue = value;
  }
  public resetNetworkBoot() {
    this._networkBoot.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get networkBootInput() {
    return this._networkBoot.internalValue;
  }

  // smt - computed: false, optional: true, required: false
  private _smt?: number; 
  public get smt() {
    return this.getNumberAttribute('smt');
  }
  public set smt(value: number) {
    this._smt = value;
  }
  public resetSmt() {
    this._smt = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get smtInput() {
    return this._smt;
  }

  // eeh_max_freezes - computed: false, optional: true, required: false
  private _eehMaxFreezes?: number; 
  public get eehMaxFreezes() {
    return this.getNumberAttribute('eeh_max_freezes');
  }
  public set eehMaxFreezes(value: number) {
    this._eehMaxFreezes = value;
  }
  public resetEehMaxFreezes() {
    this._eehMaxFreezes = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get eehMaxFreezesInput() {
    return this._eehMaxFreezes;
  }

  // cmm - computed: false, optional: true, required: false
  private _cmm = new SystemGuestCmmOutputReference(this, "cmm");
  public get cmm() {
    return this._cmm;
  }
  public putCmm(value: SystemGuestCmm) {
    this._cmm.internalValue = value;
  }
  public resetCmm() {
    this._cmm.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get cmmInput() {
    return this._cmm.internalValue;
  }

  // sysctl - computed: false, optional: true, required: false
  private _sysctl?: { [key: string]: string }; 
  public get sysctl() {
    return this.getStringMapAttribute('sysctl');
  }
  public set sysctl(value: { [key: string]: string }) {
    this._sysctl = value;
  }
  public resetSysctl() {
    this._sysctl = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get sysctlInput() {
    return this._sysctl;
  }

  // system_parameters - computed: false, optional: true, required: false
  private _systemParameters = new SystemGuestSystemParametersOutputReference(this, "system_parameters");
  public get systemParameters() {
    return this._systemParameters;
  }
  public putSystemParameters(value: SystemGuestSystemParameters) {
    this._systemParameters.internalValue = value;
  }
  public resetSystemParameters() {
    this._systemParameters.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get systemParametersInput() {
    return this._systemParameters.internalValue;
  }

  // nvram - computed: false, optional: true, required: false
  private _nvram?: { [key: string]: string }; 
  public get nvram() {
    return this.getStringMapAttribute('nvram');
  }
  public set nvram(value: { [key: string]: string }) {
    this._nvram = value;
  }
  public resetNvram() {
    this._nvram = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get nvramInput() {
    return this._nvram;
  }

  // expect - computed: false, optional: true, required: false
  private _expect = new SystemGuestExpectOutputReference(this, "expect");
  public get expect() {
    return this._expect;
  }
  public putExpect(value: SystemGuestExpect) {
    this._expect.internalValue = value;
  }
  public resetExpect() {
    this._expect.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get expectInput() {
    return this._expect.internalValue;
  }
}
export interface SystemFirmware {
  /**
  * Level, in any of its spellings, such as MB240_470_014 or 01EA350_074_038.
  */
  readonly level: string;
  /**
  * The image on the device; with local_image, where to put it. Default: none, so nothing can be flashed.
  */
  readonly image?: string;
  /**
  * A local file to upload as the image. Default: the image is on the device.
  */
  readonly localImage?: string;
  /**
  * Checksum that the image must have. Default: not checked.
  */
  readonly sha256?: string;
  /**
  * Copy the level to the permanent side, which cannot be undone. Default: false.
  */
  readonly commit?: boolean | cdktf.IResolvable;
}

export function systemFirmwareToTerraform(struct?: SystemFirmware | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    level: cdktf.stringToTerraform(struct!.level),
    image: cdktf.stringToTerraform(struct!.image),
    local_image: cdktf.stringToTerraform(struct!.localImage),
    sha256: cdktf.stringToTerraform(struct!.sha256),
    commit: cdktf.booleanToTerraform(struct!.commit),
  }
}


export function systemFirmwareToHclTerraform(struct?: SystemFirmware | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    level: {
      value: cdktf.stringToHclTerraform(struct!.level),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    image: {
      value: cdktf.stringToHclTerraform(struct!.image),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    local_image: {
      value: cdktf.stringToHclTerraform(struct!.localImage),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    sha256: {
      value: cdktf.stringToHclTerraform(struct!.sha256),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    commit: {
      value: cdktf.booleanToHclTerraform(struct!.commit),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemFirmwareOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemFirmware | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._level !== undefined) {
      hasAnyValues = true;
      internalValueResult.level = this._level;
    }
    if (this._image !== undefined) {
      hasAnyValues = true;
      internalValueResult.image = this._image;
    }
    if (this._localImage !== undefined) {
      hasAnyValues = true;
      internalValueResult.localImage = this._localImage;
    }
    if (this._sha256 !== undefined) {
      hasAnyValues = true;
      internalValueResult.sha256 = this._sha256;
    }
    if (this._commit !== undefined) {
      hasAnyValues = true;
      internalValueResult.commit = this._commit;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemFirmware | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._level = undefined;
      this._image = undefined;
      this._localImage = undefined;
      this._sha256 = undefined;
      this._commit = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._level = value.level;
      this._image = value.image;
      this._localImage = value.localImage;
      this._sha256 = value.sha256;
      this._commit = value.commit;
    }
  }

  // level - computed: false, optional: false, required: true
  private _level?: string; 
  public get level() {
    return this.getStringAttribute('level');
  }
  public set level(value: string) {
    this._level = value;
  }
  // Temporarily expose input value. Use with caution.
  public get levelInput() {
    return this._level;
  }

  // image - computed: false, optional: true, required: false
  private _image?: string; 
  public get image() {
    return this.getStringAttribute('image');
  }
  public set image(value: string) {
    this._image = value;
  }
  public resetImage() {
    this._image = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get imageInput() {
    return this._image;
  }

  // local_image - computed: false, optional: true, required: false
  private _localImage?: string; 
  public get localImage() {
    return this.getStringAttribute('local_image');
  }
  public set localImage(value: string) {
    this._localImage = value;
  }
  public resetLocalImage() {
    this._localImage = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get localImageInput() {
    return this._localImage;
  }

  // sha256 - computed: false, optional: true, required: false
  private _sha256?: string; 
  public get sha256() {
    return this.getStringAttribute('sha256');
  }
  public set sha256(value: string) {
    this._sha256 = value;
  }
  public resetSha256() {
    this._sha256 = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get sha256Input() {
    return this._sha256;
  }

  // commit - computed: false, optional: true, required: false
  private _commit?: boolean | cdktf.IResolvable; 
  public get commit() {
    return this.getBooleanAttribute('commit');
  }
  public set commit(value: boolean | cdktf.IResolvable) {
    this._commit = value;
  }
  public resetCommit() {
    this._commit = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get commitInput() {
    return this._commit;
  }
}
export interface SystemVios {
  /**
  * Level, such as 2.2.6.65. Default: left as it is.
  */
  readonly level?: string;
  /**
  * Folder on the VIOS that holds the update. Default: none.
  */
  readonly image?: string;
  /**
  * Memory, a multiple of the region size. Default: left as it is.
  */
  readonly memoryMb?: number;
  /**
  * Least memory. Default: 256, and lowered when memory_mb needs it.
  */
  readonly minMemoryMb?: number;
  /**
  * Most memory. Default: twice memory_mb, and raised when memory_mb needs it.
  */
  readonly maxMemoryMb?: number;
  /**
  * Share of the processor pool, in steps of 0.01. Default: 0.1 for each virtual processor.
  */
  readonly processingUnits?: number;
  /**
  * Least processing units. Default: 0.1, and lowered when needed.
  */
  readonly minProcessingUnits?: number;
  /**
  * Most processing units. Default: one a processor, and raised when needed.
  */
  readonly maxProcessingUnits?: number;
  /**
  * Virtual processors. Default: the fewest that hold processing_units.
  */
  readonly virtualProcessors?: number;
  /**
  * Fewest virtual processors. Default: 1, and lowered when needed.
  */
  readonly minVirtualProcessors?: number;
  /**
  * Most virtual processors. Default: virtual_processors, and raised when needed.
  */
  readonly maxVirtualProcessors?: number;
  /**
  * Never use more than processing_units. Default: false.
  */
  readonly capped?: boolean | cdktf.IResolvable;
  /**
  * Share of spare processor time when not capped. Default: 128.
  */
  readonly weight?: number;
  /**
  * Whole processors, instead of shared ones. Default: shared processors.
  */
  readonly dedicatedProcessors?: number;
  /**
  * Fewest dedicated processors. Default: 1, and lowered when needed.
  */
  readonly minDedicatedProcessors?: number;
  /**
  * Most dedicated processors. Default: dedicated_processors, and raised when needed.
  */
  readonly maxDedicatedProcessors?: number;
}

export function systemViosToTerraform(struct?: SystemVios | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    level: cdktf.stringToTerraform(struct!.level),
    image: cdktf.stringToTerraform(struct!.image),
    memory_mb: cdktf.numberToTerraform(struct!.memoryMb),
    min_memory_mb: cdktf.numberToTerraform(struct!.minMemoryMb),
    max_memory_mb: cdktf.numberToTerraform(struct!.maxMemoryMb),
    processing_units: cdktf.numberToTerraform(struct!.processingUnits),
    min_processing_units: cdktf.numberToTerraform(struct!.minProcessingUnits),
    max_processing_units: cdktf.numberToTerraform(struct!.maxProcessingUnits),
    virtual_processors: cdktf.numberToTerraform(struct!.virtualProcessors),
    min_virtual_processors: cdktf.numberToTerraform(struct!.minVirtualProcessors),
    max_virtual_processors: cdktf.numberToTerraform(struct!.maxVirtualProcessors),
    capped: cdktf.booleanToTerraform(struct!.capped),
    weight: cdktf.numberToTerraform(struct!.weight),
    dedicated_processors: cdktf.numberToTerraform(struct!.dedicatedProcessors),
    min_dedicated_processors: cdktf.numberToTerraform(struct!.minDedicatedProcessors),
    max_dedicated_processors: cdktf.numberToTerraform(struct!.maxDedicatedProcessors),
  }
}


export function systemViosToHclTerraform(struct?: SystemVios | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    level: {
      value: cdktf.stringToHclTerraform(struct!.level),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    image: {
      value: cdktf.stringToHclTerraform(struct!.image),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    memory_mb: {
      value: cdktf.numberToHclTerraform(struct!.memoryMb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    min_memory_mb: {
      value: cdktf.numberToHclTerraform(struct!.minMemoryMb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    max_memory_mb: {
      value: cdktf.numberToHclTerraform(struct!.maxMemoryMb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    processing_units: {
      value: cdktf.numberToHclTerraform(struct!.processingUnits),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    min_processing_units: {
      value: cdktf.numberToHclTerraform(struct!.minProcessingUnits),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    max_processing_units: {
      value: cdktf.numberToHclTerraform(struct!.maxProcessingUnits),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    virtual_processors: {
      value: cdktf.numberToHclTerraform(struct!.virtualProcessors),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    min_virtual_processors: {
      value: cdktf.numberToHclTerraform(struct!.minVirtualProcessors),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    max_virtual_processors: {
      value: cdktf.numberToHclTerraform(struct!.maxVirtualProcessors),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    capped: {
      value: cdktf.booleanToHclTerraform(struct!.capped),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    weight: {
      value: cdktf.numberToHclTerraform(struct!.weight),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    dedicated_processors: {
      value: cdktf.numberToHclTerraform(struct!.dedicatedProcessors),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    min_dedicated_processors: {
      value: cdktf.numberToHclTerraform(struct!.minDedicatedProcessors),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    max_dedicated_processors: {
      value: cdktf.numberToHclTerraform(struct!.maxDedicatedProcessors),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemViosOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemVios | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._level !== undefined) {
      hasAnyValues = true;
      internalValueResult.level = this._level;
    }
    if (this._image !== undefined) {
      hasAnyValues = true;
      internalValueResult.image = this._image;
    }
    if (this._memoryMb !== undefined) {
      hasAnyValues = true;
      internalValueResult.memoryMb = this._memoryMb;
    }
    if (this._minMemoryMb !== undefined) {
      hasAnyValues = true;
      internalValueResult.minMemoryMb = this._minMemoryMb;
    }
    if (this._maxMemoryMb !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxMemoryMb = this._maxMemoryMb;
    }
    if (this._processingUnits !== undefined) {
      hasAnyValues = true;
      internalValueResult.processingUnits = this._processingUnits;
    }
    if (this._minProcessingUnits !== undefined) {
      hasAnyValues = true;
      internalValueResult.minProcessingUnits = this._minProcessingUnits;
    }
    if (this._maxProcessingUnits !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxProcessingUnits = this._maxProcessingUnits;
    }
    if (this._virtualProcessors !== undefined) {
      hasAnyValues = true;
      internalValueResult.virtualProcessors = this._virtualProcessors;
    }
    if (this._minVirtualProcessors !== undefined) {
      hasAnyValues = true;
      internalValueResult.minVirtualProcessors = this._minVirtualProcessors;
    }
    if (this._maxVirtualProcessors !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxVirtualProcessors = this._maxVirtualProcessors;
    }
    if (this._capped !== undefined) {
      hasAnyValues = true;
      internalValueResult.capped = this._capped;
    }
    if (this._weight !== undefined) {
      hasAnyValues = true;
      internalValueResult.weight = this._weight;
    }
    if (this._dedicatedProcessors !== undefined) {
      hasAnyValues = true;
      internalValueResult.dedicatedProcessors = this._dedicatedProcessors;
    }
    if (this._minDedicatedProcessors !== undefined) {
      hasAnyValues = true;
      internalValueResult.minDedicatedProcessors = this._minDedicatedProcessors;
    }
    if (this._maxDedicatedProcessors !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxDedicatedProcessors = this._maxDedicatedProcessors;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemVios | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._level = undefined;
      this._image = undefined;
      this._memoryMb = undefined;
      this._minMemoryMb = undefined;
      this._maxMemoryMb = undefined;
      this._processingUnits = undefined;
      this._minProcessingUnits = undefined;
      this._maxProcessingUnits = undefined;
      this._virtualProcessors = undefined;
      this._minVirtualProcessors = undefined;
      this._maxVirtualProcessors = undefined;
      this._capped = undefined;
      this._weight = undefined;
      this._dedicatedProcessors = undefined;
      this._minDedicatedProcessors = undefined;
      this._maxDedicatedProcessors = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._level = value.level;
      this._image = value.image;
      this._memoryMb = value.memoryMb;
      this._minMemoryMb = value.minMemoryMb;
      this._maxMemoryMb = value.maxMemoryMb;
      this._processingUnits = value.processingUnits;
      this._minProcessingUnits = value.minProcessingUnits;
      this._maxProcessingUnits = value.maxProcessingUnits;
      this._virtualProcessors = value.virtualProcessors;
      this._minVirtualProcessors = value.minVirtualProcessors;
      this._maxVirtualProcessors = value.maxVirtualProcessors;
      this._capped = value.capped;
      this._weight = value.weight;
      this._dedicatedProcessors = value.dedicatedProcessors;
      this._minDedicatedProcessors = value.minDedicatedProcessors;
      this._maxDedicatedProcessors = value.maxDedicatedProcessors;
    }
  }

  // level - computed: false, optional: true, required: false
  private _level?: string; 
  public get level() {
    return this.getStringAttribute('level');
  }
  public set level(value: string) {
    this._level = value;
  }
  public resetLevel() {
    this._level = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get levelInput() {
    return this._level;
  }

  // image - computed: false, optional: true, required: false
  private _image?: string; 
  public get image() {
    return this.getStringAttribute('image');
  }
  public set image(value: string) {
    this._image = value;
  }
  public resetImage() {
    this._image = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get imageInput() {
    return this._image;
  }

  // memory_mb - computed: false, optional: true, required: false
  private _memoryMb?: number; 
  public get memoryMb() {
    return this.getNumberAttribute('memory_mb');
  }
  public set memoryMb(value: number) {
    this._memoryMb = value;
  }
  public resetMemoryMb() {
    this._memoryMb = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get memoryMbInput() {
    return this._memoryMb;
  }

  // min_memory_mb - computed: false, optional: true, required: false
  private _minMemoryMb?: number; 
  public get minMemoryMb() {
    return this.getNumberAttribute('min_memory_mb');
  }
  public set minMemoryMb(value: number) {
    this._minMemoryMb = value;
  }
  public resetMinMemoryMb() {
    this._minMemoryMb = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minMemoryMbInput() {
    return this._minMemoryMb;
  }

  // max_memory_mb - computed: false, optional: true, required: false
  private _maxMemoryMb?: number; 
  public get maxMemoryMb() {
    return this.getNumberAttribute('max_memory_mb');
  }
  public set maxMemoryMb(value: number) {
    this._maxMemoryMb = value;
  }
  public resetMaxMemoryMb() {
    this._maxMemoryMb = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxMemoryMbInput() {
    return this._maxMemoryMb;
  }

  // processing_units - computed: false, optional: true, required: false
  private _processingUnits?: number; 
  public get processingUnits() {
    return this.getNumberAttribute('processing_units');
  }
  public set processingUnits(value: number) {
    this._processingUnits = value;
  }
  public resetProcessingUnits() {
    this._processingUnits = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get processingUnitsInput() {
    return this._processingUnits;
  }

  // min_processing_units - computed: false, optional: true, required: false
  private _minProcessingUnits?: number; 
  public get minProcessingUnits() {
    return this.getNumberAttribute('min_processing_units');
  }
  public set minProcessingUnits(value: number) {
    this._minProcessingUnits = value;
  }
  public resetMinProcessingUnits() {
    this._minProcessingUnits = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minProcessingUnitsInput() {
    return this._minProcessingUnits;
  }

  // max_processing_units - computed: false, optional: true, required: false
  private _maxProcessingUnits?: number; 
  public get maxProcessingUnits() {
    return this.getNumberAttribute('max_processing_units');
  }
  public set maxProcessingUnits(value: number) {
    this._maxProcessingUnits = value;
  }
  public resetMaxProcessingUnits() {
    this._maxProcessingUnits = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxProcessingUnitsInput() {
    return this._maxProcessingUnits;
  }

  // virtual_processors - computed: false, optional: true, required: false
  private _virtualProcessors?: number; 
  public get virtualProcessors() {
    return this.getNumberAttribute('virtual_processors');
  }
  public set virtualProcessors(value: number) {
    this._virtualProcessors = value;
  }
  public resetVirtualProcessors() {
    this._virtualProcessors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get virtualProcessorsInput() {
    return this._virtualProcessors;
  }

  // min_virtual_processors - computed: false, optional: true, required: false
  private _minVirtualProcessors?: number; 
  public get minVirtualProcessors() {
    return this.getNumberAttribute('min_virtual_processors');
  }
  public set minVirtualProcessors(value: number) {
    this._minVirtualProcessors = value;
  }
  public resetMinVirtualProcessors() {
    this._minVirtualProcessors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minVirtualProcessorsInput() {
    return this._minVirtualProcessors;
  }

  // max_virtual_processors - computed: false, optional: true, required: false
  private _maxVirtualProcessors?: number; 
  public get maxVirtualProcessors() {
    return this.getNumberAttribute('max_virtual_processors');
  }
  public set maxVirtualProcessors(value: number) {
    this._maxVirtualProcessors = value;
  }
  public resetMaxVirtualProcessors() {
    this._maxVirtualProcessors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxVirtualProcessorsInput() {
    return this._maxVirtualProcessors;
  }

  // capped - computed: false, optional: true, required: false
  private _capped?: boolean | cdktf.IResolvable; 
  public get capped() {
    return this.getBooleanAttribute('capped');
  }
  public set capped(value: boolean | cdktf.IResolvable) {
    this._capped = value;
  }
  public resetCapped() {
    this._capped = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get cappedInput() {
    return this._capped;
  }

  // weight - computed: false, optional: true, required: false
  private _weight?: number; 
  public get weight() {
    return this.getNumberAttribute('weight');
  }
  public set weight(value: number) {
    this._weight = value;
  }
  public resetWeight() {
    this._weight = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get weightInput() {
    return this._weight;
  }

  // dedicated_processors - computed: false, optional: true, required: false
  private _dedicatedProcessors?: number; 
  public get dedicatedProcessors() {
    return this.getNumberAttribute('dedicated_processors');
  }
  public set dedicatedProcessors(value: number) {
    this._dedicatedProcessors = value;
  }
  public resetDedicatedProcessors() {
    this._dedicatedProcessors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get dedicatedProcessorsInput() {
    return this._dedicatedProcessors;
  }

  // min_dedicated_processors - computed: false, optional: true, required: false
  private _minDedicatedProcessors?: number; 
  public get minDedicatedProcessors() {
    return this.getNumberAttribute('min_dedicated_processors');
  }
  public set minDedicatedProcessors(value: number) {
    this._minDedicatedProcessors = value;
  }
  public resetMinDedicatedProcessors() {
    this._minDedicatedProcessors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minDedicatedProcessorsInput() {
    return this._minDedicatedProcessors;
  }

  // max_dedicated_processors - computed: false, optional: true, required: false
  private _maxDedicatedProcessors?: number; 
  public get maxDedicatedProcessors() {
    return this.getNumberAttribute('max_dedicated_processors');
  }
  public set maxDedicatedProcessors(value: number) {
    this._maxDedicatedProcessors = value;
  }
  public resetMaxDedicatedProcessors() {
    this._maxDedicatedProcessors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxDedicatedProcessorsInput() {
    return this._maxDedicatedProcessors;
  }
}
export interface SystemMemoryPool {
  /**
  * Memory in the pool, a multiple of the region size.
  */
  readonly sizeMb: number;
  /**
  * Most memory. Default: size_mb, and raised when needed.
  */
  readonly maxSizeMb?: number;
  /**
  * Storage pool from which IVM makes paging devices.
  */
  readonly pagingPool: string;
}

export function systemMemoryPoolToTerraform(struct?: SystemMemoryPool | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    size_mb: cdktf.numberToTerraform(struct!.sizeMb),
    max_size_mb: cdktf.numberToTerraform(struct!.maxSizeMb),
    paging_pool: cdktf.stringToTerraform(struct!.pagingPool),
  }
}


export function systemMemoryPoolToHclTerraform(struct?: SystemMemoryPool | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    size_mb: {
      value: cdktf.numberToHclTerraform(struct!.sizeMb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    max_size_mb: {
      value: cdktf.numberToHclTerraform(struct!.maxSizeMb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    paging_pool: {
      value: cdktf.stringToHclTerraform(struct!.pagingPool),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemMemoryPoolOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemMemoryPool | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._sizeMb !== undefined) {
      hasAnyValues = true;
      internalValueResult.sizeMb = this._sizeMb;
    }
    if (this._maxSizeMb !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxSizeMb = this._maxSizeMb;
    }
    if (this._pagingPool !== undefined) {
      hasAnyValues = true;
      internalValueResult.pagingPool = this._pagingPool;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemMemoryPool | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._sizeMb = undefined;
      this._maxSizeMb = undefined;
      this._pagingPool = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._sizeMb = value.sizeMb;
      this._maxSizeMb = value.maxSizeMb;
      this._pagingPool = value.pagingPool;
    }
  }

  // size_mb - computed: false, optional: false, required: true
  private _sizeMb?: number; 
  public get sizeMb() {
    return this.getNumberAttribute('size_mb');
  }
  public set sizeMb(value: number) {
    this._sizeMb = value;
  }
  // Temporarily expose input value. Use with caution.
  public get sizeMbInput() {
    return this._sizeMb;
  }

  // max_size_mb - computed: false, optional: true, required: false
  private _maxSizeMb?: number; 
  public get maxSizeMb() {
    return this.getNumberAttribute('max_size_mb');
  }
  public set maxSizeMb(value: number) {
    this._maxSizeMb = value;
  }
  public resetMaxSizeMb() {
    this._maxSizeMb = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxSizeMbInput() {
    return this._maxSizeMb;
  }

  // paging_pool - computed: false, optional: false, required: true
  private _pagingPool?: string; 
  public get pagingPool() {
    return this.getStringAttribute('paging_pool');
  }
  public set pagingPool(value: string) {
    this._pagingPool = value;
  }
  // Temporarily expose input value. Use with caution.
  public get pagingPoolInput() {
    return this._pagingPool;
  }
}
export interface SystemMediaLibraryImages {
  /**
  * ISO file on the VIOS to copy. Default: local_file, or the image must exist.
  */
  readonly file?: string;
  /**
  * ISO file here to upload, instead of file. Default: none.
  */
  readonly localFile?: string;
  /**
  * Checksum that the file must have. Default: an upload is only compared with its original.
  */
  readonly sha256?: string;
  /**
  * What happens to its data once it is no longer declared. Default: retain. Choices: retain, delete.
  */
  readonly onRemove?: string;
}

export function systemMediaLibraryImagesToTerraform(struct?: SystemMediaLibraryImages | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    file: cdktf.stringToTerraform(struct!.file),
    local_file: cdktf.stringToTerraform(struct!.localFile),
    sha256: cdktf.stringToTerraform(struct!.sha256),
    on_remove: cdktf.stringToTerraform(struct!.onRemove),
  }
}


export function systemMediaLibraryImagesToHclTerraform(struct?: SystemMediaLibraryImages | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    file: {
      value: cdktf.stringToHclTerraform(struct!.file),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    local_file: {
      value: cdktf.stringToHclTerraform(struct!.localFile),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    sha256: {
      value: cdktf.stringToHclTerraform(struct!.sha256),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    on_remove: {
      value: cdktf.stringToHclTerraform(struct!.onRemove),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemMediaLibraryImagesOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): SystemMediaLibraryImages | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._file !== undefined) {
      hasAnyValues = true;
      internalValueResult.file = this._file;
    }
    if (this._localFile !== undefined) {
      hasAnyValues = true;
      internalValueResult.localFile = this._localFile;
    }
    if (this._sha256 !== undefined) {
      hasAnyValues = true;
      internalValueResult.sha256 = this._sha256;
    }
    if (this._onRemove !== undefined) {
      hasAnyValues = true;
      internalValueResult.onRemove = this._onRemove;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemMediaLibraryImages | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._file = undefined;
      this._localFile = undefined;
      this._sha256 = undefined;
      this._onRemove = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._file = value.file;
      this._localFile = value.localFile;
      this._sha256 = value.sha256;
      this._onRemove = value.onRemove;
    }
  }

  // file - computed: false, optional: true, required: false
  private _file?: string; 
  public get file() {
    return this.getStringAttribute('file');
  }
  public set file(value: string) {
    this._file = value;
  }
  public resetFile() {
    this._file = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get fileInput() {
    return this._file;
  }

  // local_file - computed: false, optional: true, required: false
  private _localFile?: string; 
  public get localFile() {
    return this.getStringAttribute('local_file');
  }
  public set localFile(value: string) {
    this._localFile = value;
  }
  public resetLocalFile() {
    this._localFile = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get localFileInput() {
    return this._localFile;
  }

  // sha256 - computed: false, optional: true, required: false
  private _sha256?: string; 
  public get sha256() {
    return this.getStringAttribute('sha256');
  }
  public set sha256(value: string) {
    this._sha256 = value;
  }
  public resetSha256() {
    this._sha256 = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get sha256Input() {
    return this._sha256;
  }

  // on_remove - computed: false, optional: true, required: false
  private _onRemove?: string; 
  public get onRemove() {
    return this.getStringAttribute('on_remove');
  }
  public set onRemove(value: string) {
    this._onRemove = value;
  }
  public resetOnRemove() {
    this._onRemove = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get onRemoveInput() {
    return this._onRemove;
  }
}

export class SystemMediaLibraryImagesMap extends cdktf.ComplexMap {
  public internalValue? : { [key: string]: SystemMediaLibraryImages } | cdktf.IResolvable

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  constructor(protected override terraformResource: cdktf.IInterpolatingParent, protected override terraformAttribute: string) {
    super(terraformResource, terraformAttribute)
  }

  /**
  * @param key the key of the item to return
  */
  public get(key: string): SystemMediaLibraryImagesOutputReference {
    return new SystemMediaLibraryImagesOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface SystemMediaLibrary {
  /**
  * Storage pool that holds it.
  */
  readonly pool: string;
  /**
  * Size, rounded up to the allocation unit.
  */
  readonly sizeGb: number;
  /**
  * Read-only images by name. Default: none.
  */
  readonly images?: { [key: string]: SystemMediaLibraryImages } | cdktf.IResolvable;
}

export function systemMediaLibraryToTerraform(struct?: SystemMediaLibrary | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    pool: cdktf.stringToTerraform(struct!.pool),
    size_gb: cdktf.numberToTerraform(struct!.sizeGb),
    images: cdktf.hashMapper(systemMediaLibraryImagesToTerraform)(struct!.images),
  }
}


export function systemMediaLibraryToHclTerraform(struct?: SystemMediaLibrary | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    pool: {
      value: cdktf.stringToHclTerraform(struct!.pool),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    size_gb: {
      value: cdktf.numberToHclTerraform(struct!.sizeGb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    images: {
      value: cdktf.hashMapperHcl(systemMediaLibraryImagesToHclTerraform)(struct!.images),
      isBlock: true,
      type: "map",
      storageClassType: "SystemMediaLibraryImagesMap",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemMediaLibraryOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemMediaLibrary | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._pool !== undefined) {
      hasAnyValues = true;
      internalValueResult.pool = this._pool;
    }
    if (this._sizeGb !== undefined) {
      hasAnyValues = true;
      internalValueResult.sizeGb = this._sizeGb;
    }
    if (this._images?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.images = this._images?.internalValue;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemMediaLibrary | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._pool = undefined;
      this._sizeGb = undefined;
      this._images.internalValue = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._pool = value.pool;
      this._sizeGb = value.sizeGb;
      this._images.internalValue = value.images;
    }
  }

  // pool - computed: false, optional: false, required: true
  private _pool?: string; 
  public get pool() {
    return this.getStringAttribute('pool');
  }
  public set pool(value: string) {
    this._pool = value;
  }
  // Temporarily expose input value. Use with caution.
  public get poolInput() {
    return this._pool;
  }

  // size_gb - computed: false, optional: false, required: true
  private _sizeGb?: number; 
  public get sizeGb() {
    return this.getNumberAttribute('size_gb');
  }
  public set sizeGb(value: number) {
    this._sizeGb = value;
  }
  // Temporarily expose input value. Use with caution.
  public get sizeGbInput() {
    return this._sizeGb;
  }

  // images - computed: false, optional: true, required: false
  private _images = new SystemMediaLibraryImagesMap(this, "images");
  public get images() {
    return this._images;
  }
  public putImages(value: { [key: string]: SystemMediaLibraryImages } | cdktf.IResolvable) {
    this._images.internalValue = value;
  }
  public resetImages() {
    this._images.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get imagesInput() {
    return this._images.internalValue;
  }
}
export interface SystemStoragePools {
  /**
  * Its physical volumes. Pooling one erases it; one that leaves has its volumes moved to the others.
  */
  readonly physicalVolumes: string[];
  /**
  * For rootvg: keep the VIOS on two disks, and boot from either. Default: left as it is.
  */
  readonly mirrored?: boolean | cdktf.IResolvable;
}

export function systemStoragePoolsToTerraform(struct?: SystemStoragePools | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    physical_volumes: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.physicalVolumes),
    mirrored: cdktf.booleanToTerraform(struct!.mirrored),
  }
}


export function systemStoragePoolsToHclTerraform(struct?: SystemStoragePools | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    physical_volumes: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.physicalVolumes),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
    mirrored: {
      value: cdktf.booleanToHclTerraform(struct!.mirrored),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemStoragePoolsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): SystemStoragePools | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._physicalVolumes !== undefined) {
      hasAnyValues = true;
      internalValueResult.physicalVolumes = this._physicalVolumes;
    }
    if (this._mirrored !== undefined) {
      hasAnyValues = true;
      internalValueResult.mirrored = this._mirrored;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemStoragePools | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._physicalVolumes = undefined;
      this._mirrored = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._physicalVolumes = value.physicalVolumes;
      this._mirrored = value.mirrored;
    }
  }

  // physical_volumes - computed: false, optional: false, required: true
  private _physicalVolumes?: string[]; 
  public get physicalVolumes() {
    return this.getListAttribute('physical_volumes');
  }
  public set physicalVolumes(value: string[]) {
    this._physicalVolumes = value;
  }
  // Temporarily expose input value. Use with caution.
  public get physicalVolumesInput() {
    return this._physicalVolumes;
  }

  // mirrored - computed: false, optional: true, required: false
  private _mirrored?: boolean | cdktf.IResolvable; 
  public get mirrored() {
    return this.getBooleanAttribute('mirrored');
  }
  public set mirrored(value: boolean | cdktf.IResolvable) {
    this._mirrored = value;
  }
  public resetMirrored() {
    this._mirrored = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get mirroredInput() {
    return this._mirrored;
  }
}

export class SystemStoragePoolsMap extends cdktf.ComplexMap {
  public internalValue? : { [key: string]: SystemStoragePools } | cdktf.IResolvable

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  constructor(protected override terraformResource: cdktf.IInterpolatingParent, protected override terraformAttribute: string) {
    super(terraformResource, terraformAttribute)
  }

  /**
  * @param key the key of the item to return
  */
  public get(key: string): SystemStoragePoolsOutputReference {
    return new SystemStoragePoolsOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface SystemSeaBridgesLinkAggregation {
  /**
  * Active adapters.
  */
  readonly adapters: string[];
  /**
  * How frames are spread. Default: standard. Choices: standard, 8023ad, round_robin.
  */
  readonly mode?: string;
  /**
  * Adapter used when the others fail. Default: none.
  */
  readonly backupAdapter?: string;
}

export function systemSeaBridgesLinkAggregationToTerraform(struct?: SystemSeaBridgesLinkAggregation | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    adapters: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.adapters),
    mode: cdktf.stringToTerraform(struct!.mode),
    backup_adapter: cdktf.stringToTerraform(struct!.backupAdapter),
  }
}


export function systemSeaBridgesLinkAggregationToHclTerraform(struct?: SystemSeaBridgesLinkAggregation | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    adapters: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.adapters),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
    mode: {
      value: cdktf.stringToHclTerraform(struct!.mode),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    backup_adapter: {
      value: cdktf.stringToHclTerraform(struct!.backupAdapter),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemSeaBridgesLinkAggregationOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemSeaBridgesLinkAggregation | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._adapters !== undefined) {
      hasAnyValues = true;
      internalValueResult.adapters = this._adapters;
    }
    if (this._mode !== undefined) {
      hasAnyValues = true;
      internalValueResult.mode = this._mode;
    }
    if (this._backupAdapter !== undefined) {
      hasAnyValues = true;
      internalValueResult.backupAdapter = this._backupAdapter;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemSeaBridgesLinkAggregation | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._adapters = undefined;
      this._mode = undefined;
      this._backupAdapter = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._adapters = value.adapters;
      this._mode = value.mode;
      this._backupAdapter = value.backupAdapter;
    }
  }

  // adapters - computed: false, optional: false, required: true
  private _adapters?: string[]; 
  public get adapters() {
    return this.getListAttribute('adapters');
  }
  public set adapters(value: string[]) {
    this._adapters = value;
  }
  // Temporarily expose input value. Use with caution.
  public get adaptersInput() {
    return this._adapters;
  }

  // mode - computed: false, optional: true, required: false
  private _mode?: string; 
  public get mode() {
    return this.getStringAttribute('mode');
  }
  public set mode(value: string) {
    this._mode = value;
  }
  public resetMode() {
    this._mode = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get modeInput() {
    return this._mode;
  }

  // backup_adapter - computed: false, optional: true, required: false
  private _backupAdapter?: string; 
  public get backupAdapter() {
    return this.getStringAttribute('backup_adapter');
  }
  public set backupAdapter(value: string) {
    this._backupAdapter = value;
  }
  public resetBackupAdapter() {
    this._backupAdapter = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get backupAdapterInput() {
    return this._backupAdapter;
  }
}
export interface SystemSeaBridgesHostEthernetPorts {
  /**
  * Its adapter_id.
  */
  readonly adapterId: string;
  /**
  * Its port_group.
  */
  readonly portGroup: number;
  /**
  * Its phys_port_id.
  */
  readonly port: number;
}

export function systemSeaBridgesHostEthernetPortsToTerraform(struct?: SystemSeaBridgesHostEthernetPorts | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    adapter_id: cdktf.stringToTerraform(struct!.adapterId),
    port_group: cdktf.numberToTerraform(struct!.portGroup),
    port: cdktf.numberToTerraform(struct!.port),
  }
}


export function systemSeaBridgesHostEthernetPortsToHclTerraform(struct?: SystemSeaBridgesHostEthernetPorts | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    adapter_id: {
      value: cdktf.stringToHclTerraform(struct!.adapterId),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    port_group: {
      value: cdktf.numberToHclTerraform(struct!.portGroup),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    port: {
      value: cdktf.numberToHclTerraform(struct!.port),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemSeaBridgesHostEthernetPortsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): SystemSeaBridgesHostEthernetPorts | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._adapterId !== undefined) {
      hasAnyValues = true;
      internalValueResult.adapterId = this._adapterId;
    }
    if (this._portGroup !== undefined) {
      hasAnyValues = true;
      internalValueResult.portGroup = this._portGroup;
    }
    if (this._port !== undefined) {
      hasAnyValues = true;
      internalValueResult.port = this._port;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemSeaBridgesHostEthernetPorts | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._adapterId = undefined;
      this._portGroup = undefined;
      this._port = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._adapterId = value.adapterId;
      this._portGroup = value.portGroup;
      this._port = value.port;
    }
  }

  // adapter_id - computed: false, optional: false, required: true
  private _adapterId?: string; 
  public get adapterId() {
    return this.getStringAttribute('adapter_id');
  }
  public set adapterId(value: string) {
    this._adapterId = value;
  }
  // Temporarily expose input value. Use with caution.
  public get adapterIdInput() {
    return this._adapterId;
  }

  // port_group - computed: false, optional: false, required: true
  private _portGroup?: number; 
  public get portGroup() {
    return this.getNumberAttribute('port_group');
  }
  public set portGroup(value: number) {
    this._portGroup = value;
  }
  // Temporarily expose input value. Use with caution.
  public get portGroupInput() {
    return this._portGroup;
  }

  // port - computed: false, optional: false, required: true
  private _port?: number; 
  public get port() {
    return this.getNumberAttribute('port');
  }
  public set port(value: number) {
    this._port = value;
  }
  // Temporarily expose input value. Use with caution.
  public get portInput() {
    return this._port;
  }
}

export class SystemSeaBridgesHostEthernetPortsMap extends cdktf.ComplexMap {
  public internalValue? : { [key: string]: SystemSeaBridgesHostEthernetPorts } | cdktf.IResolvable

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  constructor(protected override terraformResource: cdktf.IInterpolatingParent, protected override terraformAttribute: string) {
    super(terraformResource, terraformAttribute)
  }

  /**
  * @param key the key of the item to return
  */
  public get(key: string): SystemSeaBridgesHostEthernetPortsOutputReference {
    return new SystemSeaBridgesHostEthernetPortsOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface SystemSeaBridges {
  /**
  * VLAN whose frames leave untagged.
  */
  readonly vlan: number;
  /**
  * Physical adapter. Required unless link_aggregation is given.
  */
  readonly adapter?: string;
  /**
  * Several physical adapters as one link. Default: the single adapter.
  */
  readonly linkAggregation?: SystemSeaBridgesLinkAggregation;
  /**
  * All VLANs whose frames leave tagged. Default: none, and left as they are.
  */
  readonly taggedVlans?: number[];
  /**
  * By adapter, the Host Ethernet Adapter port that it is, to be made promiscuous before it is bridged. Default: none.
  */
  readonly hostEthernetPorts?: { [key: string]: SystemSeaBridgesHostEthernetPorts } | cdktf.IResolvable;
}

export function systemSeaBridgesToTerraform(struct?: SystemSeaBridges | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    vlan: cdktf.numberToTerraform(struct!.vlan),
    adapter: cdktf.stringToTerraform(struct!.adapter),
    link_aggregation: systemSeaBridgesLinkAggregationToTerraform(struct!.linkAggregation),
    tagged_vlans: cdktf.listMapper(cdktf.numberToTerraform, false)(struct!.taggedVlans),
    host_ethernet_ports: cdktf.hashMapper(systemSeaBridgesHostEthernetPortsToTerraform)(struct!.hostEthernetPorts),
  }
}


export function systemSeaBridgesToHclTerraform(struct?: SystemSeaBridges | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    vlan: {
      value: cdktf.numberToHclTerraform(struct!.vlan),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    adapter: {
      value: cdktf.stringToHclTerraform(struct!.adapter),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    link_aggregation: {
      value: systemSeaBridgesLinkAggregationToHclTerraform(struct!.linkAggregation),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemSeaBridgesLinkAggregation",
    },
    tagged_vlans: {
      value: cdktf.listMapperHcl(cdktf.numberToHclTerraform, false)(struct!.taggedVlans),
      isBlock: false,
      type: "list",
      storageClassType: "numberList",
    },
    host_ethernet_ports: {
      value: cdktf.hashMapperHcl(systemSeaBridgesHostEthernetPortsToHclTerraform)(struct!.hostEthernetPorts),
      isBlock: true,
      type: "map",
      storageClassType: "SystemSeaBridgesHostEthernetPortsMap",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemSeaBridgesOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): SystemSeaBridges | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._vlan !== undefined) {
      hasAnyValues = true;
      internalValueResult.vlan = this._vlan;
    }
    if (this._adapter !== undefined) {
      hasAnyValues = true;
      internalValueResult.adapter = this._adapter;
    }
    if (this._linkAggregation?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.linkAggregation = this._linkAggregation?.internalValue;
    }
    if (this._taggedVlans !== undefined) {
      hasAnyValues = true;
      internalValueResult.taggedVlans = this._taggedVlans;
    }
    if (this._hostEthernetPorts?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.hostEthernetPorts = this._hostEthernetPorts?.internalValue;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemSeaBridges | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._vlan = undefined;
      this._adapter = undefined;
      this._linkAggregation.internalValue = undefined;
      this._taggedVlans = undefined;
      this._hostEthernetPorts.internalValue = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._vlan = value.vlan;
      this._adapter = value.adapter;
      this._linkAggregation.internalValue = value.linkAggregation;
      this._taggedVlans = value.taggedVlans;
      this._hostEthernetPorts.internalValue = value.hostEthernetPorts;
    }
  }

  // vlan - computed: false, optional: false, required: true
  private _vlan?: number; 
  public get vlan() {
    return this.getNumberAttribute('vlan');
  }
  public set vlan(value: number) {
    this._vlan = value;
  }
  // Temporarily expose input value. Use with caution.
  public get vlanInput() {
    return this._vlan;
  }

  // adapter - computed: false, optional: true, required: false
  private _adapter?: string; 
  public get adapter() {
    return this.getStringAttribute('adapter');
  }
  public set adapter(value: string) {
    this._adapter = value;
  }
  public resetAdapter() {
    this._adapter = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get adapterInput() {
    return this._adapter;
  }

  // link_aggregation - computed: false, optional: true, required: false
  private _linkAggregation = new SystemSeaBridgesLinkAggregationOutputReference(this, "link_aggregation");
  public get linkAggregation() {
    return this._linkAggregation;
  }
  public putLinkAggregation(value: SystemSeaBridgesLinkAggregation) {
    this._linkAggregation.internalValue = value;
  }
  public resetLinkAggregation() {
    this._linkAggregation.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get linkAggregationInput() {
    return this._linkAggregation.internalValue;
  }

  // tagged_vlans - computed: false, optional: true, required: false
  private _taggedVlans?: number[]; 
  public get taggedVlans() {
    return this.getNumberListAttribute('tagged_vlans');
  }
  public set taggedVlans(value: number[]) {
    this._taggedVlans = value;
  }
  public resetTaggedVlans() {
    this._taggedVlans = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get taggedVlansInput() {
    return this._taggedVlans;
  }

  // host_ethernet_ports - computed: false, optional: true, required: false
  private _hostEthernetPorts = new SystemSeaBridgesHostEthernetPortsMap(this, "host_ethernet_ports");
  public get hostEthernetPorts() {
    return this._hostEthernetPorts;
  }
  public putHostEthernetPorts(value: { [key: string]: SystemSeaBridgesHostEthernetPorts } | cdktf.IResolvable) {
    this._hostEthernetPorts.internalValue = value;
  }
  public resetHostEthernetPorts() {
    this._hostEthernetPorts.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get hostEthernetPortsInput() {
    return this._hostEthernetPorts.internalValue;
  }
}

export class SystemSeaBridgesMap extends cdktf.ComplexMap {
  public internalValue? : { [key: string]: SystemSeaBridges } | cdktf.IResolvable

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  constructor(protected override terraformResource: cdktf.IInterpolatingParent, protected override terraformAttribute: string) {
    super(terraformResource, terraformAttribute)
  }

  /**
  * @param key the key of the item to return
  */
  public get(key: string): SystemSeaBridgesOutputReference {
    return new SystemSeaBridgesOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface SystemPartitionsNetworks {
  /**
  * VLAN of untagged frames.
  */
  readonly vlan: number;
  /**
  * Tagged VLANs. Default: none.
  */
  readonly taggedVlans?: number[];
  /**
  * Virtual slot, which sets the last byte of the MAC address. Default: a free one.
  */
  readonly slot?: number;
}

export function systemPartitionsNetworksToTerraform(struct?: SystemPartitionsNetworks | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    vlan: cdktf.numberToTerraform(struct!.vlan),
    tagged_vlans: cdktf.listMapper(cdktf.numberToTerraform, false)(struct!.taggedVlans),
    slot: cdktf.numberToTerraform(struct!.slot),
  }
}


export function systemPartitionsNetworksToHclTerraform(struct?: SystemPartitionsNetworks | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    vlan: {
      value: cdktf.numberToHclTerraform(struct!.vlan),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    tagged_vlans: {
      value: cdktf.listMapperHcl(cdktf.numberToHclTerraform, false)(struct!.taggedVlans),
      isBlock: false,
      type: "list",
      storageClassType: "numberList",
    },
    slot: {
      value: cdktf.numberToHclTerraform(struct!.slot),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsNetworksOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectIndex the index of this item in the list
  * @param complexObjectIsFromSet whether the list is wrapping a set (will add tolist() to be able to access an item via an index)
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectIndex: number, complexObjectIsFromSet: boolean) {
    super(terraformResource, terraformAttribute, complexObjectIsFromSet, complexObjectIndex);
  }

  public get internalValue(): SystemPartitionsNetworks | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._vlan !== undefined) {
      hasAnyValues = true;
      internalValueResult.vlan = this._vlan;
    }
    if (this._taggedVlans !== undefined) {
      hasAnyValues = true;
      internalValueResult.taggedVlans = this._taggedVlans;
    }
    if (this._slot !== undefined) {
      hasAnyValues = true;
      internalValueResult.slot = this._slot;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsNetworks | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._vlan = undefined;
      this._taggedVlans = undefined;
      this._slot = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._vlan = value.vlan;
      this._taggedVlans = value.taggedVlans;
      this._slot = value.slot;
    }
  }

  // vlan - computed: false, optional: false, required: true
  private _vlan?: number; 
  public get vlan() {
    return this.getNumberAttribute('vlan');
  }
  public set vlan(value: number) {
    this._vlan = value;
  }
  // Temporarily expose input value. Use with caution.
  public get vlanInput() {
    return this._vlan;
  }

  // tagged_vlans - computed: false, optional: true, required: false
  private _taggedVlans?: number[]; 
  public get taggedVlans() {
    return this.getNumberListAttribute('tagged_vlans');
  }
  public set taggedVlans(value: number[]) {
    this._taggedVlans = value;
  }
  public resetTaggedVlans() {
    this._taggedVlans = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get taggedVlansInput() {
    return this._taggedVlans;
  }

  // slot - computed: false, optional: true, required: false
  private _slot?: number; 
  public get slot() {
    return this.getNumberAttribute('slot');
  }
  public set slot(value: number) {
    this._slot = value;
  }
  public resetSlot() {
    this._slot = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get slotInput() {
    return this._slot;
  }
}

export class SystemPartitionsNetworksList extends cdktf.ComplexList {
  public internalValue? : SystemPartitionsNetworks[] | cdktf.IResolvable

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param wrapsSet whether the list is wrapping a set (will add tolist() to be able to access an item via an index)
  */
  constructor(protected override terraformResource: cdktf.IInterpolatingParent, protected override terraformAttribute: string, protected override wrapsSet: boolean) {
    super(terraformResource, terraformAttribute, wrapsSet)
  }

  /**
  * @param index the index of the item to return
  */
  public get(index: number): SystemPartitionsNetworksOutputReference {
    return new SystemPartitionsNetworksOutputReference(this.terraformResource, this.terraformAttribute, index, this.wrapsSet);
  }
}
export interface SystemPartitionsFibreChannel {
  /**
  * The physical port of the VIOS that it goes through.
  */
  readonly port: string;
  /**
  * Its pair of WWPNs, which is exported too. Default: a new pair, which it then keeps.
  */
  readonly wwpns?: string[];
}

export function systemPartitionsFibreChannelToTerraform(struct?: SystemPartitionsFibreChannel | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    port: cdktf.stringToTerraform(struct!.port),
    wwpns: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.wwpns),
  }
}


export function systemPartitionsFibreChannelToHclTerraform(struct?: SystemPartitionsFibreChannel | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    port: {
      value: cdktf.stringToHclTerraform(struct!.port),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    wwpns: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.wwpns),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsFibreChannelOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): SystemPartitionsFibreChannel | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._port !== undefined) {
      hasAnyValues = true;
      internalValueResult.port = this._port;
    }
    if (this._wwpns !== undefined) {
      hasAnyValues = true;
      internalValueResult.wwpns = this._wwpns;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsFibreChannel | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._port = undefined;
      this._wwpns = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._port = value.port;
      this._wwpns = value.wwpns;
    }
  }

  // port - computed: false, optional: false, required: true
  private _port?: string; 
  public get port() {
    return this.getStringAttribute('port');
  }
  public set port(value: string) {
    this._port = value;
  }
  // Temporarily expose input value. Use with caution.
  public get portInput() {
    return this._port;
  }

  // wwpns - computed: true, optional: true, required: false
  private _wwpns?: string[]; 
  public get wwpns() {
    return this.getListAttribute('wwpns');
  }
  public set wwpns(value: string[]) {
    this._wwpns = value;
  }
  public resetWwpns() {
    this._wwpns = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get wwpnsInput() {
    return this._wwpns;
  }
}

export class SystemPartitionsFibreChannelMap extends cdktf.ComplexMap {
  public internalValue? : { [key: string]: SystemPartitionsFibreChannel } | cdktf.IResolvable

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  constructor(protected override terraformResource: cdktf.IInterpolatingParent, protected override terraformAttribute: string) {
    super(terraformResource, terraformAttribute)
  }

  /**
  * @param key the key of the item to return
  */
  public get(key: string): SystemPartitionsFibreChannelOutputReference {
    return new SystemPartitionsFibreChannelOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface SystemPartitionsOptical {
  /**
  * The image in the drive, from the media library. Default: empty.
  */
  readonly media?: string;
}

export function systemPartitionsOpticalToTerraform(struct?: SystemPartitionsOptical | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    media: cdktf.stringToTerraform(struct!.media),
  }
}


export function systemPartitionsOpticalToHclTerraform(struct?: SystemPartitionsOptical | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    media: {
      value: cdktf.stringToHclTerraform(struct!.media),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsOpticalOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemPartitionsOptical | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._media !== undefined) {
      hasAnyValues = true;
      internalValueResult.media = this._media;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsOptical | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._media = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._media = value.media;
    }
  }

  // media - computed: false, optional: true, required: false
  private _media?: string; 
  public get media() {
    return this.getStringAttribute('media');
  }
  public set media(value: string) {
    this._media = value;
  }
  public resetMedia() {
    this._media = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get mediaInput() {
    return this._media;
  }
}
export interface SystemPartitionsFirstBoot {
  /**
  * A local file of user data, read only when the disc is made. Default: none.
  */
  readonly userDataFile?: string;
  /**
  * A local file of network settings, likewise. Default: none.
  */
  readonly networkConfigFile?: string;
  /**
  * Layout of the disc; AIX needs config_drive. Default: nocloud. Choices: nocloud, config_drive.
  */
  readonly format?: string;
}

export function systemPartitionsFirstBootToTerraform(struct?: SystemPartitionsFirstBoot | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    user_data_file: cdktf.stringToTerraform(struct!.userDataFile),
    network_config_file: cdktf.stringToTerraform(struct!.networkConfigFile),
    format: cdktf.stringToTerraform(struct!.format),
  }
}


export function systemPartitionsFirstBootToHclTerraform(struct?: SystemPartitionsFirstBoot | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    user_data_file: {
      value: cdktf.stringToHclTerraform(struct!.userDataFile),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    network_config_file: {
      value: cdktf.stringToHclTerraform(struct!.networkConfigFile),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    format: {
      value: cdktf.stringToHclTerraform(struct!.format),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsFirstBootOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemPartitionsFirstBoot | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._userDataFile !== undefined) {
      hasAnyValues = true;
      internalValueResult.userDataFile = this._userDataFile;
    }
    if (this._networkConfigFile !== undefined) {
      hasAnyValues = true;
      internalValueResult.networkConfigFile = this._networkConfigFile;
    }
    if (this._format !== undefined) {
      hasAnyValues = true;
      internalValueResult.format = this._format;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsFirstBoot | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._userDataFile = undefined;
      this._networkConfigFile = undefined;
      this._format = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._userDataFile = value.userDataFile;
      this._networkConfigFile = value.networkConfigFile;
      this._format = value.format;
    }
  }

  // user_data_file - computed: false, optional: true, required: false
  private _userDataFile?: string; 
  public get userDataFile() {
    return this.getStringAttribute('user_data_file');
  }
  public set userDataFile(value: string) {
    this._userDataFile = value;
  }
  public resetUserDataFile() {
    this._userDataFile = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get userDataFileInput() {
    return this._userDataFile;
  }

  // network_config_file - computed: false, optional: true, required: false
  private _networkConfigFile?: string; 
  public get networkConfigFile() {
    return this.getStringAttribute('network_config_file');
  }
  public set networkConfigFile(value: string) {
    this._networkConfigFile = value;
  }
  public resetNetworkConfigFile() {
    this._networkConfigFile = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get networkConfigFileInput() {
    return this._networkConfigFile;
  }

  // format - computed: false, optional: true, required: false
  private _format?: string; 
  public get format() {
    return this.getStringAttribute('format');
  }
  public set format(value: string) {
    this._format = value;
  }
  public resetFormat() {
    this._format = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get formatInput() {
    return this._format;
  }
}
export interface SystemPartitionsNetworkInstall {
  /**
  * The NIM master or boot server.
  */
  readonly server: string;
  /**
  * The partition's own address.
  */
  readonly client: string;
  /**
  * Router on the way to the server. Default: none is needed.
  */
  readonly gateway?: string;
  /**
  * The partition's netmask. Default: its firmware chooses.
  */
  readonly netmask?: string;
  /**
  * The file to boot, for "inspect --format dhcp". Default: the server chooses.
  */
  readonly bootFile?: string;
}

export function systemPartitionsNetworkInstallToTerraform(struct?: SystemPartitionsNetworkInstall | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    server: cdktf.stringToTerraform(struct!.server),
    client: cdktf.stringToTerraform(struct!.client),
    gateway: cdktf.stringToTerraform(struct!.gateway),
    netmask: cdktf.stringToTerraform(struct!.netmask),
    boot_file: cdktf.stringToTerraform(struct!.bootFile),
  }
}


export function systemPartitionsNetworkInstallToHclTerraform(struct?: SystemPartitionsNetworkInstall | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    server: {
      value: cdktf.stringToHclTerraform(struct!.server),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    client: {
      value: cdktf.stringToHclTerraform(struct!.client),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    gateway: {
      value: cdktf.stringToHclTerraform(struct!.gateway),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    netmask: {
      value: cdktf.stringToHclTerraform(struct!.netmask),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    boot_file: {
      value: cdktf.stringToHclTerraform(struct!.bootFile),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsNetworkInstallOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemPartitionsNetworkInstall | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._server !== undefined) {
      hasAnyValues = true;
      internalValueResult.server = this._server;
    }
    if (this._client !== undefined) {
      hasAnyValues = true;
      internalValueResult.client = this._client;
    }
    if (this._gateway !== undefined) {
      hasAnyValues = true;
      internalValueResult.gateway = this._gateway;
    }
    if (this._netmask !== undefined) {
      hasAnyValues = true;
      internalValueResult.netmask = this._netmask;
    }
    if (this._bootFile !== undefined) {
      hasAnyValues = true;
      internalValueResult.bootFile = this._bootFile;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsNetworkInstall | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._server = undefined;
      this._client = undefined;
      this._gateway = undefined;
      this._netmask = undefined;
      this._bootFile = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._server = value.server;
      this._client = value.client;
      this._gateway = value.gateway;
      this._netmask = value.netmask;
      this._bootFile = value.bootFile;
    }
  }

  // server - computed: false, optional: false, required: true
  private _server?: string; 
  public get server() {
    return this.getStringAttribute('server');
  }
  public set server(value: string) {
    this._server = value;
  }
  // Temporarily expose input value. Use with caution.
  public get serverInput() {
    return this._server;
  }

  // client - computed: false, optional: false, required: true
  private _client?: string; 
  public get client() {
    return this.getStringAttribute('client');
  }
  public set client(value: string) {
    this._client = value;
  }
  // Temporarily expose input value. Use with caution.
  public get clientInput() {
    return this._client;
  }

  // gateway - computed: false, optional: true, required: false
  private _gateway?: string; 
  public get gateway() {
    return this.getStringAttribute('gateway');
  }
  public set gateway(value: string) {
    this._gateway = value;
  }
  public resetGateway() {
    this._gateway = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get gatewayInput() {
    return this._gateway;
  }

  // netmask - computed: false, optional: true, required: false
  private _netmask?: string; 
  public get netmask() {
    return this.getStringAttribute('netmask');
  }
  public set netmask(value: string) {
    this._netmask = value;
  }
  public resetNetmask() {
    this._netmask = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get netmaskInput() {
    return this._netmask;
  }

  // boot_file - computed: false, optional: true, required: false
  private _bootFile?: string; 
  public get bootFile() {
    return this.getStringAttribute('boot_file');
  }
  public set bootFile(value: string) {
    this._bootFile = value;
  }
  public resetBootFile() {
    this._bootFile = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get bootFileInput() {
    return this._bootFile;
  }
}
export interface SystemPartitionsGuestSshJump {
  /**
  * Host name or address.
  */
  readonly host: string;
  /**
  * SSH port. Default: 22.
  */
  readonly port?: number;
  /**
  * Name of a set of credentials in the provider. Default: "default".
  */
  readonly credentials?: string;
  /**
  * Fingerprint that the host key must have. Default: the key in known_hosts.
  */
  readonly hostKey?: string;
  /**
  * Weak SSH algorithms to offer, for old firmware. Default: none. Choices: diffie-hellman-group1-sha1, diffie-hellman-group14-sha1, diffie-hellman-group-exchange-sha1, ssh-rsa, ssh-dss, aes128-cbc, aes192-cbc, aes256-cbc, 3des-cbc, hmac-sha1, hmac-sha1-96, hmac-md5.
  */
  readonly legacyAlgorithms?: string[];
}

export function systemPartitionsGuestSshJumpToTerraform(struct?: SystemPartitionsGuestSshJump | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    host: cdktf.stringToTerraform(struct!.host),
    port: cdktf.numberToTerraform(struct!.port),
    credentials: cdktf.stringToTerraform(struct!.credentials),
    host_key: cdktf.stringToTerraform(struct!.hostKey),
    legacy_algorithms: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.legacyAlgorithms),
  }
}


export function systemPartitionsGuestSshJumpToHclTerraform(struct?: SystemPartitionsGuestSshJump | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    host: {
      value: cdktf.stringToHclTerraform(struct!.host),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    port: {
      value: cdktf.numberToHclTerraform(struct!.port),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    credentials: {
      value: cdktf.stringToHclTerraform(struct!.credentials),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    host_key: {
      value: cdktf.stringToHclTerraform(struct!.hostKey),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    legacy_algorithms: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.legacyAlgorithms),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsGuestSshJumpOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemPartitionsGuestSshJump | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._host !== undefined) {
      hasAnyValues = true;
      internalValueResult.host = this._host;
    }
    if (this._port !== undefined) {
      hasAnyValues = true;
      internalValueResult.port = this._port;
    }
    if (this._credentials !== undefined) {
      hasAnyValues = true;
      internalValueResult.credentials = this._credentials;
    }
    if (this._hostKey !== undefined) {
      hasAnyValues = true;
      internalValueResult.hostKey = this._hostKey;
    }
    if (this._legacyAlgorithms !== undefined) {
      hasAnyValues = true;
      internalValueResult.legacyAlgorithms = this._legacyAlgorithms;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsGuestSshJump | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._host = undefined;
      this._port = undefined;
      this._credentials = undefined;
      this._hostKey = undefined;
      this._legacyAlgorithms = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._host = value.host;
      this._port = value.port;
      this._credentials = value.credentials;
      this._hostKey = value.hostKey;
      this._legacyAlgorithms = value.legacyAlgorithms;
    }
  }

  // host - computed: false, optional: false, required: true
  private _host?: string; 
  public get host() {
    return this.getStringAttribute('host');
  }
  public set host(value: string) {
    this._host = value;
  }
  // Temporarily expose input value. Use with caution.
  public get hostInput() {
    return this._host;
  }

  // port - computed: false, optional: true, required: false
  private _port?: number; 
  public get port() {
    return this.getNumberAttribute('port');
  }
  public set port(value: number) {
    this._port = value;
  }
  public resetPort() {
    this._port = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get portInput() {
    return this._port;
  }

  // credentials - computed: false, optional: true, required: false
  private _credentials?: string; 
  public get credentials() {
    return this.getStringAttribute('credentials');
  }
  public set credentials(value: string) {
    this._credentials = value;
  }
  public resetCredentials() {
    this._credentials = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get credentialsInput() {
    return this._credentials;
  }

  // host_key - computed: false, optional: true, required: false
  private _hostKey?: string; 
  public get hostKey() {
    return this.getStringAttribute('host_key');
  }
  public set hostKey(value: string) {
    this._hostKey = value;
  }
  public resetHostKey() {
    this._hostKey = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get hostKeyInput() {
    return this._hostKey;
  }

  // legacy_algorithms - computed: false, optional: true, required: false
  private _legacyAlgorithms?: string[]; 
  public get legacyAlgorithms() {
    return this.getListAttribute('legacy_algorithms');
  }
  public set legacyAlgorithms(value: string[]) {
    this._legacyAlgorithms = value;
  }
  public resetLegacyAlgorithms() {
    this._legacyAlgorithms = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get legacyAlgorithmsInput() {
    return this._legacyAlgorithms;
  }
}
export interface SystemPartitionsGuestSshTimeouts {
  /**
  * To connect and log in. Default: 20.
  */
  readonly connectSeconds?: number;
  /**
  * For one command to answer. Default: 120.
  */
  readonly commandSeconds?: number;
  /**
  * For a stop, start or resize to take effect. Default: 600.
  */
  readonly changeSeconds?: number;
  /**
  * For a flash, an update or a restart of the machine. Default: 3600.
  */
  readonly restartSeconds?: number;
  /**
  * For another apply to finish with the machine. Default: 600.
  */
  readonly leaseSeconds?: number;
}

export function systemPartitionsGuestSshTimeoutsToTerraform(struct?: SystemPartitionsGuestSshTimeouts | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    connect_seconds: cdktf.numberToTerraform(struct!.connectSeconds),
    command_seconds: cdktf.numberToTerraform(struct!.commandSeconds),
    change_seconds: cdktf.numberToTerraform(struct!.changeSeconds),
    restart_seconds: cdktf.numberToTerraform(struct!.restartSeconds),
    lease_seconds: cdktf.numberToTerraform(struct!.leaseSeconds),
  }
}


export function systemPartitionsGuestSshTimeoutsToHclTerraform(struct?: SystemPartitionsGuestSshTimeouts | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    connect_seconds: {
      value: cdktf.numberToHclTerraform(struct!.connectSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    command_seconds: {
      value: cdktf.numberToHclTerraform(struct!.commandSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    change_seconds: {
      value: cdktf.numberToHclTerraform(struct!.changeSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    restart_seconds: {
      value: cdktf.numberToHclTerraform(struct!.restartSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    lease_seconds: {
      value: cdktf.numberToHclTerraform(struct!.leaseSeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsGuestSshTimeoutsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemPartitionsGuestSshTimeouts | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._connectSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.connectSeconds = this._connectSeconds;
    }
    if (this._commandSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.commandSeconds = this._commandSeconds;
    }
    if (this._changeSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.changeSeconds = this._changeSeconds;
    }
    if (this._restartSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.restartSeconds = this._restartSeconds;
    }
    if (this._leaseSeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.leaseSeconds = this._leaseSeconds;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsGuestSshTimeouts | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._connectSeconds = undefined;
      this._commandSeconds = undefined;
      this._changeSeconds = undefined;
      this._restartSeconds = undefined;
      this._leaseSeconds = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._connectSeconds = value.connectSeconds;
      this._commandSeconds = value.commandSeconds;
      this._changeSeconds = value.changeSeconds;
      this._restartSeconds = value.restartSeconds;
      this._leaseSeconds = value.leaseSeconds;
    }
  }

  // connect_seconds - computed: false, optional: true, required: false
  private _connectSeconds?: number; 
  public get connectSeconds() {
    return this.getNumberAttribute('connect_seconds');
  }
  public set connectSeconds(value: number) {
    this._connectSeconds = value;
  }
  public resetConnectSeconds() {
    this._connectSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get connectSecondsInput() {
    return this._connectSeconds;
  }

  // command_seconds - computed: false, optional: true, required: false
  private _commandSeconds?: number; 
  public get commandSeconds() {
    return this.getNumberAttribute('command_seconds');
  }
  public set commandSeconds(value: number) {
    this._commandSeconds = value;
  }
  public resetCommandSeconds() {
    this._commandSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get commandSecondsInput() {
    return this._commandSeconds;
  }

  // change_seconds - computed: false, optional: true, required: false
  private _changeSeconds?: number; 
  public get changeSeconds() {
    return this.getNumberAttribute('change_seconds');
  }
  public set changeSeconds(value: number) {
    this._changeSeconds = value;
  }
  public resetChangeSeconds() {
    this._changeSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get changeSecondsInput() {
    return this._changeSeconds;
  }

  // restart_seconds - computed: false, optional: true, required: false
  private _restartSeconds?: number; 
  public get restartSeconds() {
    return this.getNumberAttribute('restart_seconds');
  }
  public set restartSeconds(value: number) {
    this._restartSeconds = value;
  }
  public resetRestartSeconds() {
    this._restartSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get restartSecondsInput() {
    return this._restartSeconds;
  }

  // lease_seconds - computed: false, optional: true, required: false
  private _leaseSeconds?: number; 
  public get leaseSeconds() {
    return this.getNumberAttribute('lease_seconds');
  }
  public set leaseSeconds(value: number) {
    this._leaseSeconds = value;
  }
  public resetLeaseSeconds() {
    this._leaseSeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get leaseSecondsInput() {
    return this._leaseSeconds;
  }
}
export interface SystemPartitionsGuestSsh {
  /**
  * Host name or address.
  */
  readonly host: string;
  /**
  * SSH port. Default: 22.
  */
  readonly port?: number;
  /**
  * Name of a set of credentials in the provider. Default: "default".
  */
  readonly credentials?: string;
  /**
  * Fingerprint that the host key must have. Default: the key in known_hosts.
  */
  readonly hostKey?: string;
  /**
  * Weak SSH algorithms to offer, for old firmware. Default: none. Choices: diffie-hellman-group1-sha1, diffie-hellman-group14-sha1, diffie-hellman-group-exchange-sha1, ssh-rsa, ssh-dss, aes128-cbc, aes192-cbc, aes256-cbc, 3des-cbc, hmac-sha1, hmac-sha1-96, hmac-md5.
  */
  readonly legacyAlgorithms?: string[];
  /**
  * An SSH host to connect through. Default: connect directly.
  */
  readonly jump?: SystemPartitionsGuestSshJump;
  /**
  * How long to wait for the device. Default: see each field.
  */
  readonly timeouts?: SystemPartitionsGuestSshTimeouts;
}

export function systemPartitionsGuestSshToTerraform(struct?: SystemPartitionsGuestSsh | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    host: cdktf.stringToTerraform(struct!.host),
    port: cdktf.numberToTerraform(struct!.port),
    credentials: cdktf.stringToTerraform(struct!.credentials),
    host_key: cdktf.stringToTerraform(struct!.hostKey),
    legacy_algorithms: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.legacyAlgorithms),
    jump: systemPartitionsGuestSshJumpToTerraform(struct!.jump),
    timeouts: systemPartitionsGuestSshTimeoutsToTerraform(struct!.timeouts),
  }
}


export function systemPartitionsGuestSshToHclTerraform(struct?: SystemPartitionsGuestSsh | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    host: {
      value: cdktf.stringToHclTerraform(struct!.host),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    port: {
      value: cdktf.numberToHclTerraform(struct!.port),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    credentials: {
      value: cdktf.stringToHclTerraform(struct!.credentials),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    host_key: {
      value: cdktf.stringToHclTerraform(struct!.hostKey),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    legacy_algorithms: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.legacyAlgorithms),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
    jump: {
      value: systemPartitionsGuestSshJumpToHclTerraform(struct!.jump),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemPartitionsGuestSshJump",
    },
    timeouts: {
      value: systemPartitionsGuestSshTimeoutsToHclTerraform(struct!.timeouts),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemPartitionsGuestSshTimeouts",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsGuestSshOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemPartitionsGuestSsh | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._host !== undefined) {
      hasAnyValues = true;
      internalValueResult.host = this._host;
    }
    if (this._port !== undefined) {
      hasAnyValues = true;
      internalValueResult.port = this._port;
    }
    if (this._credentials !== undefined) {
      hasAnyValues = true;
      internalValueResult.credentials = this._credentials;
    }
    if (this._hostKey !== undefined) {
      hasAnyValues = true;
      internalValueResult.hostKey = this._hostKey;
    }
    if (this._legacyAlgorithms !== undefined) {
      hasAnyValues = true;
      internalValueResult.legacyAlgorithms = this._legacyAlgorithms;
    }
    if (this._jump?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.jump = this._jump?.internalValue;
    }
    if (this._timeouts?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.timeouts = this._timeouts?.internalValue;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsGuestSsh | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._host = undefined;
      this._port = undefined;
      this._credentials = undefined;
      this._hostKey = undefined;
      this._legacyAlgorithms = undefined;
      this._jump.internalValue = undefined;
      this._timeouts.internalValue = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._host = value.host;
      this._port = value.port;
      this._credentials = value.credentials;
      this._hostKey = value.hostKey;
      this._legacyAlgorithms = value.legacyAlgorithms;
      this._jump.internalValue = value.jump;
      this._timeouts.internalValue = value.timeouts;
    }
  }

  // host - computed: false, optional: false, required: true
  private _host?: string; 
  public get host() {
    return this.getStringAttribute('host');
  }
  public set host(value: string) {
    this._host = value;
  }
  // Temporarily expose input value. Use with caution.
  public get hostInput() {
    return this._host;
  }

  // port - computed: false, optional: true, required: false
  private _port?: number; 
  public get port() {
    return this.getNumberAttribute('port');
  }
  public set port(value: number) {
    this._port = value;
  }
  public resetPort() {
    this._port = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get portInput() {
    return this._port;
  }

  // credentials - computed: false, optional: true, required: false
  private _credentials?: string; 
  public get credentials() {
    return this.getStringAttribute('credentials');
  }
  public set credentials(value: string) {
    this._credentials = value;
  }
  public resetCredentials() {
    this._credentials = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get credentialsInput() {
    return this._credentials;
  }

  // host_key - computed: false, optional: true, required: false
  private _hostKey?: string; 
  public get hostKey() {
    return this.getStringAttribute('host_key');
  }
  public set hostKey(value: string) {
    this._hostKey = value;
  }
  public resetHostKey() {
    this._hostKey = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get hostKeyInput() {
    return this._hostKey;
  }

  // legacy_algorithms - computed: false, optional: true, required: false
  private _legacyAlgorithms?: string[]; 
  public get legacyAlgorithms() {
    return this.getListAttribute('legacy_algorithms');
  }
  public set legacyAlgorithms(value: string[]) {
    this._legacyAlgorithms = value;
  }
  public resetLegacyAlgorithms() {
    this._legacyAlgorithms = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get legacyAlgorithmsInput() {
    return this._legacyAlgorithms;
  }

  // jump - computed: false, optional: true, required: false
  private _jump = new SystemPartitionsGuestSshJumpOutputReference(this, "jump");
  public get jump() {
    return this._jump;
  }
  public putJump(value: SystemPartitionsGuestSshJump) {
    this._jump.internalValue = value;
  }
  public resetJump() {
    this._jump.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get jumpInput() {
    return this._jump.internalValue;
  }

  // timeouts - computed: false, optional: true, required: false
  private _timeouts = new SystemPartitionsGuestSshTimeoutsOutputReference(this, "timeouts");
  public get timeouts() {
    return this._timeouts;
  }
  public putTimeouts(value: SystemPartitionsGuestSshTimeouts) {
    this._timeouts.internalValue = value;
  }
  public resetTimeouts() {
    this._timeouts.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get timeoutsInput() {
    return this._timeouts.internalValue;
  }
}
export interface SystemPartitionsGuestNetworkBoot {
  /**
  * Boot server.
  */
  readonly server: string;
  /**
  * Address of the partition while it boots.
  */
  readonly client: string;
  /**
  * Gateway. Default: none.
  */
  readonly gateway?: string;
}

export function systemPartitionsGuestNetworkBootToTerraform(struct?: SystemPartitionsGuestNetworkBoot | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    server: cdktf.stringToTerraform(struct!.server),
    client: cdktf.stringToTerraform(struct!.client),
    gateway: cdktf.stringToTerraform(struct!.gateway),
  }
}


export function systemPartitionsGuestNetworkBootToHclTerraform(struct?: SystemPartitionsGuestNetworkBoot | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    server: {
      value: cdktf.stringToHclTerraform(struct!.server),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    client: {
      value: cdktf.stringToHclTerraform(struct!.client),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    gateway: {
      value: cdktf.stringToHclTerraform(struct!.gateway),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsGuestNetworkBootOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemPartitionsGuestNetworkBoot | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._server !== undefined) {
      hasAnyValues = true;
      internalValueResult.server = this._server;
    }
    if (this._client !== undefined) {
      hasAnyValues = true;
      internalValueResult.client = this._client;
    }
    if (this._gateway !== undefined) {
      hasAnyValues = true;
      internalValueResult.gateway = this._gateway;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsGuestNetworkBoot | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._server = undefined;
      this._client = undefined;
      this._gateway = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._server = value.server;
      this._client = value.client;
      this._gateway = value.gateway;
    }
  }

  // server - computed: false, optional: false, required: true
  private _server?: string; 
  public get server() {
    return this.getStringAttribute('server');
  }
  public set server(value: string) {
    this._server = value;
  }
  // Temporarily expose input value. Use with caution.
  public get serverInput() {
    return this._server;
  }

  // client - computed: false, optional: false, required: true
  private _client?: string; 
  public get client() {
    return this.getStringAttribute('client');
  }
  public set client(value: string) {
    this._client = value;
  }
  // Temporarily expose input value. Use with caution.
  public get clientInput() {
    return this._client;
  }

  // gateway - computed: false, optional: true, required: false
  private _gateway?: string; 
  public get gateway() {
    return this.getStringAttribute('gateway');
  }
  public set gateway(value: string) {
    this._gateway = value;
  }
  public resetGateway() {
    this._gateway = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get gatewayInput() {
    return this._gateway;
  }
}
export interface SystemPartitionsGuestCmm {
  /**
  * Stop loaning and take back every loaned page. Default: left as it is.
  */
  readonly disable?: boolean | cdktf.IResolvable;
  /**
  * Time between checks of how much the hypervisor wants. Default: left as it is.
  */
  readonly delaySeconds?: number;
  /**
  * Time without loaning after memory is removed. Default: left as it is.
  */
  readonly hotplugDelaySeconds?: number;
  /**
  * Memory that is never loaned. Default: left as it is.
  */
  readonly minMemMb?: number;
  /**
  * Memory taken back each time the guest runs out. Default: left as it is.
  */
  readonly oomKb?: number;
  /**
  * Log each loan to the kernel log. Default: left as it is.
  */
  readonly debug?: boolean | cdktf.IResolvable;
}

export function systemPartitionsGuestCmmToTerraform(struct?: SystemPartitionsGuestCmm | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    disable: cdktf.booleanToTerraform(struct!.disable),
    delay_seconds: cdktf.numberToTerraform(struct!.delaySeconds),
    hotplug_delay_seconds: cdktf.numberToTerraform(struct!.hotplugDelaySeconds),
    min_mem_mb: cdktf.numberToTerraform(struct!.minMemMb),
    oom_kb: cdktf.numberToTerraform(struct!.oomKb),
    debug: cdktf.booleanToTerraform(struct!.debug),
  }
}


export function systemPartitionsGuestCmmToHclTerraform(struct?: SystemPartitionsGuestCmm | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    disable: {
      value: cdktf.booleanToHclTerraform(struct!.disable),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    delay_seconds: {
      value: cdktf.numberToHclTerraform(struct!.delaySeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    hotplug_delay_seconds: {
      value: cdktf.numberToHclTerraform(struct!.hotplugDelaySeconds),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    min_mem_mb: {
      value: cdktf.numberToHclTerraform(struct!.minMemMb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    oom_kb: {
      value: cdktf.numberToHclTerraform(struct!.oomKb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    debug: {
      value: cdktf.booleanToHclTerraform(struct!.debug),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsGuestCmmOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemPartitionsGuestCmm | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._disable !== undefined) {
      hasAnyValues = true;
      internalValueResult.disable = this._disable;
    }
    if (this._delaySeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.delaySeconds = this._delaySeconds;
    }
    if (this._hotplugDelaySeconds !== undefined) {
      hasAnyValues = true;
      internalValueResult.hotplugDelaySeconds = this._hotplugDelaySeconds;
    }
    if (this._minMemMb !== undefined) {
      hasAnyValues = true;
      internalValueResult.minMemMb = this._minMemMb;
    }
    if (this._oomKb !== undefined) {
      hasAnyValues = true;
      internalValueResult.oomKb = this._oomKb;
    }
    if (this._debug !== undefined) {
      hasAnyValues = true;
      internalValueResult.debug = this._debug;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsGuestCmm | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._disable = undefined;
      this._delaySeconds = undefined;
      this._hotplugDelaySeconds = undefined;
      this._minMemMb = undefined;
      this._oomKb = undefined;
      this._debug = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._disable = value.disable;
      this._delaySeconds = value.delaySeconds;
      this._hotplugDelaySeconds = value.hotplugDelaySeconds;
      this._minMemMb = value.minMemMb;
      this._oomKb = value.oomKb;
      this._debug = value.debug;
    }
  }

  // disable - computed: false, optional: true, required: false
  private _disable?: boolean | cdktf.IResolvable; 
  public get disable() {
    return this.getBooleanAttribute('disable');
  }
  public set disable(value: boolean | cdktf.IResolvable) {
    this._disable = value;
  }
  public resetDisable() {
    this._disable = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get disableInput() {
    return this._disable;
  }

  // delay_seconds - computed: false, optional: true, required: false
  private _delaySeconds?: number; 
  public get delaySeconds() {
    return this.getNumberAttribute('delay_seconds');
  }
  public set delaySeconds(value: number) {
    this._delaySeconds = value;
  }
  public resetDelaySeconds() {
    this._delaySeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get delaySecondsInput() {
    return this._delaySeconds;
  }

  // hotplug_delay_seconds - computed: false, optional: true, required: false
  private _hotplugDelaySeconds?: number; 
  public get hotplugDelaySeconds() {
    return this.getNumberAttribute('hotplug_delay_seconds');
  }
  public set hotplugDelaySeconds(value: number) {
    this._hotplugDelaySeconds = value;
  }
  public resetHotplugDelaySeconds() {
    this._hotplugDelaySeconds = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get hotplugDelaySecondsInput() {
    return this._hotplugDelaySeconds;
  }

  // min_mem_mb - computed: false, optional: true, required: false
  private _minMemMb?: number; 
  public get minMemMb() {
    return this.getNumberAttribute('min_mem_mb');
  }
  public set minMemMb(value: number) {
    this._minMemMb = value;
  }
  public resetMinMemMb() {
    this._minMemMb = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minMemMbInput() {
    return this._minMemMb;
  }

  // oom_kb - computed: false, optional: true, required: false
  private _oomKb?: number; 
  public get oomKb() {
    return this.getNumberAttribute('oom_kb');
  }
  public set oomKb(value: number) {
    this._oomKb = value;
  }
  public resetOomKb() {
    this._oomKb = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get oomKbInput() {
    return this._oomKb;
  }

  // debug - computed: false, optional: true, required: false
  private _debug?: boolean | cdktf.IResolvable; 
  public get debug() {
    return this.getBooleanAttribute('debug');
  }
  public set debug(value: boolean | cdktf.IResolvable) {
    this._debug = value;
  }
  public resetDebug() {
    this._debug = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get debugInput() {
    return this._debug;
  }
}
export interface SystemPartitionsGuestSystemParameters {
  /**
  * Restart the partition after it crashes. Default: left as it is.
  */
  readonly partitionAutoRestart?: boolean | cdktf.IResolvable;
  /**
  * Power the machine on when power returns. Default: left as it is.
  */
  readonly platformAutoPowerRestart?: boolean | cdktf.IResolvable;
  /**
  * The service processor watches for the operating system's heartbeat. Default: left as it is.
  */
  readonly surveillance?: boolean | cdktf.IResolvable;
  /**
  * Longest time between heartbeats. Default: left as it is.
  */
  readonly surveillanceIntervalMinutes?: number;
  /**
  * Time after boot before surveillance begins. Default: left as it is.
  */
  readonly surveillanceDelayMinutes?: number;
  /**
  * Power the machine on by Wake on LAN, or when its modem rings. Default: left as it is.
  */
  readonly remotePowerOn?: boolean | cdktf.IResolvable;
  /**
  * Rings that power the machine on. Default: left as it is.
  */
  readonly ringsBeforePowerOn?: number;
  /**
  * When firmware tests processors: 0 never, 1 staggered, 2 at once, 3 periodically. Default: left as it is.
  */
  readonly processorDiagnosticsRunMode?: number;
}

export function systemPartitionsGuestSystemParametersToTerraform(struct?: SystemPartitionsGuestSystemParameters | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    partition_auto_restart: cdktf.booleanToTerraform(struct!.partitionAutoRestart),
    platform_auto_power_restart: cdktf.booleanToTerraform(struct!.platformAutoPowerRestart),
    surveillance: cdktf.booleanToTerraform(struct!.surveillance),
    surveillance_interval_minutes: cdktf.numberToTerraform(struct!.surveillanceIntervalMinutes),
    surveillance_delay_minutes: cdktf.numberToTerraform(struct!.surveillanceDelayMinutes),
    remote_power_on: cdktf.booleanToTerraform(struct!.remotePowerOn),
    rings_before_power_on: cdktf.numberToTerraform(struct!.ringsBeforePowerOn),
    processor_diagnostics_run_mode: cdktf.numberToTerraform(struct!.processorDiagnosticsRunMode),
  }
}


export function systemPartitionsGuestSystemParametersToHclTerraform(struct?: SystemPartitionsGuestSystemParameters | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    partition_auto_restart: {
      value: cdktf.booleanToHclTerraform(struct!.partitionAutoRestart),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    platform_auto_power_restart: {
      value: cdktf.booleanToHclTerraform(struct!.platformAutoPowerRestart),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    surveillance: {
      value: cdktf.booleanToHclTerraform(struct!.surveillance),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    surveillance_interval_minutes: {
      value: cdktf.numberToHclTerraform(struct!.surveillanceIntervalMinutes),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    surveillance_delay_minutes: {
      value: cdktf.numberToHclTerraform(struct!.surveillanceDelayMinutes),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    remote_power_on: {
      value: cdktf.booleanToHclTerraform(struct!.remotePowerOn),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    rings_before_power_on: {
      value: cdktf.numberToHclTerraform(struct!.ringsBeforePowerOn),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    processor_diagnostics_run_mode: {
      value: cdktf.numberToHclTerraform(struct!.processorDiagnosticsRunMode),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsGuestSystemParametersOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemPartitionsGuestSystemParameters | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._partitionAutoRestart !== undefined) {
      hasAnyValues = true;
      internalValueResult.partitionAutoRestart = this._partitionAutoRestart;
    }
    if (this._platformAutoPowerRestart !== undefined) {
      hasAnyValues = true;
      internalValueResult.platformAutoPowerRestart = this._platformAutoPowerRestart;
    }
    if (this._surveillance !== undefined) {
      hasAnyValues = true;
      internalValueResult.surveillance = this._surveillance;
    }
    if (this._surveillanceIntervalMinutes !== undefined) {
      hasAnyValues = true;
      internalValueResult.surveillanceIntervalMinutes = this._surveillanceIntervalMinutes;
    }
    if (this._surveillanceDelayMinutes !== undefined) {
      hasAnyValues = true;
      internalValueResult.surveillanceDelayMinutes = this._surveillanceDelayMinutes;
    }
    if (this._remotePowerOn !== undefined) {
      hasAnyValues = true;
      internalValueResult.remotePowerOn = this._remotePowerOn;
    }
    if (this._ringsBeforePowerOn !== undefined) {
      hasAnyValues = true;
      internalValueResult.ringsBeforePowerOn = this._ringsBeforePowerOn;
    }
    if (this._processorDiagnosticsRunMode !== undefined) {
      hasAnyValues = true;
      internalValueResult.processorDiagnosticsRunMode = this._processorDiagnosticsRunMode;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsGuestSystemParameters | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._partitionAutoRestart = undefined;
      this._platformAutoPowerRestart = undefined;
      this._surveillance = undefined;
      this._surveillanceIntervalMinutes = undefined;
      this._surveillanceDelayMinutes = undefined;
      this._remotePowerOn = undefined;
      this._ringsBeforePowerOn = undefined;
      this._processorDiagnosticsRunMode = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._partitionAutoRestart = value.partitionAutoRestart;
      this._platformAutoPowerRestart = value.platformAutoPowerRestart;
      this._surveillance = value.surveillance;
      this._surveillanceIntervalMinutes = value.surveillanceIntervalMinutes;
      this._surveillanceDelayMinutes = value.surveillanceDelayMinutes;
      this._remotePowerOn = value.remotePowerOn;
      this._ringsBeforePowerOn = value.ringsBeforePowerOn;
      this._processorDiagnosticsRunMode = value.processorDiagnosticsRunMode;
    }
  }

  // partition_auto_restart - computed: false, optional: true, required: false
  private _partitionAutoRestart?: boolean | cdktf.IResolvable; 
  public get partitionAutoRestart() {
    return this.getBooleanAttribute('partition_auto_restart');
  }
  public set partitionAutoRestart(value: boolean | cdktf.IResolvable) {
    this._partitionAutoRestart = value;
  }
  public resetPartitionAutoRestart() {
    this._partitionAutoRestart = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get partitionAutoRestartInput() {
    return this._partitionAutoRestart;
  }

  // platform_auto_power_restart - computed: false, optional: true, required: false
  private _platformAutoPowerRestart?: boolean | cdktf.IResolvable; 
  public get platformAutoPowerRestart() {
    return this.getBooleanAttribute('platform_auto_power_restart');
  }
  public set platformAutoPowerRestart(value: boolean | cdktf.IResolvable) {
    this._platformAutoPowerRestart = value;
  }
  public resetPlatformAutoPowerRestart() {
    this._platformAutoPowerRestart = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get platformAutoPowerRestartInput() {
    return this._platformAutoPowerRestart;
  }

  // surveillance - computed: false, optional: true, required: false
  private _surveillance?: boolean | cdktf.IResolvable; 
  public get surveillance() {
    return this.getBooleanAttribute('surveillance');
  }
  public set surveillance(value: boolean | cdktf.IResolvable) {
    this._surveillance = value;
  }
  public resetSurveillance() {
    this._surveillance = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get surveillanceInput() {
    return this._surveillance;
  }

  // surveillance_interval_minutes - computed: false, optional: true, required: false
  private _surveillanceIntervalMinutes?: number; 
  public get surveillanceIntervalMinutes() {
    return this.getNumberAttribute('surveillance_interval_minutes');
  }
  public set surveillanceIntervalMinutes(value: number) {
    this._surveillanceIntervalMinutes = value;
  }
  public resetSurveillanceIntervalMinutes() {
    this._surveillanceIntervalMinutes = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get surveillanceIntervalMinutesInput() {
    return this._surveillanceIntervalMinutes;
  }

  // surveillance_delay_minutes - computed: false, optional: true, required: false
  private _surveillanceDelayMinutes?: number; 
  public get surveillanceDelayMinutes() {
    return this.getNumberAttribute('surveillance_delay_minutes');
  }
  public set surveillanceDelayMinutes(value: number) {
    this._surveillanceDelayMinutes = value;
  }
  public resetSurveillanceDelayMinutes() {
    this._surveillanceDelayMinutes = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get surveillanceDelayMinutesInput() {
    return this._surveillanceDelayMinutes;
  }

  // remote_power_on - computed: false, optional: true, required: false
  private _remotePowerOn?: boolean | cdktf.IResolvable; 
  public get remotePowerOn() {
    return this.getBooleanAttribute('remote_power_on');
  }
  public set remotePowerOn(value: boolean | cdktf.IResolvable) {
    this._remotePowerOn = value;
  }
  public resetRemotePowerOn() {
    this._remotePowerOn = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get remotePowerOnInput() {
    return this._remotePowerOn;
  }

  // rings_before_power_on - computed: false, optional: true, required: false
  private _ringsBeforePowerOn?: number; 
  public get ringsBeforePowerOn() {
    return this.getNumberAttribute('rings_before_power_on');
  }
  public set ringsBeforePowerOn(value: number) {
    this._ringsBeforePowerOn = value;
  }
  public resetRingsBeforePowerOn() {
    this._ringsBeforePowerOn = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get ringsBeforePowerOnInput() {
    return this._ringsBeforePowerOn;
  }

  // processor_diagnostics_run_mode - computed: false, optional: true, required: false
  private _processorDiagnosticsRunMode?: number; 
  public get processorDiagnosticsRunMode() {
    return this.getNumberAttribute('processor_diagnostics_run_mode');
  }
  public set processorDiagnosticsRunMode(value: number) {
    this._processorDiagnosticsRunMode = value;
  }
  public resetProcessorDiagnosticsRunMode() {
    this._processorDiagnosticsRunMode = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get processorDiagnosticsRunModeInput() {
    return this._processorDiagnosticsRunMode;
  }
}
export interface SystemPartitionsGuestExpect {
  /**
  * A crash kernel is loaded. Default: not checked.
  */
  readonly kdumpLoaded?: boolean | cdktf.IResolvable;
  /**
  * Firmware will take a dump after a crash. Default: not checked.
  */
  readonly fadumpRegistered?: boolean | cdktf.IResolvable;
  /**
  * PCI error recovery is on. Default: not checked.
  */
  readonly eehEnabled?: boolean | cdktf.IResolvable;
  /**
  * There is persistent memory, and none reports a fault. Default: not checked.
  */
  readonly persistentMemoryHealthy?: boolean | cdktf.IResolvable;
  /**
  * Most platform dumps that may be waiting; 0 for none. Default: not checked.
  */
  readonly maxWaitingDumps?: number;
  /**
  * Most NUMA nodes that the partition may span. Default: not checked.
  */
  readonly maxNumaNodes?: number;
  /**
  * The energy mode as inspect names it, in any letter case. Default: not checked.
  */
  readonly energyMode?: string;
  /**
  * The kernel's lockdown mode. Default: not checked. Choices: none, integrity, confidentiality.
  */
  readonly lockdown?: string;
  /**
  * The partition has a platform key store. Default: not checked.
  */
  readonly keyStore?: boolean | cdktf.IResolvable;
  /**
  * The key store can wrap keys. Default: not checked.
  */
  readonly keyWrapping?: boolean | cdktf.IResolvable;
}

export function systemPartitionsGuestExpectToTerraform(struct?: SystemPartitionsGuestExpect | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    kdump_loaded: cdktf.booleanToTerraform(struct!.kdumpLoaded),
    fadump_registered: cdktf.booleanToTerraform(struct!.fadumpRegistered),
    eeh_enabled: cdktf.booleanToTerraform(struct!.eehEnabled),
    persistent_memory_healthy: cdktf.booleanToTerraform(struct!.persistentMemoryHealthy),
    max_waiting_dumps: cdktf.numberToTerraform(struct!.maxWaitingDumps),
    max_numa_nodes: cdktf.numberToTerraform(struct!.maxNumaNodes),
    energy_mode: cdktf.stringToTerraform(struct!.energyMode),
    lockdown: cdktf.stringToTerraform(struct!.lockdown),
    key_store: cdktf.booleanToTerraform(struct!.keyStore),
    key_wrapping: cdktf.booleanToTerraform(struct!.keyWrapping),
  }
}


export function systemPartitionsGuestExpectToHclTerraform(struct?: SystemPartitionsGuestExpect | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    kdump_loaded: {
      value: cdktf.booleanToHclTerraform(struct!.kdumpLoaded),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    fadump_registered: {
      value: cdktf.booleanToHclTerraform(struct!.fadumpRegistered),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    eeh_enabled: {
      value: cdktf.booleanToHclTerraform(struct!.eehEnabled),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    persistent_memory_healthy: {
      value: cdktf.booleanToHclTerraform(struct!.persistentMemoryHealthy),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    max_waiting_dumps: {
      value: cdktf.numberToHclTerraform(struct!.maxWaitingDumps),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    max_numa_nodes: {
      value: cdktf.numberToHclTerraform(struct!.maxNumaNodes),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    energy_mode: {
      value: cdktf.stringToHclTerraform(struct!.energyMode),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    lockdown: {
      value: cdktf.stringToHclTerraform(struct!.lockdown),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    key_store: {
      value: cdktf.booleanToHclTerraform(struct!.keyStore),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    key_wrapping: {
      value: cdktf.booleanToHclTerraform(struct!.keyWrapping),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsGuestExpectOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemPartitionsGuestExpect | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._kdumpLoaded !== undefined) {
      hasAnyValues = true;
      internalValueResult.kdumpLoaded = this._kdumpLoaded;
    }
    if (this._fadumpRegistered !== undefined) {
      hasAnyValues = true;
      internalValueResult.fadumpRegistered = this._fadumpRegistered;
    }
    if (this._eehEnabled !== undefined) {
      hasAnyValues = true;
      internalValueResult.eehEnabled = this._eehEnabled;
    }
    if (this._persistentMemoryHealthy !== undefined) {
      hasAnyValues = true;
      internalValueResult.persistentMemoryHealthy = this._persistentMemoryHealthy;
    }
    if (this._maxWaitingDumps !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxWaitingDumps = this._maxWaitingDumps;
    }
    if (this._maxNumaNodes !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxNumaNodes = this._maxNumaNodes;
    }
    if (this._energyMode !== undefined) {
      hasAnyValues = true;
      internalValueResult.energyMode = this._energyMode;
    }
    if (this._lockdown !== undefined) {
      hasAnyValues = true;
      internalValueResult.lockdown = this._lockdown;
    }
    if (this._keyStore !== undefined) {
      hasAnyValues = true;
      internalValueResult.keyStore = this._keyStore;
    }
    if (this._keyWrapping !== undefined) {
      hasAnyValues = true;
      internalValueResult.keyWrapping = this._keyWrapping;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsGuestExpect | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._kdumpLoaded = undefined;
      this._fadumpRegistered = undefined;
      this._eehEnabled = undefined;
      this._persistentMemoryHealthy = undefined;
      this._maxWaitingDumps = undefined;
      this._maxNumaNodes = undefined;
      this._energyMode = undefined;
      this._lockdown = undefined;
      this._keyStore = undefined;
      this._keyWrapping = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._kdumpLoaded = value.kdumpLoaded;
      this._fadumpRegistered = value.fadumpRegistered;
      this._eehEnabled = value.eehEnabled;
      this._persistentMemoryHealthy = value.persistentMemoryHealthy;
      this._maxWaitingDumps = value.maxWaitingDumps;
      this._maxNumaNodes = value.maxNumaNodes;
      this._energyMode = value.energyMode;
      this._lockdown = value.lockdown;
      this._keyStore = value.keyStore;
      this._keyWrapping = value.keyWrapping;
    }
  }

  // kdump_loaded - computed: false, optional: true, required: false
  private _kdumpLoaded?: boolean | cdktf.IResolvable; 
  public get kdumpLoaded() {
    return this.getBooleanAttribute('kdump_loaded');
  }
  public set kdumpLoaded(value: boolean | cdktf.IResolvable) {
    this._kdumpLoaded = value;
  }
  public resetKdumpLoaded() {
    this._kdumpLoaded = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get kdumpLoadedInput() {
    return this._kdumpLoaded;
  }

  // fadump_registered - computed: false, optional: true, required: false
  private _fadumpRegistered?: boolean | cdktf.IResolvable; 
  public get fadumpRegistered() {
    return this.getBooleanAttribute('fadump_registered');
  }
  public set fadumpRegistered(value: boolean | cdktf.IResolvable) {
    this._fadumpRegistered = value;
  }
  public resetFadumpRegistered() {
    this._fadumpRegistered = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get fadumpRegisteredInput() {
    return this._fadumpRegistered;
  }

  // eeh_enabled - computed: false, optional: true, required: false
  private _eehEnabled?: boolean | cdktf.IResolvable; 
  public get eehEnabled() {
    return this.getBooleanAttribute('eeh_enabled');
  }
  public set eehEnabled(value: boolean | cdktf.IResolvable) {
    this._eehEnabled = value;
  }
  public resetEehEnabled() {
    this._eehEnabled = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get eehEnabledInput() {
    return this._eehEnabled;
  }

  // persistent_memory_healthy - computed: false, optional: true, required: false
  private _persistentMemoryHealthy?: boolean | cdktf.IResolvable; 
  public get persistentMemoryHealthy() {
    return this.getBooleanAttribute('persistent_memory_healthy');
  }
  public set persistentMemoryHealthy(value: boolean | cdktf.IResolvable) {
    this._persistentMemoryHealthy = value;
  }
  public resetPersistentMemoryHealthy() {
    this._persistentMemoryHealthy = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get persistentMemoryHealthyInput() {
    return this._persistentMemoryHealthy;
  }

  // max_waiting_dumps - computed: false, optional: true, required: false
  private _maxWaitingDumps?: number; 
  public get maxWaitingDumps() {
    return this.getNumberAttribute('max_waiting_dumps');
  }
  public set maxWaitingDumps(value: number) {
    this._maxWaitingDumps = value;
  }
  public resetMaxWaitingDumps() {
    this._maxWaitingDumps = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxWaitingDumpsInput() {
    return this._maxWaitingDumps;
  }

  // max_numa_nodes - computed: false, optional: true, required: false
  private _maxNumaNodes?: number; 
  public get maxNumaNodes() {
    return this.getNumberAttribute('max_numa_nodes');
  }
  public set maxNumaNodes(value: number) {
    this._maxNumaNodes = value;
  }
  public resetMaxNumaNodes() {
    this._maxNumaNodes = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxNumaNodesInput() {
    return this._maxNumaNodes;
  }

  // energy_mode - computed: false, optional: true, required: false
  private _energyMode?: string; 
  public get energyMode() {
    return this.getStringAttribute('energy_mode');
  }
  public set energyMode(value: string) {
    this._energyMode = value;
  }
  public resetEnergyMode() {
    this._energyMode = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get energyModeInput() {
    return this._energyMode;
  }

  // lockdown - computed: false, optional: true, required: false
  private _lockdown?: string; 
  public get lockdown() {
    return this.getStringAttribute('lockdown');
  }
  public set lockdown(value: string) {
    this._lockdown = value;
  }
  public resetLockdown() {
    this._lockdown = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get lockdownInput() {
    return this._lockdown;
  }

  // key_store - computed: false, optional: true, required: false
  private _keyStore?: boolean | cdktf.IResolvable; 
  public get keyStore() {
    return this.getBooleanAttribute('key_store');
  }
  public set keyStore(value: boolean | cdktf.IResolvable) {
    this._keyStore = value;
  }
  public resetKeyStore() {
    this._keyStore = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get keyStoreInput() {
    return this._keyStore;
  }

  // key_wrapping - computed: false, optional: true, required: false
  private _keyWrapping?: boolean | cdktf.IResolvable; 
  public get keyWrapping() {
    return this.getBooleanAttribute('key_wrapping');
  }
  public set keyWrapping(value: boolean | cdktf.IResolvable) {
    this._keyWrapping = value;
  }
  public resetKeyWrapping() {
    this._keyWrapping = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get keyWrappingInput() {
    return this._keyWrapping;
  }
}
export interface SystemPartitionsGuest {
  /**
  * How to reach the operating system.
  */
  readonly ssh: SystemPartitionsGuestSsh;
  /**
  * The normal boot list in NVRAM. Default: left as it is.
  */
  readonly bootOrder?: string[];
  /**
  * The service boot list in NVRAM. Default: left as it is.
  */
  readonly serviceBootOrder?: string[];
  /**
  * Addresses for the "network" entry of both lists. Default: found by broadcast.
  */
  readonly networkBoot?: SystemPartitionsGuestNetworkBoot;
  /**
  * Threads a processor; 1 turns SMT off. Lasts until the guest reboots. Default: left as it is.
  */
  readonly smt?: number;
  /**
  * Freezes in an hour after which a PCI adapter is taken offline. Lasts until the guest reboots. Default: left as it is.
  */
  readonly eehMaxFreezes?: number;
  /**
  * Memory loaning under Active Memory Sharing. Lasts until the guest reboots. Default: left as it is.
  */
  readonly cmm?: SystemPartitionsGuestCmm;
  /**
  * Kernel settings by name. Lasts until the guest reboots. Default: left as it is.
  */
  readonly sysctl?: { [key: string]: string };
  /**
  * RTAS system parameters, which firmware keeps. Default: left as it is.
  */
  readonly systemParameters?: SystemPartitionsGuestSystemParameters;
  /**
  * NVRAM variables by name, which firmware keeps. Default: left as they are.
  */
  readonly nvram?: { [key: string]: string };
  /**
  * What cannot be set but must hold; drift checks it. Default: nothing.
  */
  readonly expect?: SystemPartitionsGuestExpect;
}

export function systemPartitionsGuestToTerraform(struct?: SystemPartitionsGuest | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    ssh: systemPartitionsGuestSshToTerraform(struct!.ssh),
    boot_order: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.bootOrder),
    service_boot_order: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.serviceBootOrder),
    network_boot: systemPartitionsGuestNetworkBootToTerraform(struct!.networkBoot),
    smt: cdktf.numberToTerraform(struct!.smt),
    eeh_max_freezes: cdktf.numberToTerraform(struct!.eehMaxFreezes),
    cmm: systemPartitionsGuestCmmToTerraform(struct!.cmm),
    sysctl: cdktf.hashMapper(cdktf.stringToTerraform)(struct!.sysctl),
    system_parameters: systemPartitionsGuestSystemParametersToTerraform(struct!.systemParameters),
    nvram: cdktf.hashMapper(cdktf.stringToTerraform)(struct!.nvram),
    expect: systemPartitionsGuestExpectToTerraform(struct!.expect),
  }
}


export function systemPartitionsGuestToHclTerraform(struct?: SystemPartitionsGuest | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    ssh: {
      value: systemPartitionsGuestSshToHclTerraform(struct!.ssh),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemPartitionsGuestSsh",
    },
    boot_order: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.bootOrder),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
    service_boot_order: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.serviceBootOrder),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
    network_boot: {
      value: systemPartitionsGuestNetworkBootToHclTerraform(struct!.networkBoot),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemPartitionsGuestNetworkBoot",
    },
    smt: {
      value: cdktf.numberToHclTerraform(struct!.smt),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    eeh_max_freezes: {
      value: cdktf.numberToHclTerraform(struct!.eehMaxFreezes),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    cmm: {
      value: systemPartitionsGuestCmmToHclTerraform(struct!.cmm),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemPartitionsGuestCmm",
    },
    sysctl: {
      value: cdktf.hashMapperHcl(cdktf.stringToHclTerraform)(struct!.sysctl),
      isBlock: false,
      type: "map",
      storageClassType: "stringMap",
    },
    system_parameters: {
      value: systemPartitionsGuestSystemParametersToHclTerraform(struct!.systemParameters),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemPartitionsGuestSystemParameters",
    },
    nvram: {
      value: cdktf.hashMapperHcl(cdktf.stringToHclTerraform)(struct!.nvram),
      isBlock: false,
      type: "map",
      storageClassType: "stringMap",
    },
    expect: {
      value: systemPartitionsGuestExpectToHclTerraform(struct!.expect),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemPartitionsGuestExpect",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsGuestOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemPartitionsGuest | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._ssh?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.ssh = this._ssh?.internalValue;
    }
    if (this._bootOrder !== undefined) {
      hasAnyValues = true;
      internalValueResult.bootOrder = this._bootOrder;
    }
    if (this._serviceBootOrder !== undefined) {
      hasAnyValues = true;
      internalValueResult.serviceBootOrder = this._serviceBootOrder;
    }
    if (this._networkBoot?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.networkBoot = this._networkBoot?.internalValue;
    }
    if (this._smt !== undefined) {
      hasAnyValues = true;
      internalValueResult.smt = this._smt;
    }
    if (this._eehMaxFreezes !== undefined) {
      hasAnyValues = true;
      internalValueResult.eehMaxFreezes = this._eehMaxFreezes;
    }
    if (this._cmm?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.cmm = this._cmm?.internalValue;
    }
    if (this._sysctl !== undefined) {
      hasAnyValues = true;
      internalValueResult.sysctl = this._sysctl;
    }
    if (this._systemParameters?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.systemParameters = this._systemParameters?.internalValue;
    }
    if (this._nvram !== undefined) {
      hasAnyValues = true;
      internalValueResult.nvram = this._nvram;
    }
    if (this._expect?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.expect = this._expect?.internalValue;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitionsGuest | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._ssh.internalValue = undefined;
      this._bootOrder = undefined;
      this._serviceBootOrder = undefined;
      this._networkBoot.internalValue = undefined;
      this._smt = undefined;
      this._eehMaxFreezes = undefined;
      this._cmm.internalValue = undefined;
      this._sysctl = undefined;
      this._systemParameters.internalValue = undefined;
      this._nvram = undefined;
      this._expect.internalValue = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._ssh.internalValue = value.ssh;
      this._bootOrder = value.bootOrder;
      this._serviceBootOrder = value.serviceBootOrder;
      this._networkBoot.internalValue = value.networkBoot;
      this._smt = value.smt;
      this._eehMaxFreezes = value.eehMaxFreezes;
      this._cmm.internalValue = value.cmm;
      this._sysctl = value.sysctl;
      this._systemParameters.internalValue = value.systemParameters;
      this._nvram = value.nvram;
      this._expect.internalValue = value.expect;
    }
  }

  // ssh - computed: false, optional: false, required: true
  private _ssh = new SystemPartitionsGuestSshOutputReference(this, "ssh");
  public get ssh() {
    return this._ssh;
  }
  public putSsh(value: SystemPartitionsGuestSsh) {
    this._ssh.internalValue = value;
  }
  // Temporarily expose input value. Use with caution.
  public get sshInput() {
    return this._ssh.internalValue;
  }

  // boot_order - computed: false, optional: true, required: false
  private _bootOrder?: string[]; 
  public get bootOrder() {
    return this.getListAttribute('boot_order');
  }
  public set bootOrder(value: string[]) {
    this._bootOrder = value;
  }
  public resetBootOrder() {
    this._bootOrder = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get bootOrderInput() {
    return this._bootOrder;
  }

  // service_boot_order - computed: false, optional: true, required: false
  private _serviceBootOrder?: string[]; 
  public get serviceBootOrder() {
    return this.getListAttribute('service_boot_order');
  }
  public set serviceBootOrder(value: string[]) {
    this._serviceBootOrder = value;
  }
  public resetServiceBootOrder() {
    this._serviceBootOrder = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get serviceBootOrderInput() {
    return this._serviceBootOrder;
  }

  // network_boot - computed: false, optional: true, required: false
  private _networkBoot = new SystemPartitionsGuestNetworkBootOutputReference(this, "network_boot");
  public get networkBoot() {
    return this._networkBoot;
  }
  public putNetworkBoot(value: SystemPartitionsGuestNetworkBoot) {
    this._networkBoot.internalValue = value;
  }
  public resetNetworkBoot() {
    this._networkBoot.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get networkBootInput() {
    return this._networkBoot.internalValue;
  }

  // smt - computed: false, optional: true, required: false
  private _smt?: number; 
  public get smt() {
    return this.getNumberAttribute('smt');
  }
  public set smt(value: number) {
    this._smt = value;
  }
  public resetSmt() {
    this._smt = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get smtInput() {
    return this._smt;
  }

  // eeh_max_freezes - computed: false, optional: true, required: false
  private _eehMaxFreezes?: number; 
  public get eehMaxFreezes() {
    return this.getNumberAttribute('eeh_max_freezes');
  }
  public set eehMaxFreezes(value: number) {
    this._eehMaxFreezes = value;
  }
  public resetEehMaxFreezes() {
    this._eehMaxFreezes = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get eehMaxFreezesInput() {
    return this._eehMaxFreezes;
  }

  // cmm - computed: false, optional: true, required: false
  private _cmm = new SystemPartitionsGuestCmmOutputReference(this, "cmm");
  public get cmm() {
    return this._cmm;
  }
  public putCmm(value: SystemPartitionsGuestCmm) {
    this._cmm.internalValue = value;
  }
  public resetCmm() {
    this._cmm.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get cmmInput() {
    return this._cmm.internalValue;
  }

  // sysctl - computed: false, optional: true, required: false
  private _sysctl?: { [key: string]: string }; 
  public get sysctl() {
    return this.getStringMapAttribute('sysctl');
  }
  public set sysctl(value: { [key: string]: string }) {
    this._sysctl = value;
  }
  public resetSysctl() {
    this._sysctl = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get sysctlInput() {
    return this._sysctl;
  }

  // system_parameters - computed: false, optional: true, required: false
  private _systemParameters = new SystemPartitionsGuestSystemParametersOutputReference(this, "system_parameters");
  public get systemParameters() {
    return this._systemParameters;
  }
  public putSystemParameters(value: SystemPartitionsGuestSystemParameters) {
    this._systemParameters.internalValue = value;
  }
  public resetSystemParameters() {
    this._systemParameters.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get systemParametersInput() {
    return this._systemParameters.internalValue;
  }

  // nvram - computed: false, optional: true, required: false
  private _nvram?: { [key: string]: string }; 
  public get nvram() {
    return this.getStringMapAttribute('nvram');
  }
  public set nvram(value: { [key: string]: string }) {
    this._nvram = value;
  }
  public resetNvram() {
    this._nvram = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get nvramInput() {
    return this._nvram;
  }

  // expect - computed: false, optional: true, required: false
  private _expect = new SystemPartitionsGuestExpectOutputReference(this, "expect");
  public get expect() {
    return this._expect;
  }
  public putExpect(value: SystemPartitionsGuestExpect) {
    this._expect.internalValue = value;
  }
  public resetExpect() {
    this._expect.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get expectInput() {
    return this._expect.internalValue;
  }
}
export interface SystemPartitions {
  /**
  * Memory, a multiple of the region size.
  */
  readonly memoryMb: number;
  /**
  * Least memory. Default: 256, and lowered when memory_mb needs it.
  */
  readonly minMemoryMb?: number;
  /**
  * Most memory. Default: twice memory_mb, and raised when memory_mb needs it.
  */
  readonly maxMemoryMb?: number;
  /**
  * Share of the processor pool, in steps of 0.01. Default: 0.1 for each virtual processor.
  */
  readonly processingUnits?: number;
  /**
  * Least processing units. Default: 0.1, and lowered when needed.
  */
  readonly minProcessingUnits?: number;
  /**
  * Most processing units. Default: one a processor, and raised when needed.
  */
  readonly maxProcessingUnits?: number;
  /**
  * Virtual processors. Default: the fewest that hold processing_units.
  */
  readonly virtualProcessors?: number;
  /**
  * Fewest virtual processors. Default: 1, and lowered when needed.
  */
  readonly minVirtualProcessors?: number;
  /**
  * Most virtual processors. Default: virtual_processors, and raised when needed.
  */
  readonly maxVirtualProcessors?: number;
  /**
  * Never use more than processing_units. Default: false.
  */
  readonly capped?: boolean | cdktf.IResolvable;
  /**
  * Share of spare processor time when not capped. Default: 128.
  */
  readonly weight?: number;
  /**
  * Whole processors, instead of shared ones. Default: shared processors.
  */
  readonly dedicatedProcessors?: number;
  /**
  * Fewest dedicated processors. Default: 1, and lowered when needed.
  */
  readonly minDedicatedProcessors?: number;
  /**
  * Most dedicated processors. Default: dedicated_processors, and raised when needed.
  */
  readonly maxDedicatedProcessors?: number;
  /**
  * Take memory from the machine or from its shared pool. Default: dedicated. Choices: dedicated, shared.
  */
  readonly memoryMode?: string;
  /**
  * Share of the memory pool under pressure. Default: 128.
  */
  readonly memoryWeight?: number;
  /**
  * All of its Ethernet adapters. Default: none, and left as they are.
  */
  readonly networks?: SystemPartitionsNetworks[] | cdktf.IResolvable;
  /**
  * All of its Fibre Channel adapters, by a name of your choice. Default: none, and any that were never declared stay.
  */
  readonly fibreChannel?: { [key: string]: SystemPartitionsFibreChannel } | cdktf.IResolvable;
  /**
  * Start when the machine starts. Default: false.
  */
  readonly autoStart?: boolean | cdktf.IResolvable;
  /**
  * Where firmware goes at the next start. Default: normal. Choices: normal, sms, open_firmware.
  */
  readonly bootMode?: string;
  /**
  * Power state. Default: created stopped, and left as it is. Choices: running, stopped.
  */
  readonly power?: string;
  /**
  * Partitions that start before this one and stop after it. Default: none.
  */
  readonly startAfter?: string[];
  /**
  * An earlier name: that partition is renamed in place. Default: none.
  */
  readonly renamedFrom?: string;
  /**
  * A virtual optical drive. Default: none is made, and any drive is left as it is.
  */
  readonly optical?: SystemPartitionsOptical;
  /**
  * A disc for cloud-init, with the partition's name and these files, in a drive of its own. It is made once. Default: none.
  */
  readonly firstBoot?: SystemPartitionsFirstBoot;
  /**
  * Boot it from an install server, once, when it is made. That starts it. Default: no install.
  */
  readonly networkInstall?: SystemPartitionsNetworkInstall;
  /**
  * The operating system, reached over SSH as root or with sudo -n. Default: not managed.
  */
  readonly guest?: SystemPartitionsGuest;
}

export function systemPartitionsToTerraform(struct?: SystemPartitions | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    memory_mb: cdktf.numberToTerraform(struct!.memoryMb),
    min_memory_mb: cdktf.numberToTerraform(struct!.minMemoryMb),
    max_memory_mb: cdktf.numberToTerraform(struct!.maxMemoryMb),
    processing_units: cdktf.numberToTerraform(struct!.processingUnits),
    min_processing_units: cdktf.numberToTerraform(struct!.minProcessingUnits),
    max_processing_units: cdktf.numberToTerraform(struct!.maxProcessingUnits),
    virtual_processors: cdktf.numberToTerraform(struct!.virtualProcessors),
    min_virtual_processors: cdktf.numberToTerraform(struct!.minVirtualProcessors),
    max_virtual_processors: cdktf.numberToTerraform(struct!.maxVirtualProcessors),
    capped: cdktf.booleanToTerraform(struct!.capped),
    weight: cdktf.numberToTerraform(struct!.weight),
    dedicated_processors: cdktf.numberToTerraform(struct!.dedicatedProcessors),
    min_dedicated_processors: cdktf.numberToTerraform(struct!.minDedicatedProcessors),
    max_dedicated_processors: cdktf.numberToTerraform(struct!.maxDedicatedProcessors),
    memory_mode: cdktf.stringToTerraform(struct!.memoryMode),
    memory_weight: cdktf.numberToTerraform(struct!.memoryWeight),
    networks: cdktf.listMapper(systemPartitionsNetworksToTerraform, false)(struct!.networks),
    fibre_channel: cdktf.hashMapper(systemPartitionsFibreChannelToTerraform)(struct!.fibreChannel),
    auto_start: cdktf.booleanToTerraform(struct!.autoStart),
    boot_mode: cdktf.stringToTerraform(struct!.bootMode),
    power: cdktf.stringToTerraform(struct!.power),
    start_after: cdktf.listMapper(cdktf.stringToTerraform, false)(struct!.startAfter),
    renamed_from: cdktf.stringToTerraform(struct!.renamedFrom),
    optical: systemPartitionsOpticalToTerraform(struct!.optical),
    first_boot: systemPartitionsFirstBootToTerraform(struct!.firstBoot),
    network_install: systemPartitionsNetworkInstallToTerraform(struct!.networkInstall),
    guest: systemPartitionsGuestToTerraform(struct!.guest),
  }
}


export function systemPartitionsToHclTerraform(struct?: SystemPartitions | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    memory_mb: {
      value: cdktf.numberToHclTerraform(struct!.memoryMb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    min_memory_mb: {
      value: cdktf.numberToHclTerraform(struct!.minMemoryMb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    max_memory_mb: {
      value: cdktf.numberToHclTerraform(struct!.maxMemoryMb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    processing_units: {
      value: cdktf.numberToHclTerraform(struct!.processingUnits),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    min_processing_units: {
      value: cdktf.numberToHclTerraform(struct!.minProcessingUnits),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    max_processing_units: {
      value: cdktf.numberToHclTerraform(struct!.maxProcessingUnits),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    virtual_processors: {
      value: cdktf.numberToHclTerraform(struct!.virtualProcessors),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    min_virtual_processors: {
      value: cdktf.numberToHclTerraform(struct!.minVirtualProcessors),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    max_virtual_processors: {
      value: cdktf.numberToHclTerraform(struct!.maxVirtualProcessors),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    capped: {
      value: cdktf.booleanToHclTerraform(struct!.capped),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    weight: {
      value: cdktf.numberToHclTerraform(struct!.weight),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    dedicated_processors: {
      value: cdktf.numberToHclTerraform(struct!.dedicatedProcessors),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    min_dedicated_processors: {
      value: cdktf.numberToHclTerraform(struct!.minDedicatedProcessors),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    max_dedicated_processors: {
      value: cdktf.numberToHclTerraform(struct!.maxDedicatedProcessors),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    memory_mode: {
      value: cdktf.stringToHclTerraform(struct!.memoryMode),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    memory_weight: {
      value: cdktf.numberToHclTerraform(struct!.memoryWeight),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    networks: {
      value: cdktf.listMapperHcl(systemPartitionsNetworksToHclTerraform, false)(struct!.networks),
      isBlock: true,
      type: "list",
      storageClassType: "SystemPartitionsNetworksList",
    },
    fibre_channel: {
      value: cdktf.hashMapperHcl(systemPartitionsFibreChannelToHclTerraform)(struct!.fibreChannel),
      isBlock: true,
      type: "map",
      storageClassType: "SystemPartitionsFibreChannelMap",
    },
    auto_start: {
      value: cdktf.booleanToHclTerraform(struct!.autoStart),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    boot_mode: {
      value: cdktf.stringToHclTerraform(struct!.bootMode),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    power: {
      value: cdktf.stringToHclTerraform(struct!.power),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    start_after: {
      value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(struct!.startAfter),
      isBlock: false,
      type: "list",
      storageClassType: "stringList",
    },
    renamed_from: {
      value: cdktf.stringToHclTerraform(struct!.renamedFrom),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    optical: {
      value: systemPartitionsOpticalToHclTerraform(struct!.optical),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemPartitionsOptical",
    },
    first_boot: {
      value: systemPartitionsFirstBootToHclTerraform(struct!.firstBoot),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemPartitionsFirstBoot",
    },
    network_install: {
      value: systemPartitionsNetworkInstallToHclTerraform(struct!.networkInstall),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemPartitionsNetworkInstall",
    },
    guest: {
      value: systemPartitionsGuestToHclTerraform(struct!.guest),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemPartitionsGuest",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemPartitionsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): SystemPartitions | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._memoryMb !== undefined) {
      hasAnyValues = true;
      internalValueResult.memoryMb = this._memoryMb;
    }
    if (this._minMemoryMb !== undefined) {
      hasAnyValues = true;
      internalValueResult.minMemoryMb = this._minMemoryMb;
    }
    if (this._maxMemoryMb !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxMemoryMb = this._maxMemoryMb;
    }
    if (this._processingUnits !== undefined) {
      hasAnyValues = true;
      internalValueResult.processingUnits = this._processingUnits;
    }
    if (this._minProcessingUnits !== undefined) {
      hasAnyValues = true;
      internalValueResult.minProcessingUnits = this._minProcessingUnits;
    }
    if (this._maxProcessingUnits !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxProcessingUnits = this._maxProcessingUnits;
    }
    if (this._virtualProcessors !== undefined) {
      hasAnyValues = true;
      internalValueResult.virtualProcessors = this._virtualProcessors;
    }
    if (this._minVirtualProcessors !== undefined) {
      hasAnyValues = true;
      internalValueResult.minVirtualProcessors = this._minVirtualProcessors;
    }
    if (this._maxVirtualProcessors !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxVirtualProcessors = this._maxVirtualProcessors;
    }
    if (this._capped !== undefined) {
      hasAnyValues = true;
      internalValueResult.capped = this._capped;
    }
    if (this._weight !== undefined) {
      hasAnyValues = true;
      internalValueResult.weight = this._weight;
    }
    if (this._dedicatedProcessors !== undefined) {
      hasAnyValues = true;
      internalValueResult.dedicatedProcessors = this._dedicatedProcessors;
    }
    if (this._minDedicatedProcessors !== undefined) {
      hasAnyValues = true;
      internalValueResult.minDedicatedProcessors = this._minDedicatedProcessors;
    }
    if (this._maxDedicatedProcessors !== undefined) {
      hasAnyValues = true;
      internalValueResult.maxDedicatedProcessors = this._maxDedicatedProcessors;
    }
    if (this._memoryMode !== undefined) {
      hasAnyValues = true;
      internalValueResult.memoryMode = this._memoryMode;
    }
    if (this._memoryWeight !== undefined) {
      hasAnyValues = true;
      internalValueResult.memoryWeight = this._memoryWeight;
    }
    if (this._networks?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.networks = this._networks?.internalValue;
    }
    if (this._fibreChannel?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.fibreChannel = this._fibreChannel?.internalValue;
    }
    if (this._autoStart !== undefined) {
      hasAnyValues = true;
      internalValueResult.autoStart = this._autoStart;
    }
    if (this._bootMode !== undefined) {
      hasAnyValues = true;
      internalValueResult.bootMode = this._bootMode;
    }
    if (this._power !== undefined) {
      hasAnyValues = true;
      internalValueResult.power = this._power;
    }
    if (this._startAfter !== undefined) {
      hasAnyValues = true;
      internalValueResult.startAfter = this._startAfter;
    }
    if (this._renamedFrom !== undefined) {
      hasAnyValues = true;
      internalValueResult.renamedFrom = this._renamedFrom;
    }
    if (this._optical?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.optical = this._optical?.internalValue;
    }
    if (this._firstBoot?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.firstBoot = this._firstBoot?.internalValue;
    }
    if (this._networkInstall?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.networkInstall = this._networkInstall?.internalValue;
    }
    if (this._guest?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.guest = this._guest?.internalValue;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemPartitions | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._memoryMb = undefined;
      this._minMemoryMb = undefined;
      this._maxMemoryMb = undefined;
      this._processingUnits = undefined;
      this._minProcessingUnits = undefined;
      this._maxProcessingUnits = undefined;
      this._virtualProcessors = undefined;
      this._minVirtualProcessors = undefined;
      this._maxVirtualProcessors = undefined;
      this._capped = undefined;
      this._weight = undefined;
      this._dedicatedProcessors = undefined;
      this._minDedicatedProcessors = undefined;
      this._maxDedicatedProcessors = undefined;
      this._memoryMode = undefined;
      this._memoryWeight = undefined;
      this._networks.internalValue = undefined;
      this._fibreChannel.internalValue = undefined;
      this._autoStart = undefined;
      this._bootMode = undefined;
      this._power = undefined;
      this._startAfter = undefined;
      this._renamedFrom = undefined;
      this._optical.internalValue = undefined;
      this._firstBoot.internalValue = undefined;
      this._networkInstall.internalValue = undefined;
      this._guest.internalValue = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._memoryMb = value.memoryMb;
      this._minMemoryMb = value.minMemoryMb;
      this._maxMemoryMb = value.maxMemoryMb;
      this._processingUnits = value.processingUnits;
      this._minProcessingUnits = value.minProcessingUnits;
      this._maxProcessingUnits = value.maxProcessingUnits;
      this._virtualProcessors = value.virtualProcessors;
      this._minVirtualProcessors = value.minVirtualProcessors;
      this._maxVirtualProcessors = value.maxVirtualProcessors;
      this._capped = value.capped;
      this._weight = value.weight;
      this._dedicatedProcessors = value.dedicatedProcessors;
      this._minDedicatedProcessors = value.minDedicatedProcessors;
      this._maxDedicatedProcessors = value.maxDedicatedProcessors;
      this._memoryMode = value.memoryMode;
      this._memoryWeight = value.memoryWeight;
      this._networks.internalValue = value.networks;
      this._fibreChannel.internalValue = value.fibreChannel;
      this._autoStart = value.autoStart;
      this._bootMode = value.bootMode;
      this._power = value.power;
      this._startAfter = value.startAfter;
      this._renamedFrom = value.renamedFrom;
      this._optical.internalValue = value.optical;
      this._firstBoot.internalValue = value.firstBoot;
      this._networkInstall.internalValue = value.networkInstall;
      this._guest.internalValue = value.guest;
    }
  }

  // memory_mb - computed: false, optional: false, required: true
  private _memoryMb?: number; 
  public get memoryMb() {
    return this.getNumberAttribute('memory_mb');
  }
  public set memoryMb(value: number) {
    this._memoryMb = value;
  }
  // Temporarily expose input value. Use with caution.
  public get memoryMbInput() {
    return this._memoryMb;
  }

  // min_memory_mb - computed: false, optional: true, required: false
  private _minMemoryMb?: number; 
  public get minMemoryMb() {
    return this.getNumberAttribute('min_memory_mb');
  }
  public set minMemoryMb(value: number) {
    this._minMemoryMb = value;
  }
  public resetMinMemoryMb() {
    this._minMemoryMb = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minMemoryMbInput() {
    return this._minMemoryMb;
  }

  // max_memory_mb - computed: false, optional: true, required: false
  private _maxMemoryMb?: number; 
  public get maxMemoryMb() {
    return this.getNumberAttribute('max_memory_mb');
  }
  public set maxMemoryMb(value: number) {
    this._maxMemoryMb = value;
  }
  public resetMaxMemoryMb() {
    this._maxMemoryMb = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxMemoryMbInput() {
    return this._maxMemoryMb;
  }

  // processing_units - computed: false, optional: true, required: false
  private _processingUnits?: number; 
  public get processingUnits() {
    return this.getNumberAttribute('processing_units');
  }
  public set processingUnits(value: number) {
    this._processingUnits = value;
  }
  public resetProcessingUnits() {
    this._processingUnits = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get processingUnitsInput() {
    return this._processingUnits;
  }

  // min_processing_units - computed: false, optional: true, required: false
  private _minProcessingUnits?: number; 
  public get minProcessingUnits() {
    return this.getNumberAttribute('min_processing_units');
  }
  public set minProcessingUnits(value: number) {
    this._minProcessingUnits = value;
  }
  public resetMinProcessingUnits() {
    this._minProcessingUnits = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minProcessingUnitsInput() {
    return this._minProcessingUnits;
  }

  // max_processing_units - computed: false, optional: true, required: false
  private _maxProcessingUnits?: number; 
  public get maxProcessingUnits() {
    return this.getNumberAttribute('max_processing_units');
  }
  public set maxProcessingUnits(value: number) {
    this._maxProcessingUnits = value;
  }
  public resetMaxProcessingUnits() {
    this._maxProcessingUnits = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxProcessingUnitsInput() {
    return this._maxProcessingUnits;
  }

  // virtual_processors - computed: false, optional: true, required: false
  private _virtualProcessors?: number; 
  public get virtualProcessors() {
    return this.getNumberAttribute('virtual_processors');
  }
  public set virtualProcessors(value: number) {
    this._virtualProcessors = value;
  }
  public resetVirtualProcessors() {
    this._virtualProcessors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get virtualProcessorsInput() {
    return this._virtualProcessors;
  }

  // min_virtual_processors - computed: false, optional: true, required: false
  private _minVirtualProcessors?: number; 
  public get minVirtualProcessors() {
    return this.getNumberAttribute('min_virtual_processors');
  }
  public set minVirtualProcessors(value: number) {
    this._minVirtualProcessors = value;
  }
  public resetMinVirtualProcessors() {
    this._minVirtualProcessors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minVirtualProcessorsInput() {
    return this._minVirtualProcessors;
  }

  // max_virtual_processors - computed: false, optional: true, required: false
  private _maxVirtualProcessors?: number; 
  public get maxVirtualProcessors() {
    return this.getNumberAttribute('max_virtual_processors');
  }
  public set maxVirtualProcessors(value: number) {
    this._maxVirtualProcessors = value;
  }
  public resetMaxVirtualProcessors() {
    this._maxVirtualProcessors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxVirtualProcessorsInput() {
    return this._maxVirtualProcessors;
  }

  // capped - computed: false, optional: true, required: false
  private _capped?: boolean | cdktf.IResolvable; 
  public get capped() {
    return this.getBooleanAttribute('capped');
  }
  public set capped(value: boolean | cdktf.IResolvable) {
    this._capped = value;
  }
  public resetCapped() {
    this._capped = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get cappedInput() {
    return this._capped;
  }

  // weight - computed: false, optional: true, required: false
  private _weight?: number; 
  public get weight() {
    return this.getNumberAttribute('weight');
  }
  public set weight(value: number) {
    this._weight = value;
  }
  public resetWeight() {
    this._weight = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get weightInput() {
    return this._weight;
  }

  // dedicated_processors - computed: false, optional: true, required: false
  private _dedicatedProcessors?: number; 
  public get dedicatedProcessors() {
    return this.getNumberAttribute('dedicated_processors');
  }
  public set dedicatedProcessors(value: number) {
    this._dedicatedProcessors = value;
  }
  public resetDedicatedProcessors() {
    this._dedicatedProcessors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get dedicatedProcessorsInput() {
    return this._dedicatedProcessors;
  }

  // min_dedicated_processors - computed: false, optional: true, required: false
  private _minDedicatedProcessors?: number; 
  public get minDedicatedProcessors() {
    return this.getNumberAttribute('min_dedicated_processors');
  }
  public set minDedicatedProcessors(value: number) {
    this._minDedicatedProcessors = value;
  }
  public resetMinDedicatedProcessors() {
    this._minDedicatedProcessors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get minDedicatedProcessorsInput() {
    return this._minDedicatedProcessors;
  }

  // max_dedicated_processors - computed: false, optional: true, required: false
  private _maxDedicatedProcessors?: number; 
  public get maxDedicatedProcessors() {
    return this.getNumberAttribute('max_dedicated_processors');
  }
  public set maxDedicatedProcessors(value: number) {
    this._maxDedicatedProcessors = value;
  }
  public resetMaxDedicatedProcessors() {
    this._maxDedicatedProcessors = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get maxDedicatedProcessorsInput() {
    return this._maxDedicatedProcessors;
  }

  // memory_mode - computed: false, optional: true, required: false
  private _memoryMode?: string; 
  public get memoryMode() {
    return this.getStringAttribute('memory_mode');
  }
  public set memoryMode(value: string) {
    this._memoryMode = value;
  }
  public resetMemoryMode() {
    this._memoryMode = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get memoryModeInput() {
    return this._memoryMode;
  }

  // memory_weight - computed: false, optional: true, required: false
  private _memoryWeight?: number; 
  public get memoryWeight() {
    return this.getNumberAttribute('memory_weight');
  }
  public set memoryWeight(value: number) {
    this._memoryWeight = value;
  }
  public resetMemoryWeight() {
    this._memoryWeight = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get memoryWeightInput() {
    return this._memoryWeight;
  }

  // networks - computed: false, optional: true, required: false
  private _networks = new SystemPartitionsNetworksList(this, "networks", false);
  public get networks() {
    return this._networks;
  }
  public putNetworks(value: SystemPartitionsNetworks[] | cdktf.IResolvable) {
    this._networks.internalValue = value;
  }
  public resetNetworks() {
    this._networks.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get networksInput() {
    return this._networks.internalValue;
  }

  // fibre_channel - computed: false, optional: true, required: false
  private _fibreChannel = new SystemPartitionsFibreChannelMap(this, "fibre_channel");
  public get fibreChannel() {
    return this._fibreChannel;
  }
  public putFibreChannel(value: { [key: string]: SystemPartitionsFibreChannel } | cdktf.IResolvable) {
    this._fibreChannel.internalValue = value;
  }
  public resetFibreChannel() {
    this._fibreChannel.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get fibreChannelInput() {
    return this._fibreChannel.internalValue;
  }

  // auto_start - computed: false, optional: true, required: false
  private _autoStart?: boolean | cdktf.IResolvable; 
  public get autoStart() {
    return this.getBooleanAttribute('auto_start');
  }
  public set autoStart(value: boolean | cdktf.IResolvable) {
    this._autoStart = value;
  }
  public resetAutoStart() {
    this._autoStart = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get autoStartInput() {
    return this._autoStart;
  }

  // boot_mode - computed: false, optional: true, required: false
  private _bootMode?: string; 
  public get bootMode() {
    return this.getStringAttribute('boot_mode');
  }
  public set bootMode(value: string) {
    this._bootMode = value;
  }
  public resetBootMode() {
    this._bootMode = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get bootModeInput() {
    return this._bootMode;
  }

  // power - computed: false, optional: true, required: false
  private _power?: string; 
  public get power() {
    return this.getStringAttribute('power');
  }
  public set power(value: string) {
    this._power = value;
  }
  public resetPower() {
    this._power = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get powerInput() {
    return this._power;
  }

  // start_after - computed: false, optional: true, required: false
  private _startAfter?: string[]; 
  public get startAfter() {
    return this.getListAttribute('start_after');
  }
  public set startAfter(value: string[]) {
    this._startAfter = value;
  }
  public resetStartAfter() {
    this._startAfter = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get startAfterInput() {
    return this._startAfter;
  }

  // renamed_from - computed: false, optional: true, required: false
  private _renamedFrom?: string; 
  public get renamedFrom() {
    return this.getStringAttribute('renamed_from');
  }
  public set renamedFrom(value: string) {
    this._renamedFrom = value;
  }
  public resetRenamedFrom() {
    this._renamedFrom = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get renamedFromInput() {
    return this._renamedFrom;
  }

  // optical - computed: false, optional: true, required: false
  private _optical = new SystemPartitionsOpticalOutputReference(this, "optical");
  public get optical() {
    return this._optical;
  }
  public putOptical(value: SystemPartitionsOptical) {
    this._optical.internalValue = value;
  }
  public resetOptical() {
    this._optical.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get opticalInput() {
    return this._optical.internalValue;
  }

  // first_boot - computed: false, optional: true, required: false
  private _firstBoot = new SystemPartitionsFirstBootOutputReference(this, "first_boot");
  public get firstBoot() {
    return this._firstBoot;
  }
  public putFirstBoot(value: SystemPartitionsFirstBoot) {
    this._firstBoot.internalValue = value;
  }
  public resetFirstBoot() {
    this._firstBoot.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get firstBootInput() {
    return this._firstBoot.internalValue;
  }

  // network_install - computed: false, optional: true, required: false
  private _networkInstall = new SystemPartitionsNetworkInstallOutputReference(this, "network_install");
  public get networkInstall() {
    return this._networkInstall;
  }
  public putNetworkInstall(value: SystemPartitionsNetworkInstall) {
    this._networkInstall.internalValue = value;
  }
  public resetNetworkInstall() {
    this._networkInstall.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get networkInstallInput() {
    return this._networkInstall.internalValue;
  }

  // guest - computed: false, optional: true, required: false
  private _guest = new SystemPartitionsGuestOutputReference(this, "guest");
  public get guest() {
    return this._guest;
  }
  public putGuest(value: SystemPartitionsGuest) {
    this._guest.internalValue = value;
  }
  public resetGuest() {
    this._guest.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get guestInput() {
    return this._guest.internalValue;
  }

  // id - computed: true, optional: false, required: false
  public get id() {
    return this.getNumberAttribute('id');
  }

  // mac_addresses - computed: true, optional: false, required: false
  public get macAddresses() {
    return this.getListAttribute('mac_addresses');
  }
}

export class SystemPartitionsMap extends cdktf.ComplexMap {
  public internalValue? : { [key: string]: SystemPartitions } | cdktf.IResolvable

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  constructor(protected override terraformResource: cdktf.IInterpolatingParent, protected override terraformAttribute: string) {
    super(terraformResource, terraformAttribute)
  }

  /**
  * @param key the key of the item to return
  */
  public get(key: string): SystemPartitionsOutputReference {
    return new SystemPartitionsOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface SystemVirtualDisksImage {
  /**
  * A logical volume that no running partition has. Default: one of the files.
  */
  readonly volume?: string;
  /**
  * A raw disk image on the VIOS. Default: volume or local_file.
  */
  readonly file?: string;
  /**
  * A raw disk image here, to upload. Default: volume or file.
  */
  readonly localFile?: string;
  /**
  * Checksum that the file must have. Default: an upload is only compared with its original.
  */
  readonly sha256?: string;
}

export function systemVirtualDisksImageToTerraform(struct?: SystemVirtualDisksImage | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    volume: cdktf.stringToTerraform(struct!.volume),
    file: cdktf.stringToTerraform(struct!.file),
    local_file: cdktf.stringToTerraform(struct!.localFile),
    sha256: cdktf.stringToTerraform(struct!.sha256),
  }
}


export function systemVirtualDisksImageToHclTerraform(struct?: SystemVirtualDisksImage | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    volume: {
      value: cdktf.stringToHclTerraform(struct!.volume),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    file: {
      value: cdktf.stringToHclTerraform(struct!.file),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    local_file: {
      value: cdktf.stringToHclTerraform(struct!.localFile),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    sha256: {
      value: cdktf.stringToHclTerraform(struct!.sha256),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemVirtualDisksImageOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): SystemVirtualDisksImage | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._volume !== undefined) {
      hasAnyValues = true;
      internalValueResult.volume = this._volume;
    }
    if (this._file !== undefined) {
      hasAnyValues = true;
      internalValueResult.file = this._file;
    }
    if (this._localFile !== undefined) {
      hasAnyValues = true;
      internalValueResult.localFile = this._localFile;
    }
    if (this._sha256 !== undefined) {
      hasAnyValues = true;
      internalValueResult.sha256 = this._sha256;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemVirtualDisksImage | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._volume = undefined;
      this._file = undefined;
      this._localFile = undefined;
      this._sha256 = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._volume = value.volume;
      this._file = value.file;
      this._localFile = value.localFile;
      this._sha256 = value.sha256;
    }
  }

  // volume - computed: false, optional: true, required: false
  private _volume?: string; 
  public get volume() {
    return this.getStringAttribute('volume');
  }
  public set volume(value: string) {
    this._volume = value;
  }
  public resetVolume() {
    this._volume = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get volumeInput() {
    return this._volume;
  }

  // file - computed: false, optional: true, required: false
  private _file?: string; 
  public get file() {
    return this.getStringAttribute('file');
  }
  public set file(value: string) {
    this._file = value;
  }
  public resetFile() {
    this._file = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get fileInput() {
    return this._file;
  }

  // local_file - computed: false, optional: true, required: false
  private _localFile?: string; 
  public get localFile() {
    return this.getStringAttribute('local_file');
  }
  public set localFile(value: string) {
    this._localFile = value;
  }
  public resetLocalFile() {
    this._localFile = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get localFileInput() {
    return this._localFile;
  }

  // sha256 - computed: false, optional: true, required: false
  private _sha256?: string; 
  public get sha256() {
    return this.getStringAttribute('sha256');
  }
  public set sha256(value: string) {
    this._sha256 = value;
  }
  public resetSha256() {
    this._sha256 = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get sha256Input() {
    return this._sha256;
  }
}
export interface SystemVirtualDisks {
  /**
  * Pool of the logical volume. Required with size_gb.
  */
  readonly pool?: string;
  /**
  * Size, rounded up to the allocation unit. It can only grow. Required with pool.
  */
  readonly sizeGb?: number;
  /**
  * A whole disk, instead of pool and size_gb. Default: a logical volume.
  */
  readonly physicalVolume?: string;
  /**
  * A whole disk by its unique_id, instead of physical_volume. Default: not by id.
  */
  readonly uniqueId?: string;
  /**
  * The partition that it is mapped to. Default: its mapping is kept.
  */
  readonly partition?: string;
  /**
  * Of the disks that one apply gives a partition, lower ones get lower LUNs. Default: after those, by name.
  */
  readonly order?: number;
  /**
  * What the volume is filled from, only when it is made. Default: it is blank.
  */
  readonly image?: SystemVirtualDisksImage;
  /**
  * What happens to its data once it is no longer declared. Default: retain. Choices: retain, delete.
  */
  readonly onRemove?: string;
}

export function systemVirtualDisksToTerraform(struct?: SystemVirtualDisks | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    pool: cdktf.stringToTerraform(struct!.pool),
    size_gb: cdktf.numberToTerraform(struct!.sizeGb),
    physical_volume: cdktf.stringToTerraform(struct!.physicalVolume),
    unique_id: cdktf.stringToTerraform(struct!.uniqueId),
    partition: cdktf.stringToTerraform(struct!.partition),
    order: cdktf.numberToTerraform(struct!.order),
    image: systemVirtualDisksImageToTerraform(struct!.image),
    on_remove: cdktf.stringToTerraform(struct!.onRemove),
  }
}


export function systemVirtualDisksToHclTerraform(struct?: SystemVirtualDisks | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    pool: {
      value: cdktf.stringToHclTerraform(struct!.pool),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    size_gb: {
      value: cdktf.numberToHclTerraform(struct!.sizeGb),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    physical_volume: {
      value: cdktf.stringToHclTerraform(struct!.physicalVolume),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    unique_id: {
      value: cdktf.stringToHclTerraform(struct!.uniqueId),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    partition: {
      value: cdktf.stringToHclTerraform(struct!.partition),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    order: {
      value: cdktf.numberToHclTerraform(struct!.order),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
    image: {
      value: systemVirtualDisksImageToHclTerraform(struct!.image),
      isBlock: true,
      type: "struct",
      storageClassType: "SystemVirtualDisksImage",
    },
    on_remove: {
      value: cdktf.stringToHclTerraform(struct!.onRemove),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class SystemVirtualDisksOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): SystemVirtualDisks | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._pool !== undefined) {
      hasAnyValues = true;
      internalValueResult.pool = this._pool;
    }
    if (this._sizeGb !== undefined) {
      hasAnyValues = true;
      internalValueResult.sizeGb = this._sizeGb;
    }
    if (this._physicalVolume !== undefined) {
      hasAnyValues = true;
      internalValueResult.physicalVolume = this._physicalVolume;
    }
    if (this._uniqueId !== undefined) {
      hasAnyValues = true;
      internalValueResult.uniqueId = this._uniqueId;
    }
    if (this._partition !== undefined) {
      hasAnyValues = true;
      internalValueResult.partition = this._partition;
    }
    if (this._order !== undefined) {
      hasAnyValues = true;
      internalValueResult.order = this._order;
    }
    if (this._image?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.image = this._image?.internalValue;
    }
    if (this._onRemove !== undefined) {
      hasAnyValues = true;
      internalValueResult.onRemove = this._onRemove;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: SystemVirtualDisks | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._pool = undefined;
      this._sizeGb = undefined;
      this._physicalVolume = undefined;
      this._uniqueId = undefined;
      this._partition = undefined;
      this._order = undefined;
      this._image.internalValue = undefined;
      this._onRemove = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._pool = value.pool;
      this._sizeGb = value.sizeGb;
      this._physicalVolume = value.physicalVolume;
      this._uniqueId = value.uniqueId;
      this._partition = value.partition;
      this._order = value.order;
      this._image.internalValue = value.image;
      this._onRemove = value.onRemove;
    }
  }

  // pool - computed: false, optional: true, required: false
  private _pool?: string; 
  public get pool() {
    return this.getStringAttribute('pool');
  }
  public set pool(value: string) {
    this._pool = value;
  }
  public resetPool() {
    this._pool = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get poolInput() {
    return this._pool;
  }

  // size_gb - computed: false, optional: true, required: false
  private _sizeGb?: number; 
  public get sizeGb() {
    return this.getNumberAttribute('size_gb');
  }
  public set sizeGb(value: number) {
    this._sizeGb = value;
  }
  public resetSizeGb() {
    this._sizeGb = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get sizeGbInput() {
    return this._sizeGb;
  }

  // physical_volume - computed: false, optional: true, required: false
  private _physicalVolume?: string; 
  public get physicalVolume() {
    return this.getStringAttribute('physical_volume');
  }
  public set physicalVolume(value: string) {
    this._physicalVolume = value;
  }
  public resetPhysicalVolume() {
    this._physicalVolume = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get physicalVolumeInput() {
    return this._physicalVolume;
  }

  // unique_id - computed: false, optional: true, required: false
  private _uniqueId?: string; 
  public get uniqueId() {
    return this.getStringAttribute('unique_id');
  }
  public set uniqueId(value: string) {
    this._uniqueId = value;
  }
  public resetUniqueId() {
    this._uniqueId = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get uniqueIdInput() {
    return this._uniqueId;
  }

  // partition - computed: false, optional: true, required: false
  private _partition?: string; 
  public get partition() {
    return this.getStringAttribute('partition');
  }
  public set partition(value: string) {
    this._partition = value;
  }
  public resetPartition() {
    this._partition = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get partitionInput() {
    return this._partition;
  }

  // order - computed: false, optional: true, required: false
  private _order?: number; 
  public get order() {
    return this.getNumberAttribute('order');
  }
  public set order(value: number) {
    this._order = value;
  }
  public resetOrder() {
    this._order = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get orderInput() {
    return this._order;
  }

  // image - computed: false, optional: true, required: false
  private _image = new SystemVirtualDisksImageOutputReference(this, "image");
  public get image() {
    return this._image;
  }
  public putImage(value: SystemVirtualDisksImage) {
    this._image.internalValue = value;
  }
  public resetImage() {
    this._image.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get imageInput() {
    return this._image.internalValue;
  }

  // on_remove - computed: false, optional: true, required: false
  private _onRemove?: string; 
  public get onRemove() {
    return this.getStringAttribute('on_remove');
  }
  public set onRemove(value: string) {
    this._onRemove = value;
  }
  public resetOnRemove() {
    this._onRemove = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get onRemoveInput() {
    return this._onRemove;
  }
}

export class SystemVirtualDisksMap extends cdktf.ComplexMap {
  public internalValue? : { [key: string]: SystemVirtualDisks } | cdktf.IResolvable

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  constructor(protected override terraformResource: cdktf.IInterpolatingParent, protected override terraformAttribute: string) {
    super(terraformResource, terraformAttribute)
  }

  /**
  * @param key the key of the item to return
  */
  public get(key: string): SystemVirtualDisksOutputReference {
    return new SystemVirtualDisksOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}

/**
* Represents a lparform_system
*/
export class System extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "lparform_system";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a System resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the System to import
  * @param importFromId The id of the existing System that should be imported.
  * @param provider? Optional instance of the provider where the System to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "lparform_system", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new lparform_system Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options SystemConfig = {}
  */
  public constructor(scope: Construct, id: string, config: SystemConfig = {}) {
    super(scope, id, {
      terraformResourceType: 'lparform_system',
      terraformGeneratorMetadata: {
        providerName: 'lparform',
        providerVersion: '0.1.0'
      },
      provider: config.provider,
      dependsOn: config.dependsOn,
      count: config.count,
      lifecycle: config.lifecycle,
      provisioners: config.provisioners,
      connection: config.connection,
      forEach: config.forEach
    });
    this._name = config.name;
    this._ivm.internalValue = config.ivm;
    this._blade.internalValue = config.blade;
    this._guest.internalValue = config.guest;
    this._allow = config.allow;
    this._firmware.internalValue = config.firmware;
    this._vios.internalValue = config.vios;
    this._memoryPool.internalValue = config.memoryPool;
    this._mediaLibrary.internalValue = config.mediaLibrary;
    this._storagePools.internalValue = config.storagePools;
    this._seaBridges.internalValue = config.seaBridges;
    this._partitions.internalValue = config.partitions;
    this._virtualDisks.internalValue = config.virtualDisks;
  }

  // ==========
  // ATTRIBUTES
  // ==========

  // name - computed: false, optional: true, required: false
  private _name?: string; 
  public get name() {
    return this.getStringAttribute('name');
  }
  public set name(value: string) {
    this._name = value;
  }
  public resetName() {
    this._name = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get nameInput() {
    return this._name;
  }

  // ivm - computed: false, optional: true, required: false
  private _ivm = new SystemIvmOutputReference(this, "ivm");
  public get ivm() {
    return this._ivm;
  }
  public putIvm(value: SystemIvm) {
    this._ivm.internalValue = value;
  }
  public resetIvm() {
    this._ivm.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get ivmInput() {
    return this._ivm.internalValue;
  }

  // blade - computed: false, optional: true, required: false
  private _blade = new SystemBladeOutputReference(this, "blade");
  public get blade() {
    return this._blade;
  }
  public putBlade(value: SystemBlade) {
    this._blade.internalValue = value;
  }
  public resetBlade() {
    this._blade.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get bladeInput() {
    return this._blade.internalValue;
  }

  // guest - computed: false, optional: true, required: false
  private _guest = new SystemGuestOutputReference(this, "guest");
  public get guest() {
    return this._guest;
  }
  public putGuest(value: SystemGuest) {
    this._guest.internalValue = value;
  }
  public resetGuest() {
    this._guest.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get guestInput() {
    return this._guest.internalValue;
  }

  // allow - computed: false, optional: true, required: false
  private _allow?: string[]; 
  public get allow() {
    return this.getListAttribute('allow');
  }
  public set allow(value: string[]) {
    this._allow = value;
  }
  public resetAllow() {
    this._allow = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get allowInput() {
    return this._allow;
  }

  // firmware - computed: false, optional: true, required: false
  private _firmware = new SystemFirmwareOutputReference(this, "firmware");
  public get firmware() {
    return this._firmware;
  }
  public putFirmware(value: SystemFirmware) {
    this._firmware.internalValue = value;
  }
  public resetFirmware() {
    this._firmware.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get firmwareInput() {
    return this._firmware.internalValue;
  }

  // vios - computed: false, optional: true, required: false
  private _vios = new SystemViosOutputReference(this, "vios");
  public get vios() {
    return this._vios;
  }
  public putVios(value: SystemVios) {
    this._vios.internalValue = value;
  }
  public resetVios() {
    this._vios.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get viosInput() {
    return this._vios.internalValue;
  }

  // memory_pool - computed: false, optional: true, required: false
  private _memoryPool = new SystemMemoryPoolOutputReference(this, "memory_pool");
  public get memoryPool() {
    return this._memoryPool;
  }
  public putMemoryPool(value: SystemMemoryPool) {
    this._memoryPool.internalValue = value;
  }
  public resetMemoryPool() {
    this._memoryPool.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get memoryPoolInput() {
    return this._memoryPool.internalValue;
  }

  // media_library - computed: false, optional: true, required: false
  private _mediaLibrary = new SystemMediaLibraryOutputReference(this, "media_library");
  public get mediaLibrary() {
    return this._mediaLibrary;
  }
  public putMediaLibrary(value: SystemMediaLibrary) {
    this._mediaLibrary.internalValue = value;
  }
  public resetMediaLibrary() {
    this._mediaLibrary.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get mediaLibraryInput() {
    return this._mediaLibrary.internalValue;
  }

  // storage_pools - computed: false, optional: true, required: false
  private _storagePools = new SystemStoragePoolsMap(this, "storage_pools");
  public get storagePools() {
    return this._storagePools;
  }
  public putStoragePools(value: { [key: string]: SystemStoragePools } | cdktf.IResolvable) {
    this._storagePools.internalValue = value;
  }
  public resetStoragePools() {
    this._storagePools.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get storagePoolsInput() {
    return this._storagePools.internalValue;
  }

  // sea_bridges - computed: false, optional: true, required: false
  private _seaBridges = new SystemSeaBridgesMap(this, "sea_bridges");
  public get seaBridges() {
    return this._seaBridges;
  }
  public putSeaBridges(value: { [key: string]: SystemSeaBridges } | cdktf.IResolvable) {
    this._seaBridges.internalValue = value;
  }
  public resetSeaBridges() {
    this._seaBridges.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get seaBridgesInput() {
    return this._seaBridges.internalValue;
  }

  // partitions - computed: false, optional: true, required: false
  private _partitions = new SystemPartitionsMap(this, "partitions");
  public get partitions() {
    return this._partitions;
  }
  public putPartitions(value: { [key: string]: SystemPartitions } | cdktf.IResolvable) {
    this._partitions.internalValue = value;
  }
  public resetPartitions() {
    this._partitions.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get partitionsInput() {
    return this._partitions.internalValue;
  }

  // virtual_disks - computed: false, optional: true, required: false
  private _virtualDisks = new SystemVirtualDisksMap(this, "virtual_disks");
  public get virtualDisks() {
    return this._virtualDisks;
  }
  public putVirtualDisks(value: { [key: string]: SystemVirtualDisks } | cdktf.IResolvable) {
    this._virtualDisks.internalValue = value;
  }
  public resetVirtualDisks() {
    this._virtualDisks.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get virtualDisksInput() {
    return this._virtualDisks.internalValue;
  }

  // steps - computed: true, optional: false, required: false
  public get steps() {
    return this.getListAttribute('steps');
  }

  // hazards - computed: true, optional: false, required: false
  public get hazards() {
    return this.getListAttribute('hazards');
  }

  // fingerprint - computed: true, optional: false, required: false
  public get fingerprint() {
    return this.getStringAttribute('fingerprint');
  }

  // serial_number - computed: true, optional: false, required: false
  public get serialNumber() {
    return this.getStringAttribute('serial_number');
  }

  // identities - computed: true, optional: false, required: false
  private _identities = new cdktf.StringMap(this, "identities");
  public get identities() {
    return this._identities;
  }

  // =========
  // SYNTHESIS
  // =========

  protected override synthesizeAttributes(): { [name: string]: any } {
    return {
      name: cdktf.stringToTerraform(this._name),
      ivm: systemIvmToTerraform(this._ivm.internalValue),
      blade: systemBladeToTerraform(this._blade.internalValue),
      guest: systemGuestToTerraform(this._guest.internalValue),
      allow: cdktf.listMapper(cdktf.stringToTerraform, false)(this._allow),
      firmware: systemFirmwareToTerraform(this._firmware.internalValue),
      vios: systemViosToTerraform(this._vios.internalValue),
      memory_pool: systemMemoryPoolToTerraform(this._memoryPool.internalValue),
      media_library: systemMediaLibraryToTerraform(this._mediaLibrary.internalValue),
      storage_pools: cdktf.hashMapper(systemStoragePoolsToTerraform)(this._storagePools.internalValue),
      sea_bridges: cdktf.hashMapper(systemSeaBridgesToTerraform)(this._seaBridges.internalValue),
      partitions: cdktf.hashMapper(systemPartitionsToTerraform)(this._partitions.internalValue),
      virtual_disks: cdktf.hashMapper(systemVirtualDisksToTerraform)(this._virtualDisks.internalValue),
    };
  }

  protected override synthesizeHclAttributes(): { [name: string]: any } {
    const attrs = {
      name: {
        value: cdktf.stringToHclTerraform(this._name),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
      ivm: {
        value: systemIvmToHclTerraform(this._ivm.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "SystemIvm",
      },
      blade: {
        value: systemBladeToHclTerraform(this._blade.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "SystemBlade",
      },
      guest: {
        value: systemGuestToHclTerraform(this._guest.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "SystemGuest",
      },
      allow: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._allow),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      firmware: {
        value: systemFirmwareToHclTerraform(this._firmware.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "SystemFirmware",
      },
      vios: {
        value: systemViosToHclTerraform(this._vios.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "SystemVios",
      },
      memory_pool: {
        value: systemMemoryPoolToHclTerraform(this._memoryPool.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "SystemMemoryPool",
      },
      media_library: {
        value: systemMediaLibraryToHclTerraform(this._mediaLibrary.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "SystemMediaLibrary",
      },
      storage_pools: {
        value: cdktf.hashMapperHcl(systemStoragePoolsToHclTerraform)(this._storagePools.internalValue),
        isBlock: true,
        type: "map",
        storageClassType: "SystemStoragePoolsMap",
      },
      sea_bridges: {
        value: cdktf.hashMapperHcl(systemSeaBridgesToHclTerraform)(this._seaBridges.internalValue),
        isBlock: true,
        type: "map",
        storageClassType: "SystemSeaBridgesMap",
      },
      partitions: {
        value: cdktf.hashMapperHcl(systemPartitionsToHclTerraform)(this._partitions.internalValue),
        isBlock: true,
        type: "map",
        storageClassType: "SystemPartitionsMap",
      },
      virtual_disks: {
        value: cdktf.hashMapperHcl(systemVirtualDisksToHclTerraform)(this._virtualDisks.internalValue),
        isBlock: true,
        type: "map",
        storageClassType: "SystemVirtualDisksMap",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
