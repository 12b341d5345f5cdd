import type { ProgressEvent, Step } from '../model/plan';
import { planText } from '../reports/plan/text';
import { colorsOf, print, tell } from './output';

const HEARTBEAT_MS = 10_000;
const COUNT_EVERY_MS = 2000;

function elapsed(since: number): string {
  const seconds = Math.round((Date.now() - since) / 1000);
  return seconds < 60 ? `${seconds}s` : `${Math.floor(seconds / 60)}m${String(seconds % 60).padStart(2, '0')}s`;
}

/** Tells what the reconciler is doing, in whole lines, so that a terminal and a CI log read alike. */
export class Progress {
  private readonly running = new Map<string, { since: number; heartbeat: NodeJS.Timeout }>();
  private lastCount = Date.now();
  private finishedSteps = 0;

  show(event: ProgressEvent): void {
    switch (event.type) {
      case 'planned':
        this.count(event.finished, event.total);
        break;
      case 'step-started':
        this.start(event.name, event.step);
        break;
      case 'step-progress':
        tell(`${event.name}: ${event.step.summary}: ${event.message}`);
        break;
      case 'step-done':
        this.finishedSteps += 1;
        this.end(event.name, event.step, (time) => `done in ${time} (${this.finishedSteps} so far)`);
        break;
      case 'step-failed':
        this.end(event.name, event.step, (time) => `FAILED after ${time}`);
        break;
      case 'waiting':
        tell(`${event.name}: ${event.message}`);
        break;
      case 'continued':
        tell(`${event.name}: the blade is up, and the rest of its plan is now known.`);
        print(planText([event.plan], colorsOf(process.stdout)));
        break;
    }
  }

  stop(): void {
    for (const { heartbeat } of this.running.values()) clearInterval(heartbeat);
  }

  private count(finished: number, total: number): void {
    if (total === 1 || (finished < total && Date.now() - this.lastCount < COUNT_EVERY_MS)) return;
    this.lastCount = Date.now();
    tell(`Read ${finished} of ${total} machines.`);
  }

  private start(name: string, step: Step): void {
    const since = Date.now();
    const beat = (): void => tell(`${name}: ${step.summary}: still running after ${elapsed(since)}`);
    this.running.set(`${name}\n${step.id}`, { since, heartbeat: setInterval(beat, HEARTBEAT_MS).unref() });
    tell(`${name}: ${step.summary}...`);
  }

  private end(name: string, step: Step, verdict: (time: string) => string): void {
    const key = `${name}\n${step.id}`;
    const { since = Date.now(), heartbeat } = this.running.get(key) ?? {};
    clearInterval(heartbeat);
    this.running.delete(key);
    tell(`${name}: ${step.summary}: ${verdict(elapsed(since))}`);
  }
}
