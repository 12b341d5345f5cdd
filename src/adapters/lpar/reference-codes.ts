import { attempt, type Query, single } from '../commands/query';

/** Undefined where the device refuses, or answers in another form: a code explains, and no step rests on having one. */
export function referenceCode(id: number): Query<string | undefined> {
  return single(`lsrefcode -r lpar --filter lpar_ids=${id} -F refcode,time_stamp`, (answer) =>
    attempt(() => answer.match(/^"?([ -~]{0,64}?)"?,[\d/: ]*$/, answer.lines()[0])[0]?.trim()),
  );
}
