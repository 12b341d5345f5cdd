import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '../model/problems';
import { sameSerial } from '../model/units';
import { mayBeSame, type Ownable } from './objects';

/** One resource's part in a run. */
export interface Claimant {
  readonly name: string;
  /** Absent while the machine is not known. */
  readonly serial?: string;
  /** Its state, when its plan waits for unknown values: a later plan from that state takes its place. */
  readonly awaiting?: unknown;
  readonly claims: readonly (Ownable & { readonly removes?: boolean })[];
}

const MOVED = 'If the resource was renamed, add a "moved" block.';
export const UNDEPOSE =
  'If Terraform lists a deposed object, run "terraform state rm" on its resource and apply again: that adopts ' +
  'what is there, and removes nothing.';

/** `doubtful`: with a name or a machine unknown, only a removal is grave enough to refuse. */
function conflicts(mine: Claimant, other: Claimant, word: (object: string, doubtful: boolean) => Words): Problem[] {
  const placed = mine.serial !== undefined && other.serial !== undefined;
  if (placed && !sameSerial(mine.serial, other.serial)) return [];
  return mine.claims.flatMap((claim): Problem[] =>
    other.claims
      .filter((theirs) => mayBeSame(claim, theirs))
      .flatMap((theirs): Problem[] => {
        const doubtful = !placed || Boolean(claim.partial || theirs.partial);
        if (doubtful && Boolean(claim.removes) === Boolean(theirs.removes)) return [];
        const serial = mine.serial ?? other.serial;
        const object = `${claim.partial ? theirs.object : claim.object}${serial ? ` of machine ${serial}` : ''}`;
        return [{ code: 'claimed-twice', path: claim.path, ...word(object, doubtful) }];
      })
      .slice(0, 1),
  );
}

type Words = Pick<Problem, 'message' | 'remedy'>;

function plannedTwice(mine: Claimant, other: Claimant): Problem[] {
  return conflicts(mine, other, (object, doubtful) =>
    doubtful
      ? {
          message: `Of this resource and "${other.name}", one removes ${object}, and the other may declare it once its values are known.`,
          remedy: `${MOVED} Otherwise, apply the removal or the source of those values first, with -target.`,
        }
      : {
          message: `"${other.name}" also claims ${object}.`,
          remedy: `Declare each object in one place. ${MOVED} ${UNDEPOSE}`,
        },
  );
}

function ownedAlready(mine: Claimant, other: Claimant): Problem[] {
  return conflicts(mine, other, (object) => ({
    message: `Terraform would create this resource, but its state has ${object} already, in "${other.name}".`,
    remedy: `If the resource is tainted, run "terraform untaint": a machine is never replaced. ${MOVED} Otherwise, declare each object in one place. ${UNDEPOSE}`,
  }));
}

/** What the resources of one type claim in one provider process. Terraform plans them in any order, so the later one is refused. */
export class Claims {
  private planned: Claimant[] = [];
  private readonly refreshed: Claimant[] = [];

  /** Terraform refreshes a tainted resource and then plans it as a create, so only this shows that it exists. */
  noteState(owner: Claimant): void {
    this.refreshed.push(owner);
  }

  /** Records the claims, and gives one problem for each place that another resource claims too. */
  add(claimant: Claimant, prior: unknown): Problem[] {
    const stays = prior && claimant.claims.some(({ removes }) => !removes);
    if (stays) this.planned = this.planned.filter(({ awaiting }) => !isDeepStrictEqual(awaiting, prior));
    const problems = [
      ...this.planned.flatMap((other) => plannedTwice(claimant, other)),
      ...(prior ? [] : this.refreshed.flatMap((other) => ownedAlready(claimant, other))),
    ];
    this.planned.push(claimant);
    return problems.filter(({ path }, index) => problems.findIndex((it) => `${it.path}` === `${path}`) === index);
  }
}
