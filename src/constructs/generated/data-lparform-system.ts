// Generated from the spec by "npm run generate". Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface DataLparformSystemConfig extends cdktf.TerraformMetaArguments {
  /**
  * A name for messages. Default: the host.
  */
  readonly name?: string;
  /**
  * How to reach the Integrated Virtualization Manager. Default: it is not read.
  */
  readonly ivm?: DataLparformSystemIvm;
  /**
  * The blade, as its management module sees it. Default: it is not read.
  */
  readonly blade?: DataLparformSystemBlade;
  /**
  * The one operating system of a blade with no VIOS. Default: none.
  */
  readonly guest?: DataLparformSystemGuest;
  /**
  * Partitions to read facts from, by name. Default: none.
  */
  readonly guests?: { [key: string]: DataLparformSystemGuests } | cdktf.IResolvable;
}
export interface DataLparformSystemIvmJump {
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

export function dataLparformSystemIvmJumpToTerraform(struct?: DataLparformSystemIvmJump | cdktf.IResolvable): any {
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


export function dataLparformSystemIvmJumpToHclTerraform(struct?: DataLparformSystemIvmJump | cdktf.IResolvable): any {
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

export class DataLparformSystemIvmJumpOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemIvmJump | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformSystemIvmJump | cdktf.IResolvable | undefined) {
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
export interface DataLparformSystemIvmTimeouts {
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

export function dataLparformSystemIvmTimeoutsToTerraform(struct?: DataLparformSystemIvmTimeouts | cdktf.IResolvable): any {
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


export function dataLparformSystemIvmTimeoutsToHclTerraform(struct?: DataLparformSystemIvmTimeouts | cdktf.IResolvable): any {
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

export class DataLparformSystemIvmTimeoutsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemIvmTimeouts | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformSystemIvmTimeouts | cdktf.IResolvable | undefined) {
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
export interface DataLparformSystemIvm {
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
  readonly jump?: DataLparformSystemIvmJump;
  /**
  * How long to wait for the device. Default: see each field.
  */
  readonly timeouts?: DataLparformSystemIvmTimeouts;
}

export function dataLparformSystemIvmToTerraform(struct?: DataLparformSystemIvm | cdktf.IResolvable): any {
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
    jump: dataLparformSystemIvmJumpToTerraform(struct!.jump),
    timeouts: dataLparformSystemIvmTimeoutsToTerraform(struct!.timeouts),
  }
}


export function dataLparformSystemIvmToHclTerraform(struct?: DataLparformSystemIvm | cdktf.IResolvable): any {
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
      value: dataLparformSystemIvmJumpToHclTerraform(struct!.jump),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformSystemIvmJump",
    },
    timeouts: {
      value: dataLparformSystemIvmTimeoutsToHclTerraform(struct!.timeouts),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformSystemIvmTimeouts",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class DataLparformSystemIvmOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemIvm | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformSystemIvm | cdktf.IResolvable | undefined) {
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
  private _jump = new DataLparformSystemIvmJumpOutputReference(this, "jump");
  public get jump() {
    return this._jump;
  }
  public putJump(value: DataLparformSystemIvmJump) {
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
  private _timeouts = new DataLparformSystemIvmTimeoutsOutputReference(this, "timeouts");
  public get timeouts() {
    return this._timeouts;
  }
  public putTimeouts(value: DataLparformSystemIvmTimeouts) {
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
export interface DataLparformSystemBladeAmmJump {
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

export function dataLparformSystemBladeAmmJumpToTerraform(struct?: DataLparformSystemBladeAmmJump | cdktf.IResolvable): any {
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


export function dataLparformSystemBladeAmmJumpToHclTerraform(struct?: DataLparformSystemBladeAmmJump | cdktf.IResolvable): any {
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

export class DataLparformSystemBladeAmmJumpOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemBladeAmmJump | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformSystemBladeAmmJump | cdktf.IResolvable | undefined) {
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
export interface DataLparformSystemBladeAmmTimeouts {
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

export function dataLparformSystemBladeAmmTimeoutsToTerraform(struct?: DataLparformSystemBladeAmmTimeouts | cdktf.IResolvable): any {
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


export function dataLparformSystemBladeAmmTimeoutsToHclTerraform(struct?: DataLparformSystemBladeAmmTimeouts | cdktf.IResolvable): any {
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

export class DataLparformSystemBladeAmmTimeoutsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemBladeAmmTimeouts | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformSystemBladeAmmTimeouts | cdktf.IResolvable | undefined) {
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
export interface DataLparformSystemBladeAmm {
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
  readonly jump?: DataLparformSystemBladeAmmJump;
  /**
  * How long to wait for the device. Default: see each field.
  */
  readonly timeouts?: DataLparformSystemBladeAmmTimeouts;
}

export function dataLparformSystemBladeAmmToTerraform(struct?: DataLparformSystemBladeAmm | cdktf.IResolvable): any {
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
    jump: dataLparformSystemBladeAmmJumpToTerraform(struct!.jump),
    timeouts: dataLparformSystemBladeAmmTimeoutsToTerraform(struct!.timeouts),
  }
}


export function dataLparformSystemBladeAmmToHclTerraform(struct?: DataLparformSystemBladeAmm | cdktf.IResolvable): any {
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
      value: dataLparformSystemBladeAmmJumpToHclTerraform(struct!.jump),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformSystemBladeAmmJump",
    },
    timeouts: {
      value: dataLparformSystemBladeAmmTimeoutsToHclTerraform(struct!.timeouts),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformSystemBladeAmmTimeouts",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class DataLparformSystemBladeAmmOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemBladeAmm | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformSystemBladeAmm | cdktf.IResolvable | undefined) {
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
  private _jump = new DataLparformSystemBladeAmmJumpOutputReference(this, "jump");
  public get jump() {
    return this._jump;
  }
  public putJump(value: DataLparformSystemBladeAmmJump) {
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
  private _timeouts = new DataLparformSystemBladeAmmTimeoutsOutputReference(this, "timeouts");
  public get timeouts() {
    return this._timeouts;
  }
  public putTimeouts(value: DataLparformSystemBladeAmmTimeouts) {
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
export interface DataLparformSystemBlade {
  /**
  * How to reach the management module.
  */
  readonly amm: DataLparformSystemBladeAmm;
  /**
  * Bay; the lowest one of a wide blade.
  */
  readonly bay: number;
}

export function dataLparformSystemBladeToTerraform(struct?: DataLparformSystemBlade | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    amm: dataLparformSystemBladeAmmToTerraform(struct!.amm),
    bay: cdktf.numberToTerraform(struct!.bay),
  }
}


export function dataLparformSystemBladeToHclTerraform(struct?: DataLparformSystemBlade | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    amm: {
      value: dataLparformSystemBladeAmmToHclTerraform(struct!.amm),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformSystemBladeAmm",
    },
    bay: {
      value: cdktf.numberToHclTerraform(struct!.bay),
      isBlock: false,
      type: "simple",
      storageClassType: "number",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class DataLparformSystemBladeOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemBlade | cdktf.IResolvable | undefined {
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
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataLparformSystemBlade | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._amm.internalValue = undefined;
      this._bay = undefined;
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
    }
  }

  // amm - computed: false, optional: false, required: true
  private _amm = new DataLparformSystemBladeAmmOutputReference(this, "amm");
  public get amm() {
    return this._amm;
  }
  public putAmm(value: DataLparformSystemBladeAmm) {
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
}
export interface DataLparformSystemGuestSshJump {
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

export function dataLparformSystemGuestSshJumpToTerraform(struct?: DataLparformSystemGuestSshJump | cdktf.IResolvable): any {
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


export function dataLparformSystemGuestSshJumpToHclTerraform(struct?: DataLparformSystemGuestSshJump | cdktf.IResolvable): any {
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

export class DataLparformSystemGuestSshJumpOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemGuestSshJump | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformSystemGuestSshJump | cdktf.IResolvable | undefined) {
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
export interface DataLparformSystemGuestSshTimeouts {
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

export function dataLparformSystemGuestSshTimeoutsToTerraform(struct?: DataLparformSystemGuestSshTimeouts | cdktf.IResolvable): any {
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


export function dataLparformSystemGuestSshTimeoutsToHclTerraform(struct?: DataLparformSystemGuestSshTimeouts | cdktf.IResolvable): any {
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

export class DataLparformSystemGuestSshTimeoutsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemGuestSshTimeouts | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformSystemGuestSshTimeouts | cdktf.IResolvable | undefined) {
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
export interface DataLparformSystemGuestSsh {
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
  readonly jump?: DataLparformSystemGuestSshJump;
  /**
  * How long to wait for the device. Default: see each field.
  */
  readonly timeouts?: DataLparformSystemGuestSshTimeouts;
}

export function dataLparformSystemGuestSshToTerraform(struct?: DataLparformSystemGuestSsh | cdktf.IResolvable): any {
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
    jump: dataLparformSystemGuestSshJumpToTerraform(struct!.jump),
    timeouts: dataLparformSystemGuestSshTimeoutsToTerraform(struct!.timeouts),
  }
}


export function dataLparformSystemGuestSshToHclTerraform(struct?: DataLparformSystemGuestSsh | cdktf.IResolvable): any {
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
      value: dataLparformSystemGuestSshJumpToHclTerraform(struct!.jump),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformSystemGuestSshJump",
    },
    timeouts: {
      value: dataLparformSystemGuestSshTimeoutsToHclTerraform(struct!.timeouts),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformSystemGuestSshTimeouts",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class DataLparformSystemGuestSshOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemGuestSsh | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformSystemGuestSsh | cdktf.IResolvable | undefined) {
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
  private _jump = new DataLparformSystemGuestSshJumpOutputReference(this, "jump");
  public get jump() {
    return this._jump;
  }
  public putJump(value: DataLparformSystemGuestSshJump) {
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
  private _timeouts = new DataLparformSystemGuestSshTimeoutsOutputReference(this, "timeouts");
  public get timeouts() {
    return this._timeouts;
  }
  public putTimeouts(value: DataLparformSystemGuestSshTimeouts) {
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
export interface DataLparformSystemGuest {
  /**
  * How to reach the operating system.
  */
  readonly ssh: DataLparformSystemGuestSsh;
}

export function dataLparformSystemGuestToTerraform(struct?: DataLparformSystemGuest | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    ssh: dataLparformSystemGuestSshToTerraform(struct!.ssh),
  }
}


export function dataLparformSystemGuestToHclTerraform(struct?: DataLparformSystemGuest | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    ssh: {
      value: dataLparformSystemGuestSshToHclTerraform(struct!.ssh),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformSystemGuestSsh",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class DataLparformSystemGuestOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemGuest | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._ssh?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.ssh = this._ssh?.internalValue;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataLparformSystemGuest | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._ssh.internalValue = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._ssh.internalValue = value.ssh;
    }
  }

  // ssh - computed: false, optional: false, required: true
  private _ssh = new DataLparformSystemGuestSshOutputReference(this, "ssh");
  public get ssh() {
    return this._ssh;
  }
  public putSsh(value: DataLparformSystemGuestSsh) {
    this._ssh.internalValue = value;
  }
  // Temporarily expose input value. Use with caution.
  public get sshInput() {
    return this._ssh.internalValue;
  }
}
export interface DataLparformSystemGuestsSshJump {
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

export function dataLparformSystemGuestsSshJumpToTerraform(struct?: DataLparformSystemGuestsSshJump | cdktf.IResolvable): any {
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


export function dataLparformSystemGuestsSshJumpToHclTerraform(struct?: DataLparformSystemGuestsSshJump | cdktf.IResolvable): any {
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

export class DataLparformSystemGuestsSshJumpOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemGuestsSshJump | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformSystemGuestsSshJump | cdktf.IResolvable | undefined) {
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
export interface DataLparformSystemGuestsSshTimeouts {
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

export function dataLparformSystemGuestsSshTimeoutsToTerraform(struct?: DataLparformSystemGuestsSshTimeouts | cdktf.IResolvable): any {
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


export function dataLparformSystemGuestsSshTimeoutsToHclTerraform(struct?: DataLparformSystemGuestsSshTimeouts | cdktf.IResolvable): any {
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

export class DataLparformSystemGuestsSshTimeoutsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemGuestsSshTimeouts | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformSystemGuestsSshTimeouts | cdktf.IResolvable | undefined) {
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
export interface DataLparformSystemGuestsSsh {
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
  readonly jump?: DataLparformSystemGuestsSshJump;
  /**
  * How long to wait for the device. Default: see each field.
  */
  readonly timeouts?: DataLparformSystemGuestsSshTimeouts;
}

export function dataLparformSystemGuestsSshToTerraform(struct?: DataLparformSystemGuestsSsh | cdktf.IResolvable): any {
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
    jump: dataLparformSystemGuestsSshJumpToTerraform(struct!.jump),
    timeouts: dataLparformSystemGuestsSshTimeoutsToTerraform(struct!.timeouts),
  }
}


export function dataLparformSystemGuestsSshToHclTerraform(struct?: DataLparformSystemGuestsSsh | cdktf.IResolvable): any {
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
      value: dataLparformSystemGuestsSshJumpToHclTerraform(struct!.jump),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformSystemGuestsSshJump",
    },
    timeouts: {
      value: dataLparformSystemGuestsSshTimeoutsToHclTerraform(struct!.timeouts),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformSystemGuestsSshTimeouts",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class DataLparformSystemGuestsSshOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformSystemGuestsSsh | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformSystemGuestsSsh | cdktf.IResolvable | undefined) {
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
  private _jump = new DataLparformSystemGuestsSshJumpOutputReference(this, "jump");
  public get jump() {
    return this._jump;
  }
  public putJump(value: DataLparformSystemGuestsSshJump) {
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
  private _timeouts = new DataLparformSystemGuestsSshTimeoutsOutputReference(this, "timeouts");
  public get timeouts() {
    return this._timeouts;
  }
  public putTimeouts(value: DataLparformSystemGuestsSshTimeouts) {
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
export interface DataLparformSystemGuests {
  /**
  * How to reach the operating system.
  */
  readonly ssh: DataLparformSystemGuestsSsh;
}

export function dataLparformSystemGuestsToTerraform(struct?: DataLparformSystemGuests | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    ssh: dataLparformSystemGuestsSshToTerraform(struct!.ssh),
  }
}


export function dataLparformSystemGuestsToHclTerraform(struct?: DataLparformSystemGuests | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    ssh: {
      value: dataLparformSystemGuestsSshToHclTerraform(struct!.ssh),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformSystemGuestsSsh",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class DataLparformSystemGuestsOutputReference extends cdktf.ComplexObject {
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

  public get internalValue(): DataLparformSystemGuests | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._ssh?.internalValue !== undefined) {
      hasAnyValues = true;
      internalValueResult.ssh = this._ssh?.internalValue;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataLparformSystemGuests | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._ssh.internalValue = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._ssh.internalValue = value.ssh;
    }
  }

  // ssh - computed: false, optional: false, required: true
  private _ssh = new DataLparformSystemGuestsSshOutputReference(this, "ssh");
  public get ssh() {
    return this._ssh;
  }
  public putSsh(value: DataLparformSystemGuestsSsh) {
    this._ssh.internalValue = value;
  }
  // Temporarily expose input value. Use with caution.
  public get sshInput() {
    return this._ssh.internalValue;
  }
}

export class DataLparformSystemGuestsMap extends cdktf.ComplexMap {
  public internalValue? : { [key: string]: DataLparformSystemGuests } | cdktf.IResolvable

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
  public get(key: string): DataLparformSystemGuestsOutputReference {
    return new DataLparformSystemGuestsOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface DataLparformSystemPartitions {
}

export function dataLparformSystemPartitionsToTerraform(struct?: DataLparformSystemPartitions): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
  }
}


export function dataLparformSystemPartitionsToHclTerraform(struct?: DataLparformSystemPartitions): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
  };
  return attrs;
}

export class DataLparformSystemPartitionsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): DataLparformSystemPartitions | undefined {
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataLparformSystemPartitions | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
    }
  }

  // id - computed: true, optional: false, required: false
  public get id() {
    return this.getNumberAttribute('id');
  }

  // vios - computed: true, optional: false, required: false
  public get vios() {
    return this.getBooleanAttribute('vios');
  }

  // state - computed: true, optional: false, required: false
  public get state() {
    return this.getStringAttribute('state');
  }

  // memory_mb - computed: true, optional: false, required: false
  public get memoryMb() {
    return this.getNumberAttribute('memory_mb');
  }

  // processing_units - computed: true, optional: false, required: false
  public get processingUnits() {
    return this.getNumberAttribute('processing_units');
  }

  // processors - computed: true, optional: false, required: false
  public get processors() {
    return this.getNumberAttribute('processors');
  }

  // mac_addresses - computed: true, optional: false, required: false
  public get macAddresses() {
    return this.getListAttribute('mac_addresses');
  }

  // wwpns - computed: true, optional: false, required: false
  public get wwpns() {
    return this.getListAttribute('wwpns');
  }

  // facts - computed: true, optional: false, required: false
  public get facts() {
    return this.getStringAttribute('facts');
  }
}

export class DataLparformSystemPartitionsMap extends cdktf.ComplexMap {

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
  public get(key: string): DataLparformSystemPartitionsOutputReference {
    return new DataLparformSystemPartitionsOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface DataLparformSystemStoragePools {
}

export function dataLparformSystemStoragePoolsToTerraform(struct?: DataLparformSystemStoragePools): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
  }
}


export function dataLparformSystemStoragePoolsToHclTerraform(struct?: DataLparformSystemStoragePools): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
  };
  return attrs;
}

export class DataLparformSystemStoragePoolsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): DataLparformSystemStoragePools | undefined {
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataLparformSystemStoragePools | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
    }
  }

  // size_gb - computed: true, optional: false, required: false
  public get sizeGb() {
    return this.getNumberAttribute('size_gb');
  }

  // free_gb - computed: true, optional: false, required: false
  public get freeGb() {
    return this.getNumberAttribute('free_gb');
  }

  // mirrored - computed: true, optional: false, required: false
  public get mirrored() {
    return this.getBooleanAttribute('mirrored');
  }
}

export class DataLparformSystemStoragePoolsMap extends cdktf.ComplexMap {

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
  public get(key: string): DataLparformSystemStoragePoolsOutputReference {
    return new DataLparformSystemStoragePoolsOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface DataLparformSystemPhysicalVolumes {
}

export function dataLparformSystemPhysicalVolumesToTerraform(struct?: DataLparformSystemPhysicalVolumes): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
  }
}


export function dataLparformSystemPhysicalVolumesToHclTerraform(struct?: DataLparformSystemPhysicalVolumes): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
  };
  return attrs;
}

export class DataLparformSystemPhysicalVolumesOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): DataLparformSystemPhysicalVolumes | undefined {
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataLparformSystemPhysicalVolumes | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
    }
  }

  // size_gb - computed: true, optional: false, required: false
  public get sizeGb() {
    return this.getNumberAttribute('size_gb');
  }

  // pool - computed: true, optional: false, required: false
  public get pool() {
    return this.getStringAttribute('pool');
  }

  // unique_id - computed: true, optional: false, required: false
  public get uniqueId() {
    return this.getStringAttribute('unique_id');
  }

  // raid_level - computed: true, optional: false, required: false
  public get raidLevel() {
    return this.getStringAttribute('raid_level');
  }

  // partition - computed: true, optional: false, required: false
  public get partition() {
    return this.getStringAttribute('partition');
  }
}

export class DataLparformSystemPhysicalVolumesMap extends cdktf.ComplexMap {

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
  public get(key: string): DataLparformSystemPhysicalVolumesOutputReference {
    return new DataLparformSystemPhysicalVolumesOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface DataLparformSystemVirtualDisks {
}

export function dataLparformSystemVirtualDisksToTerraform(struct?: DataLparformSystemVirtualDisks): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
  }
}


export function dataLparformSystemVirtualDisksToHclTerraform(struct?: DataLparformSystemVirtualDisks): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
  };
  return attrs;
}

export class DataLparformSystemVirtualDisksOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): DataLparformSystemVirtualDisks | undefined {
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataLparformSystemVirtualDisks | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
    }
  }

  // size_gb - computed: true, optional: false, required: false
  public get sizeGb() {
    return this.getNumberAttribute('size_gb');
  }

  // pool - computed: true, optional: false, required: false
  public get pool() {
    return this.getStringAttribute('pool');
  }

  // partition - computed: true, optional: false, required: false
  public get partition() {
    return this.getStringAttribute('partition');
  }
}

export class DataLparformSystemVirtualDisksMap extends cdktf.ComplexMap {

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
  public get(key: string): DataLparformSystemVirtualDisksOutputReference {
    return new DataLparformSystemVirtualDisksOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface DataLparformSystemFibreChannelPorts {
}

export function dataLparformSystemFibreChannelPortsToTerraform(struct?: DataLparformSystemFibreChannelPorts): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
  }
}


export function dataLparformSystemFibreChannelPortsToHclTerraform(struct?: DataLparformSystemFibreChannelPorts): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
  };
  return attrs;
}

export class DataLparformSystemFibreChannelPortsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): DataLparformSystemFibreChannelPorts | undefined {
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataLparformSystemFibreChannelPorts | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
    }
  }

  // wwpn - computed: true, optional: false, required: false
  public get wwpn() {
    return this.getStringAttribute('wwpn');
  }

  // npiv - computed: true, optional: false, required: false
  public get npiv() {
    return this.getBooleanAttribute('npiv');
  }
}

export class DataLparformSystemFibreChannelPortsMap extends cdktf.ComplexMap {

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
  public get(key: string): DataLparformSystemFibreChannelPortsOutputReference {
    return new DataLparformSystemFibreChannelPortsOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface DataLparformSystemSeaBridges {
}

export function dataLparformSystemSeaBridgesToTerraform(struct?: DataLparformSystemSeaBridges): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
  }
}


export function dataLparformSystemSeaBridgesToHclTerraform(struct?: DataLparformSystemSeaBridges): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
  };
  return attrs;
}

export class DataLparformSystemSeaBridgesOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): DataLparformSystemSeaBridges | undefined {
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataLparformSystemSeaBridges | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
    }
  }

  // adapter - computed: true, optional: false, required: false
  public get adapter() {
    return this.getStringAttribute('adapter');
  }

  // vlan - computed: true, optional: false, required: false
  public get vlan() {
    return this.getNumberAttribute('vlan');
  }
}

