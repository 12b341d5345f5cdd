import { expect, onTestFinished } from 'vitest';
import { connect } from '../../../src/adapters/connect';
import { IVM_EVIDENCE } from '../../../src/adapters/ivm/evidence';
import { MACHINE_TOPICS } from '../../../src/model/machine';
import { startLab } from '../../../src/simulator';
import { withOneVios } from './support';

/** In an evidence row a word in capitals stands for a value, and brackets hold what may be left out. */
const FORMS = IVM_EVIDENCE.map(({ command }) => {
  const pattern = command.replace(/ \[(.*?)\]/g, '( $1)?').replace(/\b[A-Z]{2,}\b/g, '.+');
  return new RegExp(`^${pattern}$`);
});

/** One blade and an adapter that reaches it over SSH. Every command of the test must have an evidence row. */
export async function openBlade(options = {}) {
  const lab = await startLab({ blades: 1, ...options });
  const { host, port, user, password } = lab.manifest.chassis[0].blades[0].ivm;
  const connector = connect({ known_hosts: lab.manifest.known_hosts, credentials: { default: { user, password } } });
  const ivm = withOneVios(connector.manager({ field: 'ivm', connection: { host, port } }));
  onTestFinished(async () => {
    await connector.close();
    await lab.close();
    const sent = lab.commands.map(({ command }) => command);
    expect(sent.filter((command) => !FORMS.some((form) => form.test(command)))).toEqual([]);
  });

  const read = async (topic) => (await ivm.read([topic]))[topic];

  /** Runs each operation on a fresh view, and checks that it sends what it describes. */
  async function apply(...operations) {
    for (const operation of operations) {
      const view = await ivm.read(MACHINE_TOPICS);
      const described = ivm.describe(operation, view).commands;
      const before = lab.commands.length;
      await ivm.execute(operation, view, () => {});
      const unquoted = (command) => command.replace(/['\\]/g, '');
      expect(lab.commands.slice(before).map(({ command }) => unquoted(command))).toEqual(described.map(unquoted));
    }
  }

  /** For what takes effect later, across a restart too. */
  const eventually = (topic, pick = (value) => value) =>
    expect.poll(async () => pick(await read(topic)), { timeout: 20_000, interval: 25 });

  return { lab, blade: lab.blade(), ivm, read, apply, eventually };
}
