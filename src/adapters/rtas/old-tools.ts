import { type Answers, tool } from './shell';

// The tools of powerpc-utils do not tell their release. But update_flash takes its options in order and has known -n
// since 1.2.17, so this either complains of -n or goes no further than -h.
export const TOOLS_AGE = tool('linux', 'update_flash -n -h');

/** Before 1.2.17. `TOOLS_AGE` must be among the probes. */
export const hasOldTools = (answers: Answers): boolean => answers.of(TOOLS_AGE).output.includes('unknown option -n');
