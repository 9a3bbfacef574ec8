import { defineRule } from '../../../core/diagnostics/rule';
import { SHOWN_BY_SPECIFICATION, ONLY_CLASSIC } from './levels';

export const missingCapability = defineRule({
  code: 'FUSE_CAPABILITY_MISSING',
  severity: ONLY_CLASSIC,
  docs: {
    summary: 'A call needs a capability that the file does not require.',
    why: 'Since FUSE 0.6.0 a file lists `db`, `crypto`, `network` and `time` on a `requires` line. Calling a function of another file needs all that that file requires.',
    bad: 'fn wipe():\n  db.exec("delete from carts")\n',
    good: 'requires db\n\nfn wipe():\n  db.exec("delete from carts")\n',
  },
});

export const unknownCapability = defineRule({
  code: 'FUSE_CAPABILITY_UNKNOWN',
  severity: 'error',
  docs: {
    summary: '`requires` names an unknown capability.',
    why: 'There are four: `db`, `crypto`, `network` and `time`.',
    bad: 'requires database\n\nfn wipe():\n  print("done")\n',
    good: 'requires db\n\nfn wipe():\n  db.exec("delete from carts")\n',
  },
});

export const transactionRule = defineRule({
  code: 'FUSE_TRANSACTION',
  severity: 'error',
  docs: {
    summary: 'A `transaction` does what it may not, or its file has the wrong capabilities.',
    why: 'Its file must require `db` and nothing else. It cannot be left with `return`, `break` or `continue`, and cannot start or await a task.',
    bad: 'requires db\n\nfn size() -> Int:\n  transaction:\n    return db.from("carts").count()\n',
    good: 'requires db\n\nfn size() -> Int:\n  var count = 0\n  transaction:\n    count = db.from("carts").count()\n  return count\n',
  },
});

export const effectInTask = defineRule({
  code: 'FUSE_SPAWN_EFFECT',
  severity: ONLY_CLASSIC,
  docs: {
    summary: 'A `spawn` block has a side effect or shares state.',
    why: 'Since FUSE 0.2.0 a task cannot itself do input or output, use a box or assign to outer variables. Hand its result back through `await`.',
    bad: 'fn run():\n  let job = spawn:\n    print(6 * 7)\n  await job\n',
    good: 'fn run():\n  let job = spawn:\n    6 * 7\n  let answer = await job\n  print(answer)\n',
  },
});

export const detachedTask = defineRule({
  code: 'FUSE_DETACHED_TASK',
  severity: SHOWN_BY_SPECIFICATION,
  docs: {
    summary: 'A task is started and thrown away.',
    why: 'Since FUSE 0.6.0 each task must be kept in a variable and awaited.',
    bad: 'fn run():\n  spawn:\n    6 * 7\n',
    good: 'fn run() -> Int:\n  let job = spawn:\n    6 * 7\n  return await job\n',
  },
});

export const pendingTask = defineRule({
  code: 'FUSE_TASK_NOT_AWAITED',
  severity: ONLY_CLASSIC,
  docs: {
    summary: 'A task is not awaited before its variable ends or is assigned again.',
    why: 'Since FUSE 0.6.0 a task cannot outlive the block that started it.',
    bad: 'fn run() -> Int:\n  let job = spawn:\n    6 * 7\n  return 0\n',
    good: 'fn run() -> Int:\n  let job = spawn:\n    6 * 7\n  return await job\n',
  },
});
