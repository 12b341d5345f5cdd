/** The folders of `src/` that each folder may import, besides itself. `cli/` may import any. */
const layers = {
  model: [],
  planner: ['model'],
  adopt: ['model', 'planner'],
  reconciler: ['model', 'planner'],
  'adapters/ssh': ['model'],
  'adapters/commands': ['model', 'adapters/ssh'],
  'adapters/vios': ['model', 'adapters/commands'],
  'adapters/lpar': ['model', 'adapters/commands'],
  'adapters/discs': ['model', 'adapters/ssh'],
  'adapters/ivm': ['model', 'adapters/ssh', 'adapters/commands', 'adapters/discs', 'adapters/vios', 'adapters/lpar'],
  'adapters/amm': ['model', 'adapters/ssh'],
  'adapters/rtas': ['model', 'adapters/ssh'],
  provider: ['model', 'reconciler', 'adapters'],
  'provider/wire': [],
  constructs: ['model'],
  reports: ['model'],
  simulator: [],
};

/** Each of the planner's folders imports only those after it. */
const planner = ['platform', 'partitions', 'storage', 'network', 'objects', 'core'];

module.exports = {
  forbidden: [
    ...Object.entries(layers).map(([folder, allowed]) => ({
      name: `layer-${folder}`,
      severity: 'error',
      from: { path: `^src/${folder}/` },
      to: { path: '^src/', pathNot: `^src/(${[folder, ...allowed].join('|')})/` },
    })),
    ...planner.map((folder, index) => ({
      name: `planner-${folder}-imports-downwards`,
      severity: 'error',
      from: { path: `^src/planner/${folder}/` },
      to: { path: '^src/planner/', pathNot: `^src/planner/(${planner.slice(index).join('|')})/` },
    })),
    {
      name: 'planner-has-one-door',
      severity: 'error',
      from: { pathNot: '^src/planner/' },
      to: { path: '^src/planner/', pathNot: '^src/planner/index\\.ts$' },
    },
    {
      name: 'scripts-have-no-cycles-of-types-either',
      severity: 'error',
      from: { path: '^scripts/' },
      to: { circular: true },
    },
    {
      name: 'planner-is-pure',
      severity: 'error',
      from: { path: '^src/(planner|adopt)/' },
      to: { dependencyTypes: ['core'], pathNot: '^(node:)?(crypto|util)$' },
    },
    {
      name: 'cdktf-stays-in-constructs',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/constructs/' },
      to: { path: 'node_modules/(cdktf|constructs)/' },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
