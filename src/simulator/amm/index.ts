import { Flags } from '../flags';
import type { Enclosure } from '../machine/enclosure';
import { Refusal } from '../refusal';
import type { Device, Session, Streams } from '../session';
import { joinLines } from '../shell/text';
import { BLADE_FORMS } from './blade';
import { SWITCH_FORMS, SYSTEM_FORMS } from './chassis';
import { MODULE_FORMS } from './module';
import { type Form, OK, resolveTarget, wrongTarget } from './targets';

const FORMS: Record<string, Record<string, Form<unknown>>> = {
  system: SYSTEM_FORMS,
  blade: BLADE_FORMS,
  mm: MODULE_FORMS,
  switch: SWITCH_FORMS,
};

const anyForm = (name: string): Form<unknown> | undefined =>
  Object.values(FORMS).find((forms) => Object.hasOwn(forms, name))?.[name];

/** One user's command line, which remembers the target that `env` chose. */
class CommandLine {
  path = 'system';

  constructor(
    private readonly chassis: Enclosure,
    private readonly streams: Streams,
    private readonly session: Session,
  ) {}

  /** A failure is only text: nothing shows that an exit status reflects it. */
  async run(line: string): Promise<void> {
    const words = line.match(/(?:"[^"]*"|[^\s"])+/g)?.map((word) => word.replaceAll('"', '')) ?? [];
    const [name = '', ...args] = words;
    const at = args.indexOf('-T');
    const target = at < 0 ? undefined : (args.splice(at, 2)[1] ?? '');
    const form = anyForm(name);
    const { changes = form !== undefined && args.length > 0 } = form ?? {};
    try {
      const answer = await this.session.dispatch(line, typeof changes === 'function' ? changes(args) : changes, () => {
        if (line.split('"').length % 2 === 0) throw new Refusal('Syntax error. A quotation mark is not closed.');
        return this.answer(name, args, target);
      });
      const text = joinLines(answer ?? OK);
      this.streams.out(this.chassis.reword?.(text, line) ?? text);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.streams.out(`${error.message}\n`);
    }
  }

  private answer(name: string, args: string[], path: string | undefined): string[] | Promise<string[]> {
    const { chassis, streams } = this;
    if (name === 'env') {
      new Flags(args, '').withOperands(0);
      this.path = resolveTarget(chassis, this.path, path ?? 'system').path;
      return OK;
    }
    if (!anyForm(name)) throw new Refusal('Error: Command not recognized');
    const { kind, device } = resolveTarget(chassis, this.path, path);
    const form = FORMS[kind]?.[name];
    if (!form) throw wrongTarget();
    return form.run(device, {
      chassis,
      streams,
      flags: new Flags(args, form.syntax).withOperands(0, form.operands ?? 0),
    });
  }
}

/** Undefined when the user has gone, or has been idle for too long. */
async function nextLine({ clock, idleTimeoutSeconds }: Enclosure, { stdin }: Streams): Promise<string | undefined> {
  const cancel = idleTimeoutSeconds > 0 ? clock.after(idleTimeoutSeconds * 1000, () => stdin.end()) : undefined;
  const line = await stdin.readLine();
  cancel?.();
  return line?.trim();
}

function banner({ modules, primaryBay }: Enclosure): string {
  const facts = {
    Hostname: modules.find(({ bay }) => bay === primaryBay)?.name,
    'Static IP address': '192.168.70.125',
    'Burned-in MAC address': '00:11:25:FF:FF:01',
    DHCP: 'Disabled',
  };
  return joinLines(['', ...Object.entries(facts).map(([key, value]) => `${key}:`.padEnd(23) + value), '']);
}

export function ammDevice(chassis: Enclosure): Device {
  return {
    answers: () => chassis.up,
    alwaysTerminal: true,
    async serve(command, streams, session) {
      const commandLine = new CommandLine(chassis, streams, session);
      if (command !== undefined) {
        streams.out(`\nsystem> ${command}\n`);
        await commandLine.run(command);
        return 0;
      }
      if (session.terminal) streams.out(banner(chassis));
      for (;;) {
        streams.out(`${commandLine.path}> `);
        const line = await nextLine(chassis, streams);
        if (line === undefined || line === 'exit') return 0;
        if (line === '') continue;
        session.nextExec();
        await commandLine.run(line);
      }
    },
  };
}
