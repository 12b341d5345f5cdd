import assert from 'node:assert/strict';
import { codes, explain, ids } from '../support/rig';
import { pick } from './arbitraries';
import { checkCleanUp, checkHalfChanged, checkPartitions, checkStorage, snapshot, stoppedIn } from './end-state';
import { checkImages, checkUnfinished } from './images';
import { mappingsOf, Trial } from './judge';
import { checkPlaces, checkPrecautions } from './order';
import { harmfulSteps, intrude } from './outsider';
import { Sabotage } from './sabotage';
import { Strangers } from './strangers';

const BLANKET = ['restart', 'outage', 'hard-stop'];
const IDENTITY_PROBLEMS = ['object-replaced', 'object-renamed'];
const NO_PREVIEW_YET = /must be (unloaded|committed) first/;

const lacking = ({ steps }) =>
  steps.flatMap(({ hazards }) =>
    hazards.filter(({ allowed }) => !allowed).map(({ kind, subject }) => `${kind}:${subject}`),
  );

/** An owed install is no step until its disks are allowed; its warning names them. */
const askedFor = ({ warnings }) =>
  warnings.flatMap(({ path, remedy }) => (path.includes('network_install') && remedy.match(/data-loss:[^"]+/g)) || []);

/** Takes one machine from declaration to declaration, as a user would: plan, allow what it needs, apply. */
export class Traveller {
  strangers = new Strangers();
  /** Each hears every event of the apply in hand. */
  listeners = [];
  /** What has happened, for the report of a failure. */
  story = [];
  /** The commands that were sent to preview a VIOS update, before anything stopped. */
  previews = new Set();
  /** The images and volumes whose copy the last apply did not finish. Making one again needs no allowance. */
  unfinished = [];
  /** The partitions that an apply stopped before an outsider halted it. The next may owe them a start. */
  halted = [];

  constructor(rig, count) {
    Object.assign(this, { rig, count, blade: rig.blade, lab: rig.lab });
  }

  hear(event) {
    if (event.step?.action === 'vios.check' && event.type !== 'step-progress') {
      this.stopWatching?.();
      if (event.type === 'step-started') this.stopWatching = this.lab.watch((entry) => this.previews.add(entry));
    }
    for (const listener of this.listeners) listener(event);
  }

  /** Whether the plan for a declaration has steps, and lacks nothing but allowances. */
  async canReach(declared) {
    const { steps, problems } = await this.rig.plan(declared);
    return steps.length > 0 && codes(problems).every((code) => code === 'hazard-not-allowed');
  }

  /** Reads the machine once. Gives the plan for any list of allowances. */
  async survey(declared, allow = []) {
    const { rig } = this;
    const targetFor = (more) => rig.target({ ...declared, allow: [...allow, ...more] });
    const observation = await rig.reconciler.observe(targetFor([]));
    return (more = []) => {
      const target = targetFor(more);
      return { target, plan: rig.reconciler.plan(target, observation) };
    };
  }

  /** The plan with all that it needs allowed. On the way, one allowance may be withheld, and then nothing may run. */
  async review(declared, { blanket, withhold }, given = []) {
    // What a blade that is off will need is not yet known.
    const unknown =
      this.blade.power === 'off'
        ? [
            ...BLANKET,
            ...[...this.blade.physicalVolumes, ...this.blade.partitions].map(({ name }) => `data-loss:${name}`),
          ]
        : [];
    let planWith = await this.survey(declared, [...given, ...unknown]);
    const asked = askedFor(planWith().plan);
    // These add steps, and the ids of their disks are read only then.
    if (asked.length > 0) planWith = await this.survey(declared, [...given, ...unknown, ...asked]);
    const needed = [...new Set(lacking(planWith().plan))];
    const approved = planWith(blanket ? [...BLANKET, ...needed.filter((it) => it.startsWith('data-loss'))] : needed);
    if (withhold === undefined || needed.length === 0 || approved.plan.problems.length > 0) return approved;

    const withheld = pick(needed, withhold);
    const [kind] = withheld.split(':');
    // Neither the other kinds nor the same kind for others may stand in for it.
    const others = [...needed.filter((it) => it !== withheld), ...(blanket ? BLANKET.filter((it) => it !== kind) : [])];
    const outcome = await this.apply(planWith(others));
    assert.deepEqual(
      [outcome.status, [...new Set(codes(outcome.problems))]],
      ['refused', ['hazard-not-allowed']],
      `without ${withheld}`,
    );
    this.count('withheld', `withheld ${kind}`);
    return approved;
  }

  /** Applies a plan that has just been made, and judges all that the lab saw. `meddle` comes in between. */
  async apply({ target, plan }, meddle = undefined) {
    const { rig, lab, blade } = this;
    const trial = new Trial(blade, target, plan, this.strangers, this.unfinished);
    this.story.push(`declared ${JSON.stringify({ ...target.declared, ivm: undefined })}`);
    this.story.push(
      ...plan.steps.map(
        ({ id, summary, hazards }) =>
          `  ${id}: ${summary} ${hazards.map(({ kind, victims }) => `[${kind} ${JSON.stringify(victims)}]`).join(' ')}`,
      ),
    );
    const sent = lab.commands.length;
    // Only a power-on leaves steps to be planned later.
    this.listeners = [(event) => event.type === 'continued' && plan.continues && trial.continueWith(event.plan.steps)];
    await meddle?.(trial);
    const outcome = await rig.apply(target, { approval: plan });
    const commands = lab.commands.slice(sent).filter(({ changes }) => changes);
    this.story.push(...commands.map(({ command }) => `  $ ${command}`), explain(outcome));

    const deeds = trial.conclude();
    this.unfinished = outcome.failed.flatMap(({ step }) => (step.action === 'media.add' ? step.target : []));
    this.unfinished.push(...checkUnfinished(blade, trial.steps, outcome.done));
    this.count(
      ...new Set(deeds.map(({ kind, diskKind }) => `saw ${kind}${kind === 'contents-changed' ? ` ${diskKind}` : ''}`)),
    );
    assert.deepEqual(blade.pulledDisks, []);
    if (plan.problems.length > 0) assert.equal(outcome.status, 'refused');
    if (outcome.status === 'refused') assert.deepEqual(commands, [], 'a refused plan changed something');
    else if (checkPrecautions(trial.steps, deeds, commands)) this.count('machine restarted');
    return { ...outcome, deeds };
  }

  /** Fails if a device has refused a command. Only trying tells whether a VIOS will preview an update as it stands. */
  checkAccepted() {
    const refused = this.lab.rejected.filter(
      (entry) => !(this.previews.has(entry) && NO_PREVIEW_YET.test(entry.refusal)),
    );
    assert.deepEqual(
      refused.map(({ command, refusal }) => `${command}: ${refusal}`),
      [],
    );
  }

  /** Applies with a fault at one step. If that fails the apply, a second must converge. */
  async survive(approved, fault, history) {
    const sabotage = new Sabotage(this.lab, approved.target, approved.plan, fault);
    this.story.push(`fault ${JSON.stringify(fault.how)} at ${sabotage.step?.id}`);
    const outcome = await this.apply(approved, () => this.listeners.push((event) => sabotage.hear(event)));
    const { fired, kind } = sabotage.fault;
    if (!fired) return outcome;
    if (kind === 'ignore') {
      const { id, fallback } = sabotage.step;
      assert.ok(fallback || outcome.failed.some(({ step }) => step.id === id), `${id} did nothing, and did not fail`);
      this.count('ignored');
    }
    if (outcome.status !== 'failed') return outcome;
    const { declared } = approved.target;
    if (checkHalfChanged(this.blade, outcome.deeds, declared) > 0) this.count('failed between two disks');
    Object.assign(history, { applies: 2, leftStopped: checkCleanUp(outcome, kind === 'ignore') });
    // A failure can give a bridge another label, and so its outage another name.
    const allow = declared.allow.map((entry) => entry.replace(/^outage:.*/, 'outage'));
    // A disk that the failed apply made is no longer known to be blank, so its installer needs consent.
    const installed = approved.plan.steps.flatMap(({ work }) => work.operation.disks ?? []);
    allow.push(...installed.map((disk) => `data-loss:${disk}`));
    const again = await this.apply((await this.survey(declared, allow))());
    assert.equal(again.status, 'converged', `after a fault at "${fired}": ${explain(again)}`);
    this.count('recovered');
    return again;
  }

  /** Applies a plan with nobody else at work. Gives whether the machine is now as declared. */
  async arrive(approved, fault = undefined) {
    const { rig, blade } = this;
    const { declared, owned } = approved.target;
    const [before, mappings] = [snapshot(blade), mappingsOf(blade)];
    for (const name of this.unfinished) before.volumes.delete(name);
    const installs = approved.plan.steps.filter(({ action }) => action === 'partition.netboot');
    const history = { applies: 1, leftStopped: this.halted, installed: installs.map(({ target }) => target) };
    const outcome = await (fault && !approved.plan.continues
      ? this.survive(approved, fault, history)
      : this.apply(approved));
    this.checkAccepted();
    // What is on a blade that was off can be refused only once it is on.
    const refusedLater = approved.plan.continues && outcome.done.length === 1 && outcome.last?.plan.problems.length > 0;
    if (approved.plan.problems.length > 0 || refusedLater) {
      this.count('refused', ...new Set(codes(outcome.problems).map((code) => `refused ${code}`)));
      return false;
    }
    assert.equal(outcome.status, 'converged', explain(outcome));
    const again = await rig.plan(declared);
    assert.deepEqual([ids(again), again.problems], [[], []]);
    checkPartitions(blade, before, declared, owned, history);
    checkStorage(blade, before, declared, owned);
    this.count(...checkImages(blade, before, declared));
    if (history.applies === 1) this.count(...checkPlaces(blade, mappings, declared));
    if (outcome.done.some(({ action }) => action === 'lun.hold')) this.count('LUN held');
    this.count(...new Set(outcome.done.map(({ action }) => `ran ${action}`)));
    this.halted = [];
    this.count('applied');
    return true;
  }

  /** Has the outsider act just before a step begins, at a moment when no other step is in hand. */
  ambush(step, act) {
    let [inHand, due] = [0, false];
    const listener = (event) => {
      if (event.type === 'step-done' || event.type === 'step-failed') inHand--;
      if (event.type !== 'step-started') return;
      due ||= event.step.id === step.id;
      if (inHand++ > 0 || !due) return;
      this.listeners = this.listeners.filter((other) => other !== listener);
      const remove = this.lab.intercept(() => {
        remove();
        return act();
      });
    };
    this.listeners.push(listener);
  }

  /** An outsider comes at some moment of a change. Whatever that apply makes of it, the next ones must find a way on. */
  async meet(approved, declared, change) {
    const { rig, blade, strangers } = this;
    const { outsider } = change;
    const steps = harmfulSteps(approved.plan.steps);
    const step = pick(steps, outsider.step);
    const when = approved.plan.problems.length > 0 || !step ? 'before the plan' : outsider.when;
    strangers.remember(blade, rig.owned);
    const known = new Set([...blade.partitions, ...blade.volumes, ...blade.physicalVolumes]);
    const act = async (trial) => {
      trial?.pause();
      const { name, story } = await intrude(
        blade,
        strangers,
        known,
        when === 'between steps' ? [step] : steps,
        outsider,
      );
      trial?.resume();
      this.story.push(`${when}, an outsider ${story}`);
      this.count(`outsider ${when}`, `outsider ${name}`);
    };
    if (when === 'before the plan') await act();
    else {
      const ambushes = [];
      const ambush = (trial) =>
        this.ambush(step, () => {
          ambushes.push(act(trial));
          // An error thrown inside the lab would only look like a lost connection.
          return Promise.allSettled(ambushes);
        });
      const { status, deeds } = await this.apply(approved, when === 'after the plan' ? act : ambush);
      await Promise.all(ambushes);
      if (status === 'failed') this.halted = stoppedIn(deeds);
      if (status !== 'converged') this.count(status === 'refused' ? 'stale' : 'halted by an outsider');
      // Only what an outsider does during an apply may make a device refuse.
      if (ambushes.length > 0) this.lab.rejected.length = 0;
    }
    // A disk that is declared by its id is gone for good once he has replaced it, so the user declares the new one.
    const { san } = declared.virtual_disks;
    const heir = strangers.swaps.find(({ original }) => san && original.uniqueId === san.unique_id);
    if (heir && !blade.physicalVolumes.includes(heir.original)) san.unique_id = heir.object.uniqueId;
    // What he did to a blade that is now off shows only once it is on again.
    await this.goOn(blade.power === 'off' ? { ...declared, blade: { power: 'running' } } : declared, change);
  }

  async goOn(declared, { blanket }) {
    let approved = await this.review(declared, { blanket });
    this.strangers.follow(declared);
    const names = [...new Set(this.strangers.among(declared, approved.plan.steps))];
    const problems = approved.plan.problems.filter(({ code }) => IDENTITY_PROBLEMS.includes(code));
    if (names.length > 0 && this.blade.power === 'on')
      assert.ok(problems.length > 0, `the plan takes ${names} for what was recorded`);
    if (problems.length > 0) {
      assert.ok(this.strangers.swaps.length > 0, 'the plan sees a stranger where there is none');
      await this.apply(approved);
      const ways = problems.flatMap(({ remedy }) => remedy.match(/replaced:\w+/g));
      this.strangers.adopt(ways.map((way) => way.split(':')[1]));
      approved = await this.review(declared, { blanket }, ways);
      assert.deepEqual(
        codes(approved.plan.problems).filter((code) => IDENTITY_PROBLEMS.includes(code)),
        [],
        `${ways} is no way on`,
      );
      this.count('stranger refused');
    } else if (this.strangers.swaps.some(({ recorded, told }) => recorded && told !== 'never'))
      this.count('stranger left alone');
    await this.arrive(approved);
  }
}