export class DataLparformSystemSeaBridgesMap extends cdktf.ComplexMap {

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
  public get(key: string): DataLparformSystemSeaBridgesOutputReference {
    return new DataLparformSystemSeaBridgesOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}

/**
* Represents a lparform_system
*/
export class DataLparformSystem extends cdktf.TerraformDataSource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "lparform_system";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a DataLparformSystem resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the DataLparformSystem to import
  * @param importFromId The id of the existing DataLparformSystem that should be imported.
  * @param provider? Optional instance of the provider where the DataLparformSystem to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "lparform_system", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new lparform_system Data Source
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options DataLparformSystemConfig = {}
  */
  public constructor(scope: Construct, id: string, config: DataLparformSystemConfig = {}) {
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
    this._guests.internalValue = config.guests;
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
  private _ivm = new DataLparformSystemIvmOutputReference(this, "ivm");
  public get ivm() {
    return this._ivm;
  }
  public putIvm(value: DataLparformSystemIvm) {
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
  private _blade = new DataLparformSystemBladeOutputReference(this, "blade");
  public get blade() {
    return this._blade;
  }
  public putBlade(value: DataLparformSystemBlade) {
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
  private _guest = new DataLparformSystemGuestOutputReference(this, "guest");
  public get guest() {
    return this._guest;
  }
  public putGuest(value: DataLparformSystemGuest) {
    this._guest.internalValue = value;
  }
  public resetGuest() {
    this._guest.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get guestInput() {
    return this._guest.internalValue;
  }

  // guests - computed: false, optional: true, required: false
  private _guests = new DataLparformSystemGuestsMap(this, "guests");
  public get guests() {
    return this._guests;
  }
  public putGuests(value: { [key: string]: DataLparformSystemGuests } | cdktf.IResolvable) {
    this._guests.internalValue = value;
  }
  public resetGuests() {
    this._guests.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get guestsInput() {
    return this._guests.internalValue;
  }

  // serial_number - computed: true, optional: false, required: false
  public get serialNumber() {
    return this.getStringAttribute('serial_number');
  }

  // model - computed: true, optional: false, required: false
  public get model() {
    return this.getStringAttribute('model');
  }

  // power - computed: true, optional: false, required: false
  public get power() {
    return this.getStringAttribute('power');
  }

  // firmware_level - computed: true, optional: false, required: false
  public get firmwareLevel() {
    return this.getStringAttribute('firmware_level');
  }

  // temporary_firmware_level - computed: true, optional: false, required: false
  public get temporaryFirmwareLevel() {
    return this.getStringAttribute('temporary_firmware_level');
  }

  // permanent_firmware_level - computed: true, optional: false, required: false
  public get permanentFirmwareLevel() {
    return this.getStringAttribute('permanent_firmware_level');
  }

  // vios_level - computed: true, optional: false, required: false
  public get viosLevel() {
    return this.getStringAttribute('vios_level');
  }

  // memory_mb - computed: true, optional: false, required: false
  public get memoryMb() {
    return this.getNumberAttribute('memory_mb');
  }

  // free_memory_mb - computed: true, optional: false, required: false
  public get freeMemoryMb() {
    return this.getNumberAttribute('free_memory_mb');
  }

  // memory_region_mb - computed: true, optional: false, required: false
  public get memoryRegionMb() {
    return this.getNumberAttribute('memory_region_mb');
  }

  // memory_pool_mb - computed: true, optional: false, required: false
  public get memoryPoolMb() {
    return this.getNumberAttribute('memory_pool_mb');
  }

  // processing_units - computed: true, optional: false, required: false
  public get processingUnits() {
    return this.getNumberAttribute('processing_units');
  }

  // free_processing_units - computed: true, optional: false, required: false
  public get freeProcessingUnits() {
    return this.getNumberAttribute('free_processing_units');
  }

  // partitions - computed: true, optional: false, required: false
  private _partitions = new DataLparformSystemPartitionsMap(this, "partitions");
  public get partitions() {
    return this._partitions;
  }

  // storage_pools - computed: true, optional: false, required: false
  private _storagePools = new DataLparformSystemStoragePoolsMap(this, "storage_pools");
  public get storagePools() {
    return this._storagePools;
  }

  // physical_volumes - computed: true, optional: false, required: false
  private _physicalVolumes = new DataLparformSystemPhysicalVolumesMap(this, "physical_volumes");
  public get physicalVolumes() {
    return this._physicalVolumes;
  }

  // virtual_disks - computed: true, optional: false, required: false
  private _virtualDisks = new DataLparformSystemVirtualDisksMap(this, "virtual_disks");
  public get virtualDisks() {
    return this._virtualDisks;
  }

  // fibre_channel_ports - computed: true, optional: false, required: false
  private _fibreChannelPorts = new DataLparformSystemFibreChannelPortsMap(this, "fibre_channel_ports");
  public get fibreChannelPorts() {
    return this._fibreChannelPorts;
  }

  // sea_bridges - computed: true, optional: false, required: false
  private _seaBridges = new DataLparformSystemSeaBridgesMap(this, "sea_bridges");
  public get seaBridges() {
    return this._seaBridges;
  }

  // facts - computed: true, optional: false, required: false
  public get facts() {
    return this.getStringAttribute('facts');
  }

  // =========
  // SYNTHESIS
  // =========

  protected override synthesizeAttributes(): { [name: string]: any } {
    return {
      name: cdktf.stringToTerraform(this._name),
      ivm: dataLparformSystemIvmToTerraform(this._ivm.internalValue),
      blade: dataLparformSystemBladeToTerraform(this._blade.internalValue),
      guest: dataLparformSystemGuestToTerraform(this._guest.internalValue),
      guests: cdktf.hashMapper(dataLparformSystemGuestsToTerraform)(this._guests.internalValue),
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
        value: dataLparformSystemIvmToHclTerraform(this._ivm.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "DataLparformSystemIvm",
      },
      blade: {
        value: dataLparformSystemBladeToHclTerraform(this._blade.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "DataLparformSystemBlade",
      },
      guest: {
        value: dataLparformSystemGuestToHclTerraform(this._guest.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "DataLparformSystemGuest",
      },
      guests: {
        value: cdktf.hashMapperHcl(dataLparformSystemGuestsToHclTerraform)(this._guests.internalValue),
        isBlock: true,
        type: "map",
        storageClassType: "DataLparformSystemGuestsMap",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
