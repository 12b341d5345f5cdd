import { spawn } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { credentials, makeGenericClientConstructor } from '@grpc/grpc-js';
import { onTestFinished } from 'vitest';
import { SCHEMAS } from '../../src/provider/schemas';
import { selfSigned } from '../../src/provider/wire/certificate';
import { MAGIC_COOKIE } from '../../src/provider/wire/handshake';
import { SERVICE } from '../../src/provider/wire/protocol';
import { decodeValue, encodeValue } from '../../src/provider/wire/values';
import { ROOT } from '../support/needs';

export const PROVIDER = join(ROOT, 'dist/provider.js');

const Client = makeGenericClientConstructor(SERVICE, 'Provider');
const pem = (der) => Buffer.from(new X509Certificate(der).toString());

/** Starts the built provider as Terraform does, and speaks to it with no Terraform. */
export async function startProvider(settings, env = {}, cwd = undefined, program = PROVIDER) {
  const own = selfSigned();
  const child = spawn(program, [], {
    cwd,
    env: { ...process.env, TF_PLUGIN_MAGIC_COOKIE: MAGIC_COOKIE, PLUGIN_CLIENT_CERT: pem(own.certificate), ...env },
  });
  const exited = once(child, 'exit');
  let log = '';
  child.stderr.on('data', (data) => (log += data));
  const handshake = String((await once(child.stdout, 'data'))[0]).trim();
  const [, , , socket, , certificate] = handshake.split('|');

  /** Calls as the holder of `identity`, or with no certificate. */
  function callerAs(identity) {
    const keys = identity ? [Buffer.from(identity.key), pem(identity.certificate)] : [];
    const tls = credentials.createSsl(pem(Buffer.from(certificate, 'base64')), ...keys);
    const client = new Client(`unix:${socket}`, tls, { 'grpc.ssl_target_name_override': 'localhost' });
    onTestFinished(() => client.close());
    return (name, request = {}) =>
      new Promise((resolve, reject) =>
        client[name](request, (error, reply) => (error ? reject(error) : resolve(reply))),
      );
  }
  const call = callerAs(own);
  onTestFinished(async () => {
    if (child.exitCode === null) await call('Shutdown').catch(() => child.kill('SIGKILL'));
    await exited;
  });

  function typed(typeName, { block }) {
    const wire = (value) => encodeValue(block, value);
    async function ask(name, request) {
      const { state, memo, diagnostics = [] } = await call(name, { typeName, ...request });
      const words = (level) =>
        diagnostics.filter(({ severity }) => severity === level).map((it) => `${it.summary}\n${it.detail}`);
      return {
        state: decodeValue(block, state),
        memo,
        diagnostics,
        errors: words('ERROR'),
        warnings: words('WARNING'),
      };
    }
    const plan = (prior, config) =>
      ask('PlanResourceChange', { prior: wire(prior?.state), memo: prior?.memo, config: wire(config) });
    const apply = (prior, planned) =>
      ask('ApplyResourceChange', { prior: wire(prior?.state), planned: wire(planned.state), memo: planned.memo });
    const upgrade = (state, version = 1) =>
      ask('UpgradeResourceState', { version, state: { json: Buffer.from(JSON.stringify(state)) } });
    const refresh = async ({ state }) => ask('ReadResource', { state: wire((await upgrade(state)).state) });
    return {
      plan,
      apply,
      upgrade,
      refresh,
      validate: (config) => ask('ValidateResourceConfig', { config: wire(config) }),
      validateData: (config) => ask('ValidateDataResourceConfig', { config: wire(config) }),
      query: (config) => ask('ReadDataSource', { config: wire(config) }),
      async import(id) {
        const { resources = [], diagnostics = [] } = await call('ImportResourceState', { typeName, id });
        return { state: decodeValue(block, resources[0]?.state), diagnostics };
      },
    };
  }

  if (settings) await call('ConfigureProvider', { config: encodeValue(SCHEMAS.provider.block, settings) });
  return {
    handshake,
    socket,
    child,
    exited,
    call,
    callerAs,
    log: () => log,
    system: typed('lparform_system', SCHEMAS.resources.lparform_system),
    chassis: typed('lparform_chassis', SCHEMAS.resources.lparform_chassis),
    chassisData: typed('lparform_chassis', SCHEMAS.dataSources.lparform_chassis),
    systemData: typed('lparform_system', SCHEMAS.dataSources.lparform_system),
  };
}
