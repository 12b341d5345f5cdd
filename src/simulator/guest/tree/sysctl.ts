import { FileError } from '../../files';
import { afterWrite, sysctlPath } from '../sysctl';
import type { System } from '../system';
import { INVALID, type Tree } from './tree';

export function addSysctl(tree: Tree, { state }: System): void {
  const { sysctl } = state.kernel;
  tree.directory('/etc/sysctl.d');
  for (const name of Object.keys(sysctl)) {
    const read = (): string => sysctl[name] ?? '';
    const write = (text: string): void => {
      const value = afterWrite(name, read(), text);
      if (value === undefined) throw new FileError(INVALID);
      sysctl[name] = value;
    };
    tree.add('/proc', { [sysctlPath(name).replace('/proc/', '')]: { read, write } });
  }
}
