import { addEveryRecord } from './every-record';
import { Installation } from '@outlay/testing/installation';

// Makes the kept backups, such as format-1.outlay. None is made again: a new format gets a new file.
const [file = ''] = process.argv.slice(2);
const outlay = new Installation();
try {
  await outlay.start({ OUTLAY_SIGNUP: 'open' });
  await addEveryRecord(outlay.visitor);
  const { code, stdout, stderr } = await outlay.run(['backup', file]);
  console.log(stdout + stderr);
  process.exitCode = code ?? 1;
} finally {
  await outlay.remove();
}
