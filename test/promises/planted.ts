import { generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { utils } from 'ssh2';
import { labWithSpec } from '../support/cli';
import { connectionTo } from '../support/terraform';

const encryptedKey = (passphrase) =>
  generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({
    format: 'pem',
    type: 'sec1',
    cipher: 'aes-128-cbc',
    passphrase,
  });

export const SECRETS = {
  password: 'Planted0password',
  passwordInEnv: 'Planted1password',
  passphrase: 'Planted2passphrase',
  passphraseInEnv: 'Planted3passphrase',
  wrong: 'Planted4wrong',
  firmware: 'Planted5firmware',
  chap: 'Planted6chap',
};
export const KEY = encryptedKey(SECRETS.passphrase);
const KEY_IN_FILE = encryptedKey(SECRETS.passphraseInEnv);
export const ENV = { PLANTED_PASSWORD: SECRETS.passwordInEnv, PLANTED_PASSPHRASE: SECRETS.passphraseInEnv };

const NEEDLES = Object.entries({
  ...SECRETS,
  ...Object.fromEntries(
    Object.entries({ key: KEY, keyInFile: KEY_IN_FILE }).map(([name, key]) => [name, key.split('\n')[4].slice(0, 20)]),
  ),
});

/** A secret as text, in hexadecimal, and in base64 at each of the three alignments. */
function spellings(secret) {
  const base64 = (skip) => Buffer.from(secret.slice(skip)).toString('base64').slice(0, -4);
  return [secret, Buffer.from(secret).toString('hex'), ...[0, 1, 2].map(base64)];
}

/** Names each planted secret in the texts, as `PLACE: SECRET`. */
export function leaks(texts) {
  return Object.entries(texts).flatMap(([place, text]) =>
    NEEDLES.filter(([, secret]) => spellings(secret).some((it) => text.includes(it))).map(
      ([name]) => `${place}: ${name}`,
    ),
  );
}

/** A lab and a spec in which four connections log in each in its own way, and a guest's NVRAM holds secrets. */
export async function plantedLab() {
  const bench = await labWithSpec({ blades: 2, partitions: 1, guests: ['lpar1'] });
  const { lab, spec, path, amm } = bench;
  const admit = (login, key, passphrase) => {
    const parsed = utils.parseKey(key, passphrase);
    login.publicKeys.push(`${parsed.type} ${parsed.getPublicSSH().toString('base64')}`);
  };
  lab.blade(1).login.passwords.padmin = SECRETS.password;
  lab.chassis[0].login.passwords.USERID = SECRETS.passwordInEnv;
  admit(lab.blade(1).guestLogin, KEY, SECRETS.passphrase);
  admit(lab.blade(2).login, KEY_IN_FILE, SECRETS.passphraseInEnv);
  writeFileSync(path('key'), KEY_IN_FILE);
  Object.assign(lab.blade(1).guest('lpar1').nvram, {
    'security-password': SECRETS.firmware,
    'boot-device': `/vdevice/l-lan@30000004:iscsi,chapid=me,chappw=${SECRETS.chap}`,
    'diag-device': `/vdevice/l-lan@30000004:iscsi,ichapid=me,ichappw=${SECRETS.chap}`,
  });

  spec.audit_log = path('audit.log');
  spec.credentials = {
    default: { user: 'padmin', password: SECRETS.password },
    amm: { user: 'USERID', password_env: 'PLANTED_PASSWORD' },
    root: { user: 'root', private_key: KEY, passphrase: SECRETS.passphrase },
    file: { user: 'padmin', private_key_file: path('key'), passphrase_env: 'PLANTED_PASSPHRASE' },
  };
  const ssh = connectionTo(lab.manifest.chassis[0].blades[0].guests.lpar1);
  const guest = { ssh, boot_order: ['lpar1_root'], nvram: { 'auto-boot?': 'false' } };
  const memory_mb = Number(await lab.blade(1).run('lssyscfg -r prof --filter lpar_names=lpar1 -F desired_mem'));
  Object.assign(spec.systems.blade1, {
    blade: { amm, bay: 1, identify: true },
    partitions: { lpar1: { memory_mb, guest } },
    virtual_disks: { lpar1_root: { pool: 'data', size_gb: 2, partition: 'lpar1' } },
  });
  spec.systems.blade2.ivm.credentials = 'file';
  spec.systems.blade2.partitions = { web: { memory_mb: 512 } };
  return bench;
}

/** The same sets, each with a secret that does not work. */
export function spoil({ credentials }) {
  credentials.default.password = SECRETS.wrong;
  credentials.root.passphrase = SECRETS.wrong;
  return { PLANTED_PASSWORD: SECRETS.wrong, PLANTED_PASSPHRASE: SECRETS.wrong };
}
