import { isDeepStrictEqual } from 'node:util';
import { UserError } from '../../model/errors';
import { entries, entry } from '../../model/path';
import type { ProviderSpec } from '../../model/spec';
import { anchored } from './source';

/** Joins the providers of several stacks or aliases, so that one run still has one connection to each device. */
export class MergedSettings {
  readonly merged: ProviderSpec = {};
  private first?: string;

  /** Gives the new name of each set of credentials whose own name another provider uses for something else. */
  add(provider: ProviderSpec, baseDir: string, location: string): Map<string, string> {
    const { merged } = this;
    for (const field of ['known_hosts', 'audit_log'] as const) {
      const path = provider[field] && anchored(baseDir, provider[field]);
      if (this.first !== undefined && merged[field] !== path) {
        throw new UserError(
          `${field} differs between ${this.first} and ${location}, and one run uses one file. ` +
            'Give both the same absolute path, or run one stack at a time with --stack.',
        );
      }
      if (path) merged[field] = path;
    }
    this.first ??= location;
    merged.max_unavailable = Math.min(merged.max_unavailable ?? Infinity, provider.max_unavailable ?? 1);

    const renamed = new Map<string, string>();
    for (const [name, given] of entries(provider.credentials)) {
      const file = given.private_key_file;
      const set = file ? { ...given, private_key_file: anchored(baseDir, file) } : given;
      const isFree = (candidate: string): boolean =>
        isDeepStrictEqual(entry(merged.credentials, candidate) ?? set, set);
      let free = name;
      for (let number = 2; !isFree(free); number++) free = `${name}-${number}`;
      merged.credentials = { ...merged.credentials, [free]: set };
      if (free !== name) renamed.set(name, free);
    }
    return renamed;
  }
}
