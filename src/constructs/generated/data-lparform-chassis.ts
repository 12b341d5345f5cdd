// Generated from the spec by "npm run generate". Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface DataLparformChassisConfig extends cdktf.TerraformMetaArguments {
  /**
  * A name for messages. Default: the host.
  */
  readonly name?: string;
  /**
  * How to reach the management module.
  */
  readonly amm: DataLparformChassisAmm;
}
export interface DataLparformChassisAmmJump {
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

export function dataLparformChassisAmmJumpToTerraform(struct?: DataLparformChassisAmmJump | cdktf.IResolvable): any {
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


export function dataLparformChassisAmmJumpToHclTerraform(struct?: DataLparformChassisAmmJump | cdktf.IResolvable): any {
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

export class DataLparformChassisAmmJumpOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformChassisAmmJump | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformChassisAmmJump | cdktf.IResolvable | undefined) {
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
export interface DataLparformChassisAmmTimeouts {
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

export function dataLparformChassisAmmTimeoutsToTerraform(struct?: DataLparformChassisAmmTimeouts | cdktf.IResolvable): any {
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


export function dataLparformChassisAmmTimeoutsToHclTerraform(struct?: DataLparformChassisAmmTimeouts | cdktf.IResolvable): any {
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

export class DataLparformChassisAmmTimeoutsOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformChassisAmmTimeouts | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformChassisAmmTimeouts | cdktf.IResolvable | undefined) {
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
export interface DataLparformChassisAmm {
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
  readonly jump?: DataLparformChassisAmmJump;
  /**
  * How long to wait for the device. Default: see each field.
  */
  readonly timeouts?: DataLparformChassisAmmTimeouts;
}

export function dataLparformChassisAmmToTerraform(struct?: DataLparformChassisAmm | cdktf.IResolvable): any {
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
    jump: dataLparformChassisAmmJumpToTerraform(struct!.jump),
    timeouts: dataLparformChassisAmmTimeoutsToTerraform(struct!.timeouts),
  }
}


export function dataLparformChassisAmmToHclTerraform(struct?: DataLparformChassisAmm | cdktf.IResolvable): any {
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
      value: dataLparformChassisAmmJumpToHclTerraform(struct!.jump),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformChassisAmmJump",
    },
    timeouts: {
      value: dataLparformChassisAmmTimeoutsToHclTerraform(struct!.timeouts),
      isBlock: true,
      type: "struct",
      storageClassType: "DataLparformChassisAmmTimeouts",
    },
  };

  // remove undefined attributes
  return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined));
}

export class DataLparformChassisAmmOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;
  private resolvableValue?: cdktf.IResolvable;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string) {
    super(terraformResource, terraformAttribute, false);
  }

  public get internalValue(): DataLparformChassisAmm | cdktf.IResolvable | undefined {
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

  public set internalValue(value: DataLparformChassisAmm | cdktf.IResolvable | undefined) {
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
  private _jump = new DataLparformChassisAmmJumpOutputReference(this, "jump");
  public get jump() {
    return this._jump;
  }
  public putJump(value: DataLparformChassisAmmJump) {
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
  private _timeouts = new DataLparformChassisAmmTimeoutsOutputReference(this, "timeouts");
  public get timeouts() {
    return this._timeouts;
  }
  public putTimeouts(value: DataLparformChassisAmmTimeouts) {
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
export interface DataLparformChassisBlades {
}

export function dataLparformChassisBladesToTerraform(struct?: DataLparformChassisBlades): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
  }
}


export function dataLparformChassisBladesToHclTerraform(struct?: DataLparformChassisBlades): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
  };
  return attrs;
}

export class DataLparformChassisBladesOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): DataLparformChassisBlades | undefined {
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataLparformChassisBlades | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
    }
  }

  // name - computed: true, optional: false, required: false
  public get name() {
    return this.getStringAttribute('name');
  }
}

export class DataLparformChassisBladesMap extends cdktf.ComplexMap {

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
  public get(key: string): DataLparformChassisBladesOutputReference {
    return new DataLparformChassisBladesOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}
export interface DataLparformChassisIoModules {
}

export function dataLparformChassisIoModulesToTerraform(struct?: DataLparformChassisIoModules): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  return {
  }
}


export function dataLparformChassisIoModulesToHclTerraform(struct?: DataLparformChassisIoModules): any {
  if (!cdktf.canInspect(struct) || cdktf.Tokenization.isResolvable(struct)) { return struct; }
  if (cdktf.isComplexElement(struct)) {
    throw new Error("A complex element was used as configuration, this is not supported: https://cdk.tf/complex-object-as-configuration");
  }
  const attrs = {
  };
  return attrs;
}

