import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { TOTP } from 'otpauth';
import { expect } from 'vitest';
import { ApiClient, OWNER } from '@outlay/testing/installation';
import { test } from './fixtures';

const signIn = (outlay, email, code) =>
  outlay.visitor.send('mutation ($input: SignInInput!) { signIn(input: $input) { accessToken } }', {
    input: { ...OWNER, email, code },
  });

test('a two-step secret from the first format is encrypted, and only its key opens it', async ({
  outlay,
  install,
}) => {
  const email = 'neighbour@example.com';
  await outlay.run(['restore', 'tests/system/src/format-1.outlay']);
  const [secret] = /\b[A-Z2-7]{32}\b/.exec(
    gunzipSync(readFileSync('tests/system/src/format-1.outlay')).toString(),
  );
  const codeIn = (seconds) =>
    new TOTP({ secret }).generate({ timestamp: Date.now() + seconds * 1000 });
  await outlay.start();
  const member = new ApiClient(outlay, (await signIn(outlay, email)).signIn.accessToken);
  const { confirmTwoStep: recoveryCodes } = await member.send(
    `mutation { confirmTwoStep(code: "${codeIn(0)}") }`,
  );
  const [file, other] = [join(outlay.folder, 'all.outlay'), install()];
  await outlay.run(['backup', file]);
  expect(gunzipSync(readFileSync(file)).toString()).not.toContain(secret);

  expect(await other.run(['restore', file])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`Two-step sign-in of ${email}`),
  });
  await other.start();
  expect(
    (await (await other.visitor.signIn()).send('{ accounts { acNumber } }')).accounts,
  ).toHaveLength(3);
  await expect(signIn(other, email, codeIn(30))).rejects.toThrow('Use a recovery code');
  await signIn(other, email, recoveryCodes[0]);

  await other.stop();
  await other.start({
    OUTLAY_SECRET_KEY: readFileSync(join(outlay.dataDir, 'secret.key'), 'utf8'),
  });
  await signIn(other, email, codeIn(30));
});

test('a daily backup goes elsewhere, encrypted, and an owner and Prometheus see when it cannot', async ({
  outlay,
  install,
}) => {
  const OUTLAY_BACKUP_DIR = join(outlay.folder, 'disk');
  const passphrase = { OUTLAY_BACKUP_PASSPHRASE: 'open sesame' };
  const OUTLAY_METRICS_TOKEN = 'a-token-for-prometheus';
  await outlay.run(['restore', 'tests/system/src/format-1.outlay']);
  await outlay.start({ OUTLAY_BACKUP_DIR, OUTLAY_METRICS_TOKEN });
  const owner = await outlay.visitor.signIn();
  const status = async () =>
    (await owner.send('{ backupStatus { takenAt failure } }')).backupStatus;

  await expect
    .poll(status, { timeout: 30_000 })
    .toEqual({ takenAt: null, failure: expect.stringContaining('Make or mount it') });
  expect(
    await (await new ApiClient(outlay, OUTLAY_METRICS_TOKEN).fetch('/metrics')).text(),
  ).toMatch(/^outlay_backup_failed 1$.*route="\/graphql"/ms);
  expect((await owner.fetch('/metrics')).status).toBe(401);

  await outlay.stop();
  mkdirSync(OUTLAY_BACKUP_DIR);
  await outlay.start({ OUTLAY_BACKUP_DIR, ...passphrase });
  await expect
    .poll(status, { timeout: 60_000 })
    .toEqual({ takenAt: expect.any(String), failure: null });
  expect((await owner.fetch('/metrics')).status).toBe(404);
  const [file, other] = [join(OUTLAY_BACKUP_DIR, readdirSync(OUTLAY_BACKUP_DIR)[0]), install()];
  expect((await other.run(['restore', file])).stderr).toContain('OUTLAY_BACKUP_PASSPHRASE');
  expect(await other.run(['restore', file], passphrase)).toMatchObject({ code: 0 });
});
