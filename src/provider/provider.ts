import { connect } from '../adapters/connect';
import { Provider } from '../model/spec';
import { validateProvider } from '../model/spec/validate';
import { chassisSource, systemSource } from './data-sources';
import { explain } from './diagnostics';
import { invalidInput } from './free-text';
import { CHASSIS, SYSTEM } from './kinds';
import { machineResource } from './resource';
import { SCHEMAS } from './schemas';
import { Session } from './session';
import type { Diagnostic, Plugin } from './wire/plugin';
import { type Attributes, hasUnknown, isUnknown } from './wire/values';

const validate = (config: Attributes): Diagnostic[] =>
  invalidInput(Provider, 'provider', config, validateProvider(config, isUnknown));

export function createProvider(): Plugin {
  const stopping = new AbortController();
  let session: Session | undefined;
  const current = (): Session | undefined => session;

  return {
    schema: SCHEMAS.provider,
    resources: {
      lparform_system: machineResource(SYSTEM, current),
      lparform_chassis: machineResource(CHASSIS, current),
    },
    dataSources: { lparform_system: systemSource(current), lparform_chassis: chassisSource(current) },
    validate,
    async configure(config): Promise<Diagnostic[]> {
      const errors = validate(config);
      if (errors.length === 0 && !hasUnknown(config)) session = new Session(config, connect(config), stopping.signal);
      return errors;
    },
    stop: () => stopping.abort(),
    close: async () => session?.connector.close(),
    explain,
  };
}
