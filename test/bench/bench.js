// Times the built server beside its peers, over LSP. docs/performance.md has the method and the flags.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { JOBS, LONG_JOBS } from './jobs.js';
import { quantile } from './typing.js';

const { values: options } = parseArgs({
  options: {
    'bash-peer': { type: 'string' },
    'fuse-peer': { type: 'string' },
    only: { type: 'string', default: '' },
    lines: { type: 'string', default: '5000' },
    runs: { type: 'string', default: '3' },
    endurance: { type: 'boolean' },
    json: { type: 'boolean' },
  },
});

async function runOnce(job) {
  const folder = mkdtempSync(join(tmpdir(), 'quintet-bench-'));
  try {
    return await job(folder, options);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function median(values) {
  const known = values.filter(Number.isFinite);
  return known.length > 0 ? Number(quantile(known, 0.5).toPrecision(3)) : undefined;
}

const rows = [];
for (const [name, job] of Object.entries(options.endurance ? LONG_JOBS : JOBS)) {
  if (!new RegExp(options.only).test(name)) continue;
  const runs = [];
  while (runs.length < Number(options.runs)) runs.push(await runOnce(job));
  for (const figure of Object.keys(runs[0].ours)) {
    const quintet = median(runs.map(({ ours }) => ours[figure]));
    const peer = median(runs.map(({ theirs }) => theirs?.[figure]));
    const ratio = median(runs.map(({ ours, theirs }) => ours[figure] / theirs?.[figure]));
    rows.push({ job: name, figure, quintet, ...(peer && { peer, ratio }) });
  }
}
if (options.json) console.log(JSON.stringify(rows));
else console.table(rows);
