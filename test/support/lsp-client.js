// A small LSP client over stdio, for the protocol tests and the benchmark. It adds next to nothing to a round trip.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BUNDLE = fileURLToPath(new URL('../../dist/quintet.cjs', import.meta.url));
export const QUINTET_SERVER = [process.execPath, BUNDLE, '--stdio'];

const LANGUAGE_IDS = {
  '.kai': 'kaish',
  '.cs': 'csharp',
  '.rs': 'rust',
  '.sh': 'shellscript',
  '.md': 'markdown',
};

const languageIdOf = (file) => LANGUAGE_IDS[extname(file)] ?? extname(file).slice(1);

export class LspClient extends EventEmitter {
  /** How to answer the server's requests, by method. Others get null. */
  answers = {};
  #unread = Buffer.alloc(0);
  #lastId = 0;

  constructor([program, ...args] = QUINTET_SERVER, options = {}) {
    super();
    this.process = spawn(program, args, { stdio: ['pipe', 'pipe', 'ignore'], ...options });
    // A dead server shows as an exit, not as a failed write.
    this.process.stdin.on('error', () => undefined);
    this.process.stdout.on('data', (chunk) => this.#read(chunk));
    this.exited = once(this.process, 'exit').then(([code]) => code);
  }

  async initialize(params) {
    const { capabilities } = await this.request('initialize', {
      processId: process.pid,
      rootUri: null,
      ...params,
    });
    this.capabilities = capabilities;
    this.notify('initialized', {});
  }

  /** The promise carries the request's `id`. An error answer rejects it, with its `code`. */
  request(method, params) {
    const id = ++this.#lastId;
    const answer = this.next(`answer ${id}`).then(({ result, error }) => {
      if (error) throw Object.assign(new Error(error.message), { code: error.code });
      return result;
    });
    this.#send({ id, method, params });
    return Object.assign(answer, { id });
  }

  notify(method, params) {
    this.#send({ method, params });
  }

  /** The parameters of the next message of this method that passes `isWanted`. */
  next(method, isWanted = () => true) {
    return new Promise((resolve, reject) => {
      const onExit = () => reject(new Error(`The server exited before ${method}.`));
      const onMessage = (params) => {
        if (!isWanted(params)) return;
        this.off(method, onMessage);
        this.process.off('exit', onExit);
        resolve(params);
      };
      this.on(method, onMessage);
      this.process.setMaxListeners(0).once('exit', onExit);
    });
  }

  /** Runs `change`, then pulls the diagnostics if the server offers that, or awaits their push. */
  async diagnosticsAfter(uri, change) {
    const pushed =
      !this.capabilities.diagnosticProvider &&
      this.next('textDocument/publishDiagnostics', (sent) => sent.uri === uri);
    change();
    if (pushed) return (await pushed).diagnostics;
    return (await this.request('textDocument/diagnostic', { textDocument: { uri } })).items;
  }

  open(uri, text, languageId = languageIdOf(uri)) {
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
  }

  close(uri) {
    this.notify('textDocument/didClose', { textDocument: { uri } });
  }

  stop() {
    this.process.kill();
    return this.exited;
  }

  #send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    this.process.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  #read(chunk) {
    this.#unread = Buffer.concat([this.#unread, chunk]);
    for (let start; (start = this.#unread.indexOf('\r\n\r\n') + 4) >= 4;) {
      const header = this.#unread.toString('latin1', 0, start);
      const length = /^content-length: *(\d+)/i.exec(header)?.[1];
      if (!length) throw new Error(`The message stream is corrupt: ${header}`);
      const end = start + Number(length);
      if (this.#unread.length < end) return;
      const message = JSON.parse(this.#unread.toString('utf8', start, end));
      this.#unread = this.#unread.subarray(end);
      this.#dispatch(message);
    }
  }

  async #dispatch(message) {
    const { id, method, params } = message;
    this.emit('message', message);
    if (method === undefined) return void this.emit(`answer ${id}`, message);
    this.emit(method, params);
    if (id === undefined) return;
    try {
      this.#send({ id, result: (await this.answers[method]?.(params)) ?? null });
    } catch (error) {
      this.#send({ id, error: { code: -32601, message: error.message } });
    }
  }
}
