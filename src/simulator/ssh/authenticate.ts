import ssh2, { type AuthContext, type PublicKeyAuthContext } from 'ssh2';
import type { Login } from '../session';

export function authenticate(login: Login, context: AuthContext): void {
  const settle = (admitted: boolean): void => {
    const locked = login.failures >= (login.lockAfter ?? Number.POSITIVE_INFINITY);
    if (admitted && !locked) {
      login.failures = 0;
      context.accept();
    } else context.reject(login.methods);
  };
  const known = Object.hasOwn(login.passwords, context.username);
  const checkPassword = (password: string | undefined): void => {
    const right = known && password === login.passwords[context.username];
    if (!right) login.failures++;
    settle(right);
  };

  if (!login.methods.some((method) => method === context.method)) settle(false);
  else if (context.method === 'password') checkPassword(context.password);
  else if (context.method === 'publickey') settle(known && login.publicKeys.some((line) => signedBy(line, context)));
  else if (context.method === 'keyboard-interactive') {
    context.prompt([{ prompt: 'Password: ', echo: false }], (answers) => {
      // A client that gives up half way yields an error in place of the answers.
      if (Array.isArray(answers)) checkPassword(answers[0]);
    });
  }
}

function signedBy(line: string, { key, blob, signature, hashAlgo }: PublicKeyAuthContext): boolean {
  const allowed = ssh2.utils.parseKey(line);
  if (allowed instanceof Error || !allowed.getPublicSSH().equals(key.data)) return false;
  // With no signature, the client only asks whether this key would do.
  return !signature || !blob || allowed.verify(blob, signature, hashAlgo) === true;
}