export class DataLparformChassisIoModulesOutputReference extends cdktf.ComplexObject {
  private isEmptyObject = false;

  /**
  * @param terraformResource The parent resource
  * @param terraformAttribute The attribute on the parent resource this class is referencing
  * @param complexObjectKey the key of this item in the map
  */
  public constructor(terraformResource: cdktf.IInterpolatingParent, terraformAttribute: string, complexObjectKey: string) {
    super(terraformResource, terraformAttribute, false, complexObjectKey);
  }

  public get internalValue(): DataLparformChassisIoModules | undefined {
    let hasAnyValues = this.isEmptyObject;
    const internalValueResult: any = {};
    return hasAnyValues ? internalValueResult : undefined;
  }

  public set internalValue(value: DataLparformChassisIoModules | undefined) {
    if (value === undefined) {
      this.isEmptyObject = false;
    }
    else {
      this.isEmptyObject = Object.keys(value).length === 0;
    }
  }

  // address - computed: true, optional: false, required: false
  public get address() {
    return this.getStringAttribute('address');
  }

  // netmask - computed: true, optional: false, required: false
  public get netmask() {
    return this.getStringAttribute('netmask');
  }

  // gateway - computed: true, optional: false, required: false
  public get gateway() {
    return this.getStringAttribute('gateway');
  }

  // external_ports - computed: true, optional: false, required: false
  public get externalPorts() {
    return this.getBooleanAttribute('external_ports');
  }

  // external_management - computed: true, optional: false, required: false
  public get externalManagement() {
    return this.getBooleanAttribute('external_management');
  }
}

export class DataLparformChassisIoModulesMap extends cdktf.ComplexMap {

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
  public get(key: string): DataLparformChassisIoModulesOutputReference {
    return new DataLparformChassisIoModulesOutputReference(this.terraformResource, this.terraformAttribute, key);
  }
}

/**
* Represents a lparform_chassis
*/
export class DataLparformChassis extends cdktf.TerraformDataSource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "lparform_chassis";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a DataLparformChassis resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the DataLparformChassis to import
  * @param importFromId The id of the existing DataLparformChassis that should be imported.
  * @param provider? Optional instance of the provider where the DataLparformChassis to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "lparform_chassis", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new lparform_chassis Data Source
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options DataLparformChassisConfig
  */
  public constructor(scope: Construct, id: string, config: DataLparformChassisConfig) {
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
  private _amm = new DataLparformChassisAmmOutputReference(this, "amm");
  public get amm() {
    return this._amm;
  }
  public putAmm(value: DataLparformChassisAmm) {
    this._amm.internalValue = value;
  }
  // Temporarily expose input value. Use with caution.
  public get ammInput() {
    return this._amm.internalValue;
  }

  // serial_number - computed: true, optional: false, required: false
  public get serialNumber() {
    return this.getStringAttribute('serial_number');
  }

  // model - computed: true, optional: false, required: false
  public get model() {
    return this.getStringAttribute('model');
  }

  // firmware_level - computed: true, optional: false, required: false
  public get firmwareLevel() {
    return this.getStringAttribute('firmware_level');
  }

  // serial_over_lan - computed: true, optional: false, required: false
  public get serialOverLan() {
    return this.getBooleanAttribute('serial_over_lan');
  }

  // media_tray - computed: true, optional: false, required: false
  public get mediaTray() {
    return this.getNumberAttribute('media_tray');
  }

  // blades - computed: true, optional: false, required: false
  private _blades = new DataLparformChassisBladesMap(this, "blades");
  public get blades() {
    return this._blades;
  }

  // free_bays - computed: true, optional: false, required: false
  public get freeBays() {
    return this.getNumberListAttribute('free_bays');
  }

  // io_modules - computed: true, optional: false, required: false
  private _ioModules = new DataLparformChassisIoModulesMap(this, "io_modules");
  public get ioModules() {
    return this._ioModules;
  }

  // =========
  // SYNTHESIS
  // =========

  protected override synthesizeAttributes(): { [name: string]: any } {
    return {
      name: cdktf.stringToTerraform(this._name),
      amm: dataLparformChassisAmmToTerraform(this._amm.internalValue),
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
        value: dataLparformChassisAmmToHclTerraform(this._amm.internalValue),
        isBlock: true,
        type: "struct",
        storageClassType: "DataLparformChassisAmm",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
