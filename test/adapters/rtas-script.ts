import { createGuest } from '../../src/adapters/rtas';
import { DEFAULT_TIMEOUTS } from '../../src/model/spec/connection';
import { capture } from '../support/needs';

export const TREE = '/proc/device-tree';

/**
 * A guest that answers from a script of `[part of a command, answer]`. An answer is text, `{ output, status }` or
 * an error to throw. Any other command prints nothing and fails.
 */
export function scripted(script, { os = 'Linux', user = 'root' } = {}) {
  const sent = [];
  const answerTo = (command) => {
    const answer = [['uname -s', `${os}\n`], ...script].find(([part]) => command.includes(part))?.[1];
    if (answer instanceof Error) throw answer;
    return typeof answer === 'string' ? { output: answer, status: 0 } : (answer ?? { output: '', status: 1 });
  };
  const session = {
    address: 'guest.example.net:22',
    user,
    timeouts: DEFAULT_TIMEOUTS,
    async exec(line, options) {
      sent.push({ line, changes: options?.changes ?? false });
      const mark = /^echo (LPF\w+);/.exec(line)?.[1];
      if (!mark) return { stdout: answerTo(line).output, stderr: '', status: answerTo(line).status };
      const answers = line.split(`echo ${mark};`).slice(1).map(answerTo);
      return {
        stdout: answers.map(({ output, status }) => `${mark}\n${output}${mark} ${status}\n`).join(''),
        stderr: '',
      };
    },
    upload: async () => {},
  };
  const guest = createGuest(session);
  const view = { identity: { os: os.toLowerCase() } };
  return { ...guest, sent, view, run: (operation) => guest.execute(operation, view, () => {}) };
}

export const captured = (file) => capture('rtas', file);

/** The answer to one command of a captured transcript. */
export function replayed(file, command) {
  const step = captured(file)
    .split(/^\$ /m)
    .find((text) => text.split('\n')[0].includes(command));
  const [, output, status] = /^.*\n([\s\S]*)\[exit (\d+)\]/.exec(step);
  return { output: output.replaceAll('[stderr] ', ''), status: Number(status) };
}

/** A file as `grep -H` prints it. */
export const labelled = (path, text) => text.replace(/^(?=.)/gm, `${path}:`).replace(/\n?$/, '\n');

/** A file's name, then its bytes as `od` prints them. */
export function dumped(path, content) {
  const bytes = Buffer.from(content).toString('hex').replace(/../g, ' $&');
  return `${path}\n${bytes.replace(/.{1,48}/g, '$&\n')}`;
}
