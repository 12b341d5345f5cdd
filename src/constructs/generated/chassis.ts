// Generated from the spec by "npm run generate". Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface ChassisConfig extends cdktf.TerraformMetaArguments {
  /**
  * A name for messages. Default: the host.
  */
  readonly name?: string;
  /**
  * How to reach the management module.
  */
  readonly amm: ChassisAmm;
  /**
  * Hazards that a plan may have, each alone or as HAZARD:NAME, and replaced:NAME for an object that was replaced on purpose. Default: none.
  */
  readonly allow?: string[];
  /**
  * Firmware of the management modules. Default: left as it is.
  */
  readonly firmware?: ChassisFirmware;
  /**
  * Enable Serial over LAN on the management module. Default: left as it is.
  */
  readonly serialOverLan?: boolean | cdktf.IResolvable;
  /**
  * Bay that owns the media tray, or 0 for none. Default: left as it is.
  */
  readonly mediaTray?: number;
  /**
  * I/O modules by bay. Default: none.
  */
  readonly ioModules?: { [key: string]: ChassisIoModules } | cdktf.IResolvable;
}
export interface ChassisAmmJump {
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

export function chassisAmmJumpToTerraform(struct?: ChassisAmmJump | cdktf.IResolvable): any {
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


export function chassisAmmJumpToHclTerraform(struct?: ChassisAmmJump | cdktf.IResolvable): any {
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

export class ChassisAmmJumpOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): ChassisAmmJump | cdktf.IResolvable | undefined {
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

  public set internalValue(value: ChassisAmmJump | cdktf.IResolvable | undefined) {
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
export interface ChassisAmmTimeouts {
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

export function chassisAmmTimeoutsToTerraform(struct?: ChassisAmmTimeouts | cdktf.IResolvable): any {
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


export function chassisAmmTimeoutsToHclTerraform(struct?: ChassisAmmTimeouts | cdktf.IResolvable): any {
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

export class ChassisAmmTimeoutsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): ChassisAmmTimeouts | cdktf.IResolvable | undefined {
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

  public set internalValue(value: ChassisAmmTimeouts | cdktf.IResolvable | undefined) {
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
export interface ChassisAmm {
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
  readonly jump?: ChassisAmmJump;
  /**
  * How long to wait for the device. Default: see each field.
  */
  readonly timeouts?: ChassisAmmTimeouts;
}

export function chassisAmmToTerraform(struct?: ChassisAmm | cdktf.IResolvable): any {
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
    jump: chassisAmmJumpToTerraform(struct!.jump),
    timeouts: chassisAmmTimeoutsToTerraform(struct!.timeouts),
  }
}


export function chassisAmmToHclTerraform(struct?: ChassisAmm | cdktf.IResolvable): any {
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
      value: chassisAmmJumpToHclTerraform(struct!.jump),
      isBlock: true,
      type: "struct",
      storageClassType: "ChassisAmmJump",
    },
    timeouts: {
      value: chassisAmmTimeoutsToHclTerraform(struct!.timeouts),
      isBlock: true,
      type: "struct",
      storageClassType: "ChassisAmmTimeouts",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class ChassisAmmOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): ChassisAmm | cdktf.IResolvable | undefined {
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

  public set internalValue(value: ChassisAmm | cdktf.IResolvable | undefined) {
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
  private _jump = new ChassisAmmJumpOutputReference(this, "jump");
  public get jump() {
    return this._jump;
  }
  public putJump(value: ChassisAmmJump) {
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
  private _timeouts = new ChassisAmmTimeoutsOutputReference(this, "timeouts");
  public get timeouts() {
    return this._timeouts;
  }
  public putTimeouts(value: ChassisAmmTimeouts) {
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
export interface ChassisFirmware {
  /**
  * Build ID, such as BPET68N.
  */
  readonly level: string;
  /**
  * Where the module fetches the packet. Default: none, so nothing can be flashed.
  */
  readonly image?: string;
}

export function chassisFirmwareToTerraform(struct?: ChassisFirmware | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    level: cdktf.stringToTerraform(struct!.level),
    image: cdktf.stringToTerraform(struct!.image),
  }
}


export function chassisFirmwareToHclTerraform(struct?: ChassisFirmware | cdktf.IResolvable): any {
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
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class ChassisFirmwareOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): ChassisFirmware | cdktf.IResolvable | undefined {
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
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: ChassisFirmware | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._level = undefined;
      this._image = undefined;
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
}
export interface ChassisIoModules {
  /**
  * Management address. Default: left as it is.
  */
  readonly address?: string;
  /**
  * Network mask. Default: left as it is.
  */
  readonly netmask?: string;
  /**
  * Gateway. Default: left as it is.
  */
  readonly gateway?: string;
  /**
  * Enable its external ports. Default: left as it is.
  */
  readonly externalPorts?: boolean | cdktf.IResolvable;
  /**
  * Allow management over its external ports. Default: left as it is.
  */
  readonly externalManagement?: boolean | cdktf.IResolvable;
}

export function chassisIoModulesToTerraform(struct?: ChassisIoModules | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
    address: cdktf.stringToTerraform(struct!.address),
    netmask: cdktf.stringToTerraform(struct!.netmask),
    gateway: cdktf.stringToTerraform(struct!.gateway),
    external_ports: cdktf.booleanToTerraform(struct!.externalPorts),
    external_management: cdktf.booleanToTerraform(struct!.externalManagement),
  }
}


export function chassisIoModulesToHclTerraform(struct?: ChassisIoModules | cdktf.IResolvable): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
    address: {
      value: cdktf.stringToHclTerraform(struct!.address),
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
    gateway: {
      value: cdktf.stringToHclTerraform(struct!.gateway),
      isBlock: false,
      type: "simple",
      storageClassType: "string",
    },
    external_ports: {
      value: cdktf.booleanToHclTerraform(struct!.externalPorts),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
    external_management: {
      value: cdktf.booleanToHclTerraform(struct!.externalManagement),
      isBlock: false,
      type: "simple",
      storageClassType: "boolean",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class ChassisIoModulesOutputReference extends cdktf.ComplexObject {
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

  public get internalValue(): ChassisIoModules | cdktf.IResolvable | undefined {
    if (this.resolvableValue) {
      return this.resolvableValue;
    }
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    if (this._address !== undefined) {
      hasAnyValues = true;
      internalValueResult.address = this._address;
    }
    if (this._netmask !== undefined) {
      hasAnyValues = true;
      internalValueResult.netmask = this._netmask;
    }
    if (this._gateway !== undefined) {
      hasAnyValues = true;
      internalValueResult.gateway = this._gateway;
    }
    if (this._externalPorts !== undefined) {
      hasAnyValues = true;
      internalValueResult.externalPorts = this._externalPorts;
    }
    if (this._externalManagement !== undefined) {
      hasAnyValues = true;
      internalValueResult.externalManagement = this._externalManagement;
    }
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: ChassisIoModules | cdktf.IResolvable | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
      this.resolvableValue = undefined;
      this._address = undefined;
      this._netmask = undefined;
      this._gateway = undefined;
      this._externalPorts = undefined;
      this._externalManagement = undefined;
    }
    else if (cdktf.Tokenization.isResolvable(value)) {
      this.isEmptyObject = false;
      this.resolvableValue = value;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
      this.resolvableValue = undefined;
      this._address = value.address;
      this._netmask = value.netmask;
      this._gateway = value.gateway;
      this._externalPorts = value.externalPorts;
      this._externalManagement = value.externalManagement;
    }
  }

  // address - computed: false, optional: true, required: false
  private _address?: string; 
  public get address() {
    return this.getStringAttribute('address');
  }
  public set address(value: string) {
    this._address = value;
  }
  public resetAddress() {
    this._address = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get addressInput() {
    return this._address;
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

  // external_ports - computed: false, optional: true, required: false
  private _externalPorts?: boolean | cdktf.IResolvable; 
  public get externalPorts() {
    return this.getBooleanAttribute('external_ports');
  }
  public set externalPorts(value: boolean | cdktf.IResolvable) {
    this._externalPorts = value;
  }
  public resetExternalPorts() {
    this._externalPorts = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get externalPortsInput() {
    return this._externalPorts;
  }

  // external_management - computed: false, optional: true, required: false
  private _externalManagement?: boolean | cdktf.IResolvable; 
  public get externalManagement() {
    return this.getBooleanAttribute('external_management');
  }
  public set externalManagement(value: boolean | cdktf.IResolvable) {
    this._externalManagement = value;
  }
  public resetExternalManagement() {
    this._externalManagement = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get externalManagementInput() {
    return this._externalManagement;
  }
}

export class ChassisIoModulesMap extends cdktf.ComplexMap {
  public internalValue? : { [key: string]: ChassisIoModules } | cdktf.IResolvable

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
  public get(key: string): ChassisIoModulesOutputReference {
    return new ChassisIoModulesOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}

/**
* Represents a lparform_chassis
*/
export class Chassis extends cdktf.TerraformResource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "lparform_chassis";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a Chassis resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the Chassis to import
  * @param importFromId The id of the existing Chassis that should be imported.
  * @param provider? Optional instance of the provider where the Chassis to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "lparform_chassis", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new lparform_chassis Resource
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options ChassisConfig
  */
  public constructor(scope: Construct, id: string, config: ChassisConfig) {
    super(scope, id, {
      terraformResourceType: 'lparform_chassis',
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
    this._amm.internalValue = config.amm;
    this._allow = config.allow;
    this._firmware.internalValue = config.firmware;
    this._serialOverLan = config.serialOverLan;
    this._mediaTray = config.mediaTray;
    this._ioModules.internalValue = config.ioModules;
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

  // amm - computed: false, optional: false, required: true
  private _amm = new ChassisAmmOutputReference(this, "amm");
  public get amm() {
    return this._amm;
  }
  public putAmm(value: ChassisAmm) {
    this._amm.internalValue = value;
  }
  // Temporarily expose input value. Use with caution.
  public get ammInput() {
    return this._amm.internalValue;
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
  private _firmware = new ChassisFirmwareOutputReference(this, "firmware");
  public get firmware() {
    return this._firmware;
  }
  public putFirmware(value: ChassisFirmware) {
    this._firmware.internalValue = value;
  }
  public resetFirmware() {
    this._firmware.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get firmwareInput() {
    return this._firmware.internalValue;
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

  // media_tray - computed: false, optional: true, required: false
  private _mediaTray?: number; 
  public get mediaTray() {
    return this.getNumberAttribute('media_tray');
  }
  public set mediaTray(value: number) {
    this._mediaTray = value;
  }
  public resetMediaTray() {
    this._mediaTray = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get mediaTrayInput() {
    return this._mediaTray;
  }

  // io_modules - computed: false, optional: true, required: false
  private _ioModules = new ChassisIoModulesMap(this, "io_modules");
  public get ioModules() {
    return this._ioModules;
  }
  public putIoModules(value: { [key: string]: ChassisIoModules } | cdktf.IResolvable) {
    this._ioModules.internalValue = value;
  }
  public resetIoModules() {
    this._ioModules.internalValue = undefined;
  }
  // Temporarily expose input value. Use with caution.
  public get ioModulesInput() {
    return this._ioModules.internalValue;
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

  // =========
  // SYNTHESIS
  // =========

  protected override synthesizeAttributes(): { [name: string]: any } {
    return {
      name: cdktf.stringToTerraform(this._name),
      amm: chassisAmmToTerraform(this._amm.internalValue),
      allow: cdktf.listMapper(cdktf.stringToTerraform, false)(this._allow),
      firmware: chassisFirmwareToTerraform(this._firmware.internalValue),
      serial_over_lan: cdktf.booleanToTerraform(this._serialOverLan),
      media_tray: cdktf.numberToTerraform(this._mediaTray),
      io_modules: cdktf.hashMapper(chassisIoModulesToTerraform)(this._ioModules.internalValue),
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
      amm: {
        value: chassisAmmToHclTerraform(this._amm.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "ChassisAmm",
      },
      allow: {
        value: cdktf.listMapperHcl(cdktf.stringToHclTerraform, false)(this._allow),
        isBlock: false,
        type: "list",
        storageClassType: "stringList",
      },
      firmware: {
        value: chassisFirmwareToHclTerraform(this._firmware.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "ChassisFirmware",
      },
      serial_over_lan: {
        value: cdktf.booleanToHclTerraform(this._serialOverLan),
        isBlock: false,
        type: "simple",
        storageClassType: "boolean",
      },
      media_tray: {
        value: cdktf.numberToHclTerraform(this._mediaTray),
        isBlock: false,
        type: "simple",
        storageClassType: "number",
      },
      io_modules: {
        value: cdktf.hashMapperHcl(chassisIoModulesToHclTerraform)(this._ioModules.internalValue),
        isBlock: true,
        type: "map",
        storageClassType: "ChassisIoModulesMap",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
