/** Thrown by a device command that will not do as it was asked. The lab lists it among the rejected commands. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status = 1,
  ) {
    super(message);
  }
}

/** Unwinds whatever was running for a client whose connection has gone. */
export class Disconnected extends Error {}
