import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { lacksProgram } from '../support/needs';
import { openLab } from './client';

const SCRIPTS = [
  String.raw`printf '[%s]' a 'b c' "d\"e" f\ g '' "it's" 'x'"y"z "a\b"`,
  'echo one; false; echo "MARK $?"\necho two # note',
  'true && echo a || echo b; false && echo c || echo d; ! false; echo $?',
  'x="a  b"; printf "[%s]" $x "$x" $none "$none" p$x"q"',
  'for i in 1 2 3; do if [ $i = 2 ]; then continue; elif test $i -gt 2; then echo big; else echo $i; fi; done',
  '{ echo a; echo b >&2; } 2>&1 | tail -1',
  'v=$(echo "in $(echo side)"); echo "$v" `echo old`; v=$(exit 3); echo $?',
  'A=1 true; echo "[$A]"; (A=2; exit 4); echo "$? [$A]"',
  'f() { echo "$#:$1"; for a in "$@"; do echo "<$a>"; done; return 3; }; f "x y" z; echo $?',
  'for w in ab cd; do case $w in a*|z) echo A;; *) echo other;; esac; done',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is shell syntax
  'p=/a/b/c.img; echo ${p##*/} ${p%/*} ${p#*/} ${p%%b*} ${q:-none} ${p:+set}',
  'i=0; while [ $i -lt 3 ]; do i=$((i + 1)); echo $i; done',
  String.raw`printf 'a b c\nd e\n' | while read -r x y; do echo "$y|$x"; done`,
  'x=1; cat <<E\nv=$x\nE\ncat <<"E"\nv=$x\nE',
  String.raw`printf 'ab\ncd\nAB\n' | grep -i '^a'; echo ab | grep -c x; echo $?; echo 'a+b' | grep -E 'z|a.b'`,
  String.raw`printf 'a:b:c\nd:e:f\n' | cut -d: -f1,3- | tr a-d A-D | head -n 1; echo 'a  b' | tr -s ' '`,
  String.raw`printf 'one\ntwo\nthree\n' | sed -n -e '2,$p' | sed 's/\(t\)\(.\)/\2\1&/;/ht/d'`,
  String.raw`printf 'h i\na b\nc d\n' | awk 'NR > 1 && $1 != "c" {print $2, $1 ":" NF}'; echo a:b | awk -F: '/a/{print $NF}'`,
  'command -v nonesuch || echo absent; command -v echo; exit 7; echo never',
  'set -e; false || echo kept; false; echo never',
];

describe.skipIf(lacksProgram('ksh'))('beside a real ksh', () => {
  test.each(SCRIPTS)('the same output and status: %s', async (script) => {
    const { blade } = await openLab();
    const { stdout, status } = spawnSync('ksh', ['-c', script], { encoding: 'utf8' });
    expect(await blade.tryRun(script)).toMatchObject({ stdout, status });
  });
});

test.each(['cd /tmp', 'echo a > f', 'echo a 2>/dev/null', 'PATH=/bin', '/usr/ios/cli/ioscli ioslevel'])(
  'the restricted shell refuses %s',
  async (command) => {
    const { blade } = await openLab();
    await expect(blade.run(command)).rejects.toThrow(/rksh: .*: restricted/);
  },
);

test('bad syntax runs nothing', async () => {
  const { blade } = await openLab();
  expect(await blade.tryRun('echo a; echo "b')).toMatchObject({ stdout: '', status: 2 });
});

test('a guest redirects to files, matches their names and nests shells', async () => {
  const { blade } = await openLab({ osBays: [1] });
  const script = `echo a > /tmp/x.1; echo b >> /tmp/x.1; cat /tmp/none 2>/dev/null; sh -c 'cat < "$1"' sh /tmp/x.*`;
  expect(await blade.tryRun(script)).toEqual({ stdout: 'a\nb\n', stderr: '', status: 0 });
});
