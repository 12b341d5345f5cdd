/** The folders of `src/` that each folder may import, besides itself. `cli/` may import any. */
const layers = {
  model: [],
  planner: ['model'],
  reconciler: ['model', 'planner'],
  'adapters/ssh': ['model'],
  'adapters/ivm': ['model', 'adapters/ssh'],
  'adapters/amm': ['model', 'adapters/ssh'],
  'adapters/rtas': ['model', 'adapters/ssh'],
  provider: ['model', 'reconciler', 'adapters'],
  'provider/wire': [],
  constructs: ['model'],
  reports: ['model'],
  simulator: [],
};

module.exports = {
  forbidden: [
    ...Object.entries(layers).map(([folder, allowed]) => ({
      name: `layer-${folder}`,
      severity: 'error',
      from: { path: `^src/${folder}/` },
      to: { path: '^src/', pathNot: `^src/(${[folder, ...allowed].join('|')})/` },
    })),
    {
      name: 'planner-is-pure',
      severity: 'error',
      from: { path: '^src/planner/' },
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
