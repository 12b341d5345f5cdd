/** An error whose message is complete and meant for users. It is shown with no stack trace. */
export class UserError extends Error {}

type DeviceErrorKind =
  /** No connection, or no answer before login. Nothing was sent. */
  | 'unreachable'
  /** Host key, algorithms, credentials, licence or privileges. Waiting or trying again will not help. */
  | 'access'
  /** The connection dropped or timed out after a command was sent, so the command may have run. */
  | 'lost-reply'
  /** The device answered that the command failed. The message has its own words. */
  | 'rejected'
  /** The answer was not understood. The message quotes it. */
  | 'not-understood';

export class DeviceError extends UserError {
  constructor(
    readonly kind: DeviceErrorKind,
    message: string,
  ) {
    super(message);
  }
}

/** The device refused to make something because its name is in use. So what has that name is not the command's work. */
export class NameTaken extends DeviceError {
  constructor(message: string) {
    super('rejected', message);
  }
}

/** True when the device did not answer, which says nothing of its state. */
export function isSilence(error: unknown): error is DeviceError {
  return error instanceof DeviceError && (error.kind === 'unreachable' || error.kind === 'lost-reply');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
