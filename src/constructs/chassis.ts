import type { TerraformMetaArguments } from 'cdktf';
import type { Construct } from 'constructs';
import { Chassis as Schema } from '../model/spec/chassis';
import { schemaNode } from '../model/spec/fields';
import { validateChassis } from '../model/spec/validate';
import { Declaration } from './declaration';
import { Chassis as Binding, type ChassisConfig } from './generated/chassis';
import type { ChassisOptions, ConnectionOptions } from './generated/options';
import { credentialProblems, merged } from './machine';
import { isToken } from './text';

export interface ChassisProps
  extends Omit<ChassisOptions, 'name'>,
    Pick<TerraformMetaArguments, 'provider' | 'dependsOn' | 'lifecycle'> {
  /** A name for messages. Default: the construct's id. */
  readonly name?: string;
}

/** A BladeCenter chassis, through its management module: one `lparform_chassis` resource. */
export class Chassis extends Binding {
  /** The connection to its management module, as it was given. */
  readonly ammConnection: ConnectionOptions;

  private readonly declaration = new Declaration(this, schemaNode(Schema), (spec) => [
    ...validateChassis(spec, isToken),
    ...credentialProblems(this, spec),
  ]);

  constructor(scope: Construct, id: string, { provider, dependsOn, lifecycle, name = id, ...props }: ChassisProps) {
    super(scope, id, { provider, dependsOn, lifecycle } as ChassisConfig);
    this.ammConnection = props.amm;
    this.declaration.place(this, [], { name, ...props });
  }

  protected override synthesizeAttributes(): Record<string, unknown> {
    return merged(this.declaration.attributes(), super.synthesizeAttributes());
  }

  protected override synthesizeHclAttributes(): Record<string, unknown> {
    return this.synthesizeAttributes();
  }
}
