import type { Gap } from '../../model/gaps';
import type { Path } from '../../model/path';
import type { Draft } from './draft';

export const GAP_REMEDY = '"lparform doctor --transcript FILE" records the answer for a bug report.';

/** For something declared that rests on an answer which was not understood. */
export function refuseUnread(draft: Draft, path: Path, reason: string): void {
  draft.findings.push({ kind: 'not-checked', path, reason });
  draft.problem('device-error', path, reason, `Nothing is assumed about it. ${GAP_REMEDY}`);
}

/** Call last, so that it passes over the gaps that the plan has already named. */
export function warnOfGaps(draft: Draft, gaps: readonly Gap[]): void {
  for (const { path, message } of gaps) {
    if (draft.findings.some(({ reason }) => reason === message)) continue;
    draft.warn('not-understood', path, message, `The plan does without it. ${GAP_REMEDY}`);
  }
}
