// Each job measures Quintet and, if there is one, its peer, and gives their figures by name.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BUNDLE, QUINTET_SERVER } from '../support/lsp-client.js';
import { measureTyping, megabytes, startEditor, timed } from './typing.js';
import { fuseModule, fusePackage, manyFiles, nuruProgram, shellScript } from './workloads.js';

function layOut(folder, files = {}) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

const typing = (make, file, peer) => async (folder, options) => {
  const workload = make(Number(options.lines));
  layOut(folder, workload.files);
  const ours = await measureTyping(QUINTET_SERVER, folder, file, workload, { diagnoses: true });
  const command = peer && options[peer.flag]?.split(' ');
  return {
    ours,
    theirs: command && (await measureTyping(command, folder, peer.file ?? file, workload, peer)),
  };
};

async function checking(folder) {
  layOut(folder, manyFiles(1000));
  const { result, ms } = await timed(() =>
    spawnSync(process.execPath, [BUNDLE, 'check', folder], { encoding: 'utf8' }),
  );
  assert.match(result.stdout, /Checked 1000 files: no findings/);
  return { ours: { 'quintet check, ms': ms } };
}

/** The peer here is a Node that only prints a line. */
async function startingUp(folder) {
  const figures = ({ result: child, ms }) => {
    const memory = megabytes(child, 'VmHWM');
    child.kill();
    return { 'spawn to diagnostics, ms': ms, 'peak memory, MB': memory };
  };
  const startQuintet = async () =>
    (await startEditor(QUINTET_SERVER, folder, 'main.fuse', fuseModule(40))).client.process;
  const startNode = async () => {
    const child = spawn(process.execPath, ['-e', 'console.log(1); process.stdin.resume()']);
    await once(child.stdout, 'data');
    return child;
  };
  return { ours: figures(await timed(startQuintet)), theirs: figures(await timed(startNode)) };
}

const endurance = (make, file) => async (folder) => {
  const workload = make(1000);
  const editor = await startEditor(QUINTET_SERVER, folder, file, workload);
  const { client } = editor;
  const ours = {};
  for (let edit = 1; edit <= 10_000; edit++) {
    await editor.diagnose(workload.typed.slice(0, edit % workload.typed.length));
    if (edit % 5000 === 0) ours[`after ${edit} edits, MB`] = megabytes(client.process, 'VmRSS');
  }
  for (let opened = 1; opened <= 1000; opened++) {
    const uri = editor.uri.replace('main', `other${opened}`);
    await client.diagnosticsAfter(uri, () => client.open(uri, editor.text));
    client.close(uri);
    if (opened % 500 === 0) ours[`after ${opened} opens and closes, MB`] = megabytes(client.process, 'VmRSS');
  }
  await client.stop();
  return { ours };
};

// The bash server delays its diagnostics on purpose, so only its completion is a fair comparison.
const bashPeer = { flag: 'bash-peer', file: 'main.sh', diagnoses: false };
const fusePeer = { flag: 'fuse-peer', diagnoses: true };

export const JOBS = {
  'kaish script': typing(shellScript, 'main.kai', bashPeer),
  'FUSE module': typing(fuseModule, 'main.fuse', fusePeer),
  'FUSE package': typing(fusePackage, 'main.fuse', fusePeer),
  'C# routes': typing(nuruProgram, 'Program.cs'),
  '1,000 files': checking,
  'start beside bare Node': startingUp,
};

/** These take minutes, so they run only when asked for. */
export const LONG_JOBS = {
  'endurance, kaish': endurance(shellScript, 'main.kai'),
  'endurance, FUSE': endurance(fuseModule, 'main.fuse'),
};
