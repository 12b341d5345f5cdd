import { Refusal } from '../../refusal';
import { getopt } from '../../shell/getopt';
import type { Call } from '../../shell/host';
import { joinLines } from '../../shell/text';
import type { System } from '../system';
import type { Tool } from './tool';

const ASSIGNMENT = /^([A-Za-z_]\w*)=(.*)$/s;

/** Moves the leading `NAME=VALUE` words of a command into `variables`. */
function withAssignments(variables: Record<string, string>, words: string[]): Record<string, string> {
  const assigned = { ...variables };
  while (ASSIGNMENT.test(words[0] ?? '')) {
    const [, name = '', value = ''] = ASSIGNMENT.exec(words.shift() ?? '') ?? [];
    assigned[name] = value;
  }
  return assigned;
}

/** The log shows the command that it runs, and `sudo` itself only when it refuses. */
export const sudo: Tool = {
  unlogged: true,
  run: (call, { user, root, state, hostFor }): Promise<number | undefined> => {
    const { has, operands } = getopt(call, 'n');
    if (!root && state.sudo !== 'allowed') {
      const password = has('n') ? 'a password is required' : 'a terminal is required to read the password';
      const why = state.sudo === 'denied' ? `${user} is not in the sudoers file.` : `sudo: ${password}`;
      return call.session.dispatch<number>(['sudo', ...call.args].join(' '), false, () =>
        Promise.reject(new Refusal(why)),
      );
    }
    const host = hostFor('root');
    const variables = withAssignments(host.variables, operands);
    if (operands.length === 0) throw new Refusal('usage: sudo [-n] command');
    return call.spawn(operands, { ...host, variables });
  },
};

export const env: Tool = {
  unlogged: true,
  run: async (call, { user, hostFor }) => {
    const { has, operands } = getopt(call, 'i');
    const variables = withAssignments(has('i') ? {} : Object.fromEntries(call.variables), operands);
    if (operands.length > 0) return call.spawn(operands, { ...hostFor(user), variables });
    call.out(joinLines(Object.entries(variables).map((pair) => pair.join('='))));
    return 0;
  },
};

export const id: Tool = {
  run: (call, { user, root }) => {
    const { has } = getopt(call, 'gnu');
    const number = root ? 0 : 1000;
    if (has('u') || has('g')) call.out(`${has('n') ? user : number}\n`);
    else call.out(`uid=${number}(${user}) gid=${number}(${user}) groups=${number}(${user})\n`);
  },
};

export const hostname: Tool = {
  run: (call, { state }) => {
    getopt(call, 's');
    call.out(`${state.hostname}\n`);
  },
};

/** `fields` is by flag, in the order of printing; `-a` prints those whose flags are in `all`. */
export const uname = (fields: (system: System) => Record<string, string>, all: string): Tool => ({
  run: (call, system) => {
    const known = Object.entries(fields(system));
    const { has } = getopt(call, `a${known.map(([flag]) => flag).join('')}`);
    const asked = known.filter(([flag]) => has(flag) || (has('a') && all.includes(flag)));
    call.out(`${(asked.length > 0 ? asked : known.slice(0, 1)).map(([, value]) => value).join(' ')}\n`);
  },
});

export const sleep: Tool = {
  unlogged: true,
  run: ({ args }: Call, { context }) => {
    if (!(Number(args[0]) >= 0)) throw new Refusal(`sleep: invalid time interval '${args[0] ?? ''}'`);
    return context.machine.clock.sleep(Number(args[0]) * 1000);
  },
};

export const reboot: Tool = {
  changes: true,
  run: (call, { root, context }) => {
    getopt(call, '');
    if (!root) throw new Refusal('reboot: must be superuser.');
    context.reboot();
  },
};
