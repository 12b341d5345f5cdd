import { FileError, NO_SUCH_FILE } from '../../files';
import { Refusal } from '../../refusal';
import { getopt } from '../../shell/getopt';
import { MAIN_FILE, parseSysctlFile, sysctlFiles, sysctlPath } from '../sysctl';
import type { Tool } from './tool';

export const sysctl: Tool = {
  changes: (args) => args.some((arg) => arg.includes('=') || /^(--system|-[a-z]*[pw][a-z]*)$/.test(arg)),
  run(call, { files, state }) {
    const system = call.args.includes('--system');
    const { has, operands } = getopt({ ...call, args: call.args.filter((arg) => arg !== '--system') }, 'aenpqw');
    const failures: string[] = [];

    function visit(name: string, value?: string, optional = false): void {
      const path = sysctlPath(name);
      if (files.kind(path) !== 'file') {
        if (!has('e') && !optional) failures.push(`cannot stat ${path}: ${NO_SUCH_FILE}`);
        return;
      }
      try {
        if (value !== undefined) files.write(path, Buffer.from(value, 'latin1'));
        // A write is echoed as it was typed, whatever the kernel made of it.
        const shown = value ?? files.read(path).toString('latin1').trimEnd();
        if (value === undefined || !has('q')) call.out(has('n') ? `${shown}\n` : `${name} = ${shown}\n`);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        const denied = !files.permits(path, 'w');
        if (!optional)
          failures.push(denied ? `permission denied on key "${name}"` : `setting key "${name}": ${error.message}`);
      }
    }

    if (system || has('p')) {
      const named = operands.length > 0 ? operands.map(call.resolve) : [MAIN_FILE];
      for (const path of system ? sysctlFiles(files) : named) {
        if (!files.kind(path)) throw new Refusal(`sysctl: cannot open "${path}": ${NO_SUCH_FILE}`, 255);
        if (system && !has('q')) call.out(`* Applying ${path} ...\n`);
        for (const line of parseSysctlFile(files.read(path).toString('latin1')))
          visit(line.name, line.value, line.optional);
      }
    } else if (has('a')) for (const name of Object.keys(state.kernel.sysctl).sort()) visit(name);
    else if (operands.length === 0) failures.push('no variables specified');
    else {
      for (const operand of operands) {
        const [, name = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(operand) ?? [];
        if (value === '' || (has('w') && value === undefined))
          failures.push(`"${operand}" must be of the form name=value`);
        else visit(name, value);
      }
    }
    if (failures.length > 0) throw new Refusal(failures.map((failure) => `sysctl: ${failure}`).join('\n'), 255);
  },
};
