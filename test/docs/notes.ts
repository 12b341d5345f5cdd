import { expect } from 'vitest';

const STOP_WEB = 'chsysstate -r lpar -o shutdown --immed -n web';

const words = (text) => text.replace(/[\s│╷╵]+/g, ' ').trim();

/**
 * The blocks that do not simply run and exit with 0, by page and by some of their text.
 *
 * `runBy`: a file that runs it instead, and the words with which it does. `notRun`: why nothing does.
 * `given`: does what the reader is taken to have done first. `code`: its exit code. `serves`: it runs until it is
 * signalled. `shows`: it is output, which this compares with the real thing. `terraform`: that needs Terraform.
 */
export const NOTES = {
  'README.md': {
    'npm ci && npm run demo': { runBy: ['.ci/run', 'npm ci', 'npm run demo', 'npm test'] },
    '### Hazards': {
      async shows({ succeed }, text) {
        const { stdout } = await succeed('lparform', 'plan', '.', '--format', 'markdown');
        expect(stdout.split('\n| Capacity')[0]).toBe(text);
      },
    },
  },
  'examples/README.md': {
    simulate: { serves: true },
    'cdktf deploy': { runBy: ['scripts/demo.ts', 'LPARFORM_LAB', 'cdktf deploy', 'lparform apply .'] },
  },
  'docs/architecture.md': { '── synth ──': { notRun: 'It is a picture.' } },
  'docs/command.md': {
    'terraform show': { given: ({ succeed }) => succeed('sh', '-c', 'lparform provider install && terraform init') },
  },
  'docs/connections.md': {
    '"outcome"': {
      async shows({ blade, save, read, succeed }, text) {
        blade.powerOff();
        const amm = `{ host: amm1.example.net, credentials: amm }`;
        save('on.yaml', `${read('spec.yaml')}systems:\n  blade3: { blade: { amm: ${amm}, bay: 3, power: running } }\n`);
        await succeed('lparform', 'apply', 'on.yaml', '--auto-approve');
        const varying = { time: expect.stringMatching(/^\d{4}-.*Z$/), address: expect.stringMatching(/:\d+$/) };
        expect(JSON.parse(read('audit.jsonl'))).toEqual({ ...JSON.parse(text), ...varying });
      },
    },
  },
  'docs/drift.md': { 'lparform drift': { code: 2 } },
  'docs/first-machine.md': {
    '--commands': {
      given: ({ edit }) => edit('machines.yaml', /^ {4}partitions:$/m, '$&\n      trial: { memory_mb: 256 }'),
    },
  },
  'docs/images.md': {
    '# images.yaml': {
      given({ save }) {
        for (const file of ['aix.iso', 'linux.raw']) save(file, 'an image');
      },
    },
  },
  'docs/input.md': { 'x-small': { given: ({ blade }) => blade.run(STOP_WEB) } },
  'docs/install.md': {
    'npm install cdktn': {
      runBy: ['scripts/check-install/deploy.ts', 'cdktn@0.24', 'cdktf@npm:cdktn@0.24', 'constructs@~10.7'],
    },
  },
  'docs/lab.md': { 'lparform simulate': { serves: true } },
  'docs/performance.md': { 'npm run bench': { runBy: ['.ci/run', 'npm run bench'] } },
  'docs/pipelines.md': {
    'ci/deploy.sh': {
      runBy: ['test/terraform/backend.test.ts', 'ci/init.sh', './create-states.sh', 'ci/preview.sh', 'ci/deploy.sh'],
    },
  },
  'docs/previews.md': {
    'cdktf deploy': { runBy: ['scripts/demo.ts', 'cdktf deploy', 'LPARFORM_APPROVED_PLAN'] },
  },
  'docs/storage.md': { 'mirrored: true': { given: ({ blade }) => blade.addDisk() } },
  'docs/terraform.md': {
    'inconsistent final plan': {
      terraform: true,
      async shows({ blade, edit, run, succeed }, text) {
        edit('main.tf', 'memory_mb = 1024', 'memory_mb = 2048');
        await succeed('terraform', 'plan', '-out=tfplan');
        await blade.run(STOP_WEB);
        const result = await run('terraform', 'apply', '-no-color', 'tfplan');
        expect(words(result.text.replace(/"[0-9a-f]{8,}"/g, '"…"'))).toContain(words(text));
      },
    },
  },
};
