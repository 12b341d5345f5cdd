import { createProgram } from './program';

const args = process.argv.slice(2);

if (args.length === 1 && ['--help', '-h', '--version', '-V'].includes(args[0] ?? '')) createProgram().parse();
else void import('./run').then(({ run }) => run(args));
