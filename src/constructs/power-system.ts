import { dependable, type TerraformMetaArguments } from 'cdktf';
import type { Construct } from 'constructs';
import { schemaNode } from '../model/spec/fields';
import { System } from '../model/spec/system';
import { validateSystem } from '../model/spec/validate';
import { Chassis } from './chassis';
import { Declaration, type Fields, placeOf } from './declaration';
import type { BladeOptions, ConnectionOptions, SystemOptions } from './generated/options';
import { System as Binding } from './generated/system';
import { credentialProblems, merged } from './machine';
import { reject } from './scope';
import { isToken } from './text';

export interface BladeProps extends Omit<BladeOptions, 'amm'> {
  /** The chassis that holds it, which is then changed first. Default: none, so `amm` is required. */
  readonly chassis?: Chassis;
  /** How to reach the management module. Default: the connection of `chassis`. */
  readonly amm?: ConnectionOptions;
}

export interface PowerSystemProps
  extends Omit<SystemOptions, 'name' | 'blade'>,
    Pick<TerraformMetaArguments, 'provider' | 'dependsOn' | 'lifecycle'> {
  /** A name for messages. Default: the construct's id. */
  readonly name?: string;
  /** The blade, as its management module sees it. Default: not managed. */
  readonly blade?: BladeProps;
}

function bladeOptions(blade: BladeProps | undefined): BladeProps | undefined {
  return blade?.chassis ? { ...blade, chassis: undefined, amm: blade.amm ?? blade.chassis.ammConnection } : blade;
}

function sameDevice(a: ConnectionOptions | undefined, b: ConnectionOptions | undefined): boolean {
  if (!a?.host || !b?.host) return a === b;
  const address = ({ host, port = 22 }: ConnectionOptions): string => `${host}:${port}`.toLowerCase();
  return address(a) === address(b) && sameDevice(a.jump, b.jump);
}

/** A token is no answer: where it is false, the blades must be left as they are. */
const enablesSerialOverLan = (chassis: Chassis): boolean =>
  (chassis.serialOverLanInput ?? placeOf(chassis)?.declaration.spec().serial_over_lan) === true;

/** A blade, or a rack server that IVM manages: one `lparform_system` resource, with every construct inside it. */
export class PowerSystem extends Binding {
  private readonly bladeProps?: BladeProps;

  private readonly declaration = new Declaration(this, schemaNode(System), (spec) => [
    ...validateSystem(spec, isToken),
    ...credentialProblems(this, spec),
  ]);

  constructor(scope: Construct, id: string, props: PowerSystemProps) {
    const { provider, dependsOn, lifecycle, name = id, blade, ...rest } = props;
    super(scope, id, { provider, dependsOn, lifecycle });
    this.bladeProps = blade;
    this.declaration.place(this, [], {
      name,
      ...rest,
      blade: bladeOptions(blade),
    });
    if (blade?.chassis && !blade.chassis.ammConnection) reject(this, 'blade.chassis is not a Chassis with "amm".');
    const stack = blade?.chassis?.cdktfStack;
    if (stack && stack !== this.cdktfStack) this.cdktfStack.addDependency(stack);
  }

  override get terraformMetaArguments(): Record<string, unknown> {
    const inStack = this.chassisAround().filter(({ cdktfStack }) => cdktfStack === this.cdktfStack);
    const dependsOn = [...new Set([...(this.dependsOn ?? []), ...inStack.map(dependable)])];
    return { ...super.terraformMetaArguments, dependsOn: dependsOn.length > 0 ? dependsOn : undefined };
  }

  protected override synthesizeAttributes(): Record<string, unknown> {
    const declared = this.declaration.attributes();
    if (this.inheritsSerialOverLan()) declared.blade = { ...(declared.blade as Fields), serial_over_lan: true };
    return merged(declared, super.synthesizeAttributes());
  }

  protected override synthesizeHclAttributes(): Record<string, unknown> {
    return this.synthesizeAttributes();
  }

  /** It works only on a blade that has it on too. Of the systems that share a blade, only one may declare it. */
  private inheritsSerialOverLan(): boolean {
    const isEnabled = (system: PowerSystem): boolean => system.chassisAround().some(enablesSerialOverLan);
    if (!isEnabled(this)) return false;
    const own = bladeOptions(this.bladeProps);
    const sharing = this.node.root.node
      .findAll()
      .filter((it) => it instanceof PowerSystem)
      .filter(({ bladeProps: it }) => it?.bay === own?.bay && sameDevice(bladeOptions(it)?.amm, own?.amm));
    return (
      sharing.every(({ bladeProps }) => bladeProps?.serialOverLan === undefined) && sharing.find(isEnabled) === this
    );
  }

  /** The chassis that was named, or those of this stack that have the address of this blade's management module. */
  private chassisAround(): Chassis[] {
    const { chassis, amm } = this.bladeProps ?? {};
    if (chassis) return [chassis];
    const all = amm ? this.cdktfStack.node.findAll().filter((it) => it instanceof Chassis) : [];
    return all.filter(({ ammConnection }) => sameDevice(ammConnection, amm));
  }
}
