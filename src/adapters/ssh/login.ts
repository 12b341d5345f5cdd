import type { AnyAuthMethod, Prompt } from 'ssh2';
import { DeviceError } from '../../model/errors';
import type { Identity } from './credentials';
import { excerpt } from './errors';

const MAX_HANG_UPS = 3;
/** The first OpenSSH that knows each of the newer types of key. */
const FIRST_RELEASES = [
  ['ecdsa-', 5.7],
  ['ssh-ed25519', 6.5],
] as const;

/** What logins to one account have taught us. An AMM locks an account after five failures. */
export interface Account {
  refusal?: DeviceError;
  /** Logins in a row where the device hung up on the password, as one that restarts does, and some that refuse. */
  hangUps: number;
}

/** One attempt to log in: the key, the agent's keys, and then the password, once and by one method. */
export class Login {
  private readonly tried: string[] = [];
  private readonly notes: string[] = [];
  private offered: readonly string[] = [];
  private started = false;
  private passwordSent = false;

  constructor(
    private readonly address: string,
    private readonly identity: Identity,
    private readonly account: Account,
    private readonly fail: (error: DeviceError) => void,
  ) {}

  /** The next method to try, given those that the device still takes. */
  next(methodsLeft: readonly string[] | null): AnyAuthMethod | undefined {
    const { user: username, key, agent, password } = this.identity;
    if (!this.started) {
      this.started = true;
      // Asks which methods there are, and counts as no failure.
      return { type: 'none', username };
    }
    this.offered = methodsLeft?.filter(Boolean) ?? [];
    const takes = (method: string): boolean => this.offered.length === 0 || this.offered.includes(method);
    if (key && takes('publickey') && this.first('the key')) return { type: 'publickey', username, key };
    if (agent && takes('publickey') && this.first("the agent's keys")) return { type: 'agent', username, agent };
    if (password !== undefined && takes('password') && this.first('the password')) {
      this.passwordSent = true;
      return { type: 'password', username, password };
    }
    if (password !== undefined && takes('keyboard-interactive') && this.first('the password')) {
      return {
        type: 'keyboard-interactive',
        username,
        prompt: (_name, _instructions, _language, prompts, finish) => this.answer(prompts, password, finish),
      };
    }
    this.refuse(
      this.tried.length
        ? `It did not accept ${this.tried.join(' or ')}.`
        : `It takes only ${excerpt(this.offered.join(', '), 200)}.`,
    );
    return undefined;
  }

  /** Takes what the server sent first, which names its release. */
  greeted(greeting: string): void {
    const [release, type = ''] = [/^SSH-[\d.]+-OpenSSH_(\d+\.\d)/m.exec(greeting)?.[1], this.identity.key?.type];
    if (FIRST_RELEASES.some(([prefix, first]) => type.startsWith(prefix) && Number(release) < first)) {
      this.note(`OpenSSH ${release} is older than ${type} keys. Use an RSA key.`);
    }
  }

  /** Something to say if the login fails. */
  note(text: string): void {
    this.notes.push(text);
  }

  refuse(reason: string): void {
    const { user, name } = this.identity;
    this.account.refusal ??= new DeviceError(
      'access',
      [
        `${this.address} refused the login of ${user} (authentication failed).`,
        reason,
        ...this.notes,
        `Check credentials.${name}. The login is not tried again, because devices lock accounts.`,
      ].join(' '),
    );
    this.fail(this.account.refusal);
  }

  /** The device closed the connection. That may be its way to refuse. */
  hungUp(reason: string): void {
    if (this.tried.length && /auth|password|login|illegal.user/i.test(reason)) {
      this.refuse(`It said: ${excerpt(reason, 200)}.`);
    } else if (this.passwordSent && ++this.account.hangUps >= MAX_HANG_UPS) {
      this.refuse(`It hung up on the password ${MAX_HANG_UPS} times.`);
    }
  }

  private first(way: string): boolean {
    return !this.tried.includes(way) && this.tried.push(way) > 0;
  }

  private answer(prompts: readonly Prompt[], password: string, finish: (answers: string[]) => void): void {
    // A second question is the same one again, or asks for a new password or a code.
    if (this.passwordSent || prompts.length !== 1 || prompts[0]?.echo) {
      const questions = excerpt(prompts.map(({ prompt }) => prompt).join(' '), 200);
      this.refuse(`It asked "${questions}"${this.passwordSent ? ' after the password' : ''}.`);
      return;
    }
    this.passwordSent = true;
    finish([password]);
  }
}
