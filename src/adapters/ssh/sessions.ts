import type { Duplex } from 'node:stream';
import { DeviceError, messageOf } from '../../model/errors';
import type { ProviderSpec } from '../../model/spec';
import { addressOf, type ConnectionSpec, timeoutsOf } from '../../model/spec/connection';
import { type AuditOutcome, audit } from './audit-log';
import type { Connection } from './connection';
import { Keyring } from './credentials';
import { hung } from './errors';
import { openTerminal, type Request, runCommand, TimedOut } from './exchange';
import { KnownHosts } from './known-hosts';
import { credentialsOf, Link } from './link';
import { localPath } from './local-files';
import type { Account } from './login';
import { shellLine } from './quote';
import type { CommandOptions, CommandRecord, CommandResult, Session } from './session';
import { prepareTransfer, upload } from './upload';

export interface SessionsOptions {
  /** What relative paths are relative to. Default: the working directory. */
  readonly baseDir?: string;
  readonly onCommand?: (record: CommandRecord) => void;
}

const SHORTEST_TEST_SECONDS = 0.5;

const accountKey = (spec: ConnectionSpec): string => JSON.stringify([addressOf(spec), credentialsOf(spec)]);

/** Time-outs are left out: they belong to the caller, not to the connection. */
function linkKey(spec: ConnectionSpec): string {
  const legacy = spec.legacy_algorithms?.toSorted() ?? [];
  return JSON.stringify([accountKey(spec), spec.host_key, legacy, spec.jump && linkKey(spec.jump)]);
}

function outcomeOf(error: unknown): AuditOutcome['outcome'] {
  const kind = error instanceof DeviceError ? error.kind : undefined;
  if (kind === 'unreachable' || kind === 'access') return 'not-sent';
  return kind === 'rejected' ? 'failed' : 'lost-reply';
}

function sendCommand(request: Request, { input, asScript, preamble, stall }: CommandOptions): Promise<CommandResult> {
  const line = preamble === undefined ? request.command : `${preamble}; ${request.command}`;
  if (!asScript) return runCommand({ ...request, stall }, (channel) => channel.end(input), line);
  // The shell reads a group whole before it runs any of it, so no program in it can take the rest for its input.
  return runCommand({ ...request, stall }, (channel) => channel.end(`{ ${line}\n} </dev/null\n`), 'sh');
}

/** Gives a read a quarter of its time, so that a device that hangs costs little more than one time-out. */
async function testOfLife(
  request: Request,
  send: (request: Request) => Promise<CommandResult>,
): Promise<CommandResult> {
  const answerSeconds = Math.max(request.answerSeconds / 4, Math.min(request.answerSeconds, SHORTEST_TEST_SECONDS));
  try {
    return await send({ ...request, answerSeconds });
  } catch (error) {
    throw error instanceof TimedOut ? hung(request.address, answerSeconds) : error;
  }
}

/** All the SSH sessions of one run, and what they share. */
export class Sessions {
  readonly baseDir: string;
  private readonly keyring: Keyring;
  private readonly knownHosts: KnownHosts;
  private readonly links = new Map<string, Link>();
  private readonly accounts = new Map<string, Account>();

  constructor(
    private readonly settings: ProviderSpec,
    private readonly options: SessionsOptions = {},
  ) {
    this.baseDir = options.baseDir ?? process.cwd();
    this.keyring = new Keyring(settings.credentials, this.baseDir);
    this.knownHosts = new KnownHosts(localPath(this.baseDir, settings.known_hosts ?? '~/.ssh/known_hosts'));
  }

  /** Does no I/O. Sessions for one device share its connection. */
  open(spec: ConnectionSpec): Session {
    const link = this.link(spec);
    const timeouts = timeoutsOf(spec);
    const session: Session = {
      address: link.address,
      user: this.keyring.user(credentialsOf(spec)),
      timeouts,
      exec: (command, options = {}) =>
        this.run(session, link, command, options, (request) => sendCommand(request, options)),
      aside: (script, asScript) => (asScript ? link.aside('sh', `${script}\n`) : link.aside(script, '')),
      upload: async (file, path, progress) => {
        const transfer = prepareTransfer(
          typeof file === 'string' ? localPath(this.baseDir, file) : file,
          path,
          progress,
        );
        await this.run(
          session,
          link,
          shellLine(['upload', transfer.file, path]),
          { changes: true },
          async (request) => {
            await upload(request, transfer);
            return { stdout: '', stderr: '', status: 0 };
          },
        );
      },
      terminal: (command): Promise<Duplex> =>
        link.use(timeouts.connect_seconds, (connection) =>
          openTerminal(requestFor(session, connection, command ?? 'a terminal'), command),
        ),
      scrub: (text) => this.keyring.scrub(text),
      close: () => link.release(),
    };
    return session;
  }

  async close(): Promise<void> {
    // A jump host was linked before the devices behind it.
    await Promise.all([...this.links.values()].reverse().map((link) => link.close()));
  }

  /** Removes secrets from an error, in place. */
  scrubbed(error: unknown): unknown {
    if (error instanceof Error) {
      error.stack &&= this.keyring.scrub(error.stack);
      error.message = this.keyring.scrub(error.message);
    }
    return error;
  }

  private link(spec: ConnectionSpec): Link {
    const key = linkKey(spec);
    const known = this.links.get(key);
    if (known) return known;
    const account = this.accounts.get(accountKey(spec)) ?? { hangUps: 0 };
    this.accounts.set(accountKey(spec), account);
    const jump = spec.jump && this.link(spec.jump);
    const link = new Link({ spec, keyring: this.keyring, knownHosts: this.knownHosts, account, jump });
    this.links.set(key, link);
    return link;
  }

  /** Sends one command in its turn and records it. The caller gets the output as it came; records get it scrubbed. */
  private async run(
    session: Session,
    link: Link,
    command: string,
    { changes = false, timeoutSeconds, quick }: CommandOptions,
    send: (request: Request) => Promise<CommandResult>,
  ): Promise<CommandResult> {
    const { scrub } = session;
    const entry = { address: session.address, user: session.user, command: scrub(command) };
    const log = changes ? this.settings.audit_log : undefined;
    let conclude: ((outcome: AuditOutcome) => void) | undefined;
    let result: CommandResult;
    try {
      result = await link.use(session.timeouts.connect_seconds, async (connection, isSuspect) => {
        if (log) conclude ??= audit(localPath(this.baseDir, log), entry);
        if (quick && isSuspect) return testOfLife(requestFor(session, connection, command), send);
        return send(requestFor(session, connection, command, timeoutSeconds));
      });
    } catch (error) {
      conclude?.({ outcome: outcomeOf(error) });
      this.scrubbed(error);
      this.options.onCommand?.({ ...entry, changes, error: messageOf(error) });
      throw error;
    }
    conclude?.({ outcome: 'answered', status: result.status });
    this.options.onCommand?.({
      ...entry,
      changes,
      result: { ...result, stdout: scrub(result.stdout), stderr: scrub(result.stderr) },
    });
    return result;
  }
}

function requestFor(
  { address, timeouts }: Session,
  connection: Connection,
  command: string,
  seconds?: number,
): Request {
  return {
    connection,
    address,
    command,
    openSeconds: timeouts.connect_seconds,
    answerSeconds: seconds ?? timeouts.command_seconds,
  };
}
