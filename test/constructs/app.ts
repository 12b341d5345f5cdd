import { App, TerraformStack } from 'cdktf';
import { LparformProvider, PowerSystem } from '../../src/constructs';
import { scratchFolder } from '../support/terraform';

export const ivm = { host: 'vios3.example.net' };
export const amm = { host: 'amm1.example.net' };
export const ssh = { host: 'web.example.net' };

export function newStack(provider = { credentials: { default: { user: 'padmin', agent: true } } }) {
  const app = new App({ outdir: scratchFolder() });
  const stack = new TerraformStack(app, 'power');
  new LparformProvider(stack, 'lparform', provider);
  return { app, stack };
}

export function newSystem(props = {}) {
  const { app, stack } = newStack();
  return { app, stack, system: new PowerSystem(stack, 'blade3', { ivm, ...props }) };
}

/** The stack's JSON, once it has passed validation, without CDKTF's comments. */
export function synthesized(stack) {
  stack.runAllValidations();
  return JSON.parse(JSON.stringify(stack.toTerraform(), (key, value) => (key === '//' ? undefined : value)));
}

export const blade3 = (stack) => synthesized(stack).resource.lparform_system.blade3;
export const errorsOf = (stack) => stack.node.findAll().flatMap((construct) => construct.node.validate());
