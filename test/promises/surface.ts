import { join } from 'node:path';
import ts from 'typescript';
import manifest from '../../package.json';
import { COMMANDS, createProgram } from '../../src/cli/program';
import { HAZARD_KINDS } from '../../src/model/hazards';
import { PROBLEM_CODES } from '../../src/model/problems';
import { SCHEMAS } from '../../src/provider/schemas';
import { ROOT } from '../support/needs';

// The public names, a line each. An optional input has a second line, which goes if it becomes required.

function* commandLines(command, prefix) {
  const name = `${prefix} ${command.name()}`;
  yield name;
  for (const argument of command.registeredArguments) yield `${name} <${argument.name()}>`;
  for (const { long, short, argChoices = [] } of command.options) {
    for (const flag of [long, short].filter(Boolean)) yield `${name} ${flag}`;
    for (const choice of argChoices) yield `${name} ${long} ${choice}`;
  }
  for (const child of command.commands) yield* commandLines(child, name);
}

async function commands() {
  const program = createProgram();
  for (const [index, [, , load]] of COMMANDS.entries()) (await load()).define(program.commands[index]);
  return [...commandLines(program, 'command')];
}

function* attributeLines(shape, prefix) {
  if (shape.of) yield* attributeLines(shape.of, prefix);
  for (const [name, attribute] of Object.entries(shape.attributes ?? {})) {
    const kinds = (it) => (it.of ? `${it.kind} of ${kinds(it.of)}` : it.kind);
    yield `${prefix}${name}: ${kinds(attribute.shape)}`;
    if (attribute.mode === 'optional') yield `${prefix}${name}?`;
    yield* attributeLines(attribute.shape, `${prefix}${name}.`);
  }
}

function terraform() {
  const blocks = (word, schemas) =>
    Object.entries(schemas).flatMap(([name, { block }]) => [...attributeLines(block, `${word} ${name} `)]);
  return [
    ...blocks('provider', { lparform: SCHEMAS.provider }),
    ...blocks('resource', SCHEMAS.resources),
    ...blocks('data', SCHEMAS.dataSources),
  ];
}

/** What the built declarations export, with the members that are our own and not cdktf's. */
function types() {
  const entries = Object.entries(manifest.exports).flatMap(([name, { types: file }]) =>
    file ? [[join('lparform', name), join(ROOT, file)]] : [],
  );
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { types: [], lib: ['lib.es5.d.ts'], strict: true, module: ts.ModuleKind.Preserve },
  );
  const checker = program.getTypeChecker();
  const isPublic = ({ declarations = [] }) =>
    declarations.some(
      (node) =>
        node.getSourceFile().fileName.startsWith(join(ROOT, 'dist')) &&
        !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    );
  return entries.flatMap(([entry, file]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = `export ${entry} ${exported.name}`;
      const members = checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).filter(isPublic);
      const isInput = /(Props|Options|Config)$/.test(exported.name);
      return [
        name,
        ...members.flatMap((member) => [
          `${name}.${member.name}`,
          ...(isInput && member.flags & ts.SymbolFlags.Optional ? [`${name}.${member.name}?`] : []),
        ]),
      ];
    }),
  );
}

export async function publicSurface() {
  return [
    ...Object.keys(manifest.bin).map((name) => `bin ${name}`),
    ...Object.keys(manifest.exports).map((name) => `entry ${name}`),
    ...HAZARD_KINDS.map((kind) => `hazard ${kind}`),
    ...Object.keys(PROBLEM_CODES).map((code) => `problem ${code}`),
    ...(await commands()),
    ...terraform(),
    ...types(),
  ];
}
