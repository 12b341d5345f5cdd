import { unexpected } from './obstacles';
import { type Answers, linesOf, type Probe } from './shell';

// Kernel files are probed by pattern. One that is not there is left out: it means "not supported here".

export const TREE = '/proc/device-tree';

export interface FileProbe extends Probe {
  readonly patterns: readonly string[];
}

const ABSENT = /: No such file or directory$/;

function fileProbe(patterns: string[], line: (words: string) => string): FileProbe {
  return { os: 'linux', name: patterns.join(' '), patterns, line: () => line(patterns.join(' ')) };
}

export const textFiles = (...patterns: string[]): FileProbe => fileProbe(patterns, (words) => `grep -H '' ${words}`);

/** Without -v, od folds repeated lines. */
export const binaryFiles = (...patterns: string[]): FileProbe =>
  fileProbe(patterns, (words) => `for f in ${words}; do test -f "$f" && echo "$f" && od -An -v -tx1 "$f"; done`);

export const paths = (...patterns: string[]): FileProbe => fileProbe(patterns, (words) => `printf '%s\\n' ${words}`);

/** The text of each file that has any, by path. */
export function readText(answers: Answers, probe: FileProbe): Map<string, string> {
  // A folder's name can hold a colon, as a PCI address does; a file's does not.
  const expressions = probe.patterns.map((pattern) =>
    pattern.replace(/\*(?![^/]*\/)/g, '[^/:]{0,255}').replaceAll('*', '[^/]+'),
  );
  const labelled = new RegExp(`^(${expressions.join('|')}):(.*)$`);
  const files = new Map<string, string>();
  for (const line of linesOf(answers.of(probe).output)) {
    const [, path, text = ''] = labelled.exec(line) ?? [];
    if (path) files.set(path, files.has(path) ? `${files.get(path)}\n${text}` : text);
    else if (!ABSENT.test(line)) throw unexpected(`grep ${probe.name}`, line);
  }
  return files;
}

export function readBytes(answers: Answers, probe: FileProbe): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  let path: string | undefined;
  for (const line of linesOf(answers.of(probe).output)) {
    if (/^\/\S+$/.test(line)) {
      path = line;
      files.set(path, Buffer.alloc(0));
    } else if (path && /^(?: +[0-9a-f]{2})+ *$/.test(line)) {
      files.set(path, Buffer.concat([files.get(path) as Buffer, Buffer.from(line.replaceAll(' ', ''), 'hex')]));
    } else throw unexpected(`od ${path ?? probe.name}`, line);
  }
  return files;
}

/** A pattern that matches nothing comes back as it was sent. */
export function readPaths(answers: Answers, probe: FileProbe): string[] {
  const lines = linesOf(answers.of(probe).output);
  const stray = lines.find((line) => !line.startsWith('/'));
  if (stray) throw unexpected(`ls ${probe.name}`, stray);
  return lines.filter((line) => !line.includes('*')).sort();
}

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Groups files by the part of their path that `folder` captures, then by file name. */
export function byFolder(files: Map<string, string>, folder: RegExp): [string, Map<string, string>][] {
  const folders = new Map<string, Map<string, string>>();
  for (const [path, text] of files) {
    const name = folder.exec(path)?.[1];
    if (name) folders.set(name, (folders.get(name) ?? new Map()).set(baseName(path), text));
  }
  return [...folders];
}
