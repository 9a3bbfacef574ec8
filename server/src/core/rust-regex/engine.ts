import { createRequire } from 'node:module';
import type { RRegex } from 'rregex';
import { assetPath } from '../assets';

interface Library {
  readonly RRegex: typeof RRegex;
  readonly __wasm: { readonly memory: { readonly buffer: ArrayBuffer } };
}

interface Engine {
  readonly library: Library;
  readonly compiled: Map<string, RRegex>;
}

/** The library's allocator reuses little of what is freed, so a new instance replaces one of this size. */
const MOST_MEMORY = 48 * 1024 * 1024;
const MOST_COMPILED = 64;
/** Calls that are slower than the first figure may take the second in all, for one request. */
const SLOW_MILLISECONDS = 20;
const BUDGET_MILLISECONDS = 700;

let current: Engine | undefined;
let spentMilliseconds = 0;

export const hasTimeLeft = (): boolean => spentMilliseconds < BUDGET_MILLISECONDS;

/** The crate's complaint, if it has one. */
export function compile(source: string): string | undefined {
  return withEngine(({ library }) => {
    const result = construct(library, source);
    if (typeof result === 'string') return result;
    result.free();
    return undefined;
  });
}

export function isMatch(source: string, text: string): boolean | undefined {
  return withEngine(({ library, compiled }) => {
    const regex = compiled.get(source) ?? construct(library, source);
    if (typeof regex === 'string') return undefined;
    if (!compiled.has(source) && compiled.size >= MOST_COMPILED) release(compiled);
    compiled.set(source, regex);
    return regex.isMatch(text);
  });
}

function construct(library: Library, source: string): RRegex | string {
  try {
    return new library.RRegex(source);
  } catch (error) {
    if (error instanceof Error && error.name === 'Error') return error.message;
    throw error;
  }
}

function release(compiled: Engine['compiled']): void {
  for (const regex of compiled.values()) regex.free();
  compiled.clear();
}

/** Undefined after a trap in wasm, which tells nothing about the regex. */
function withEngine<Result>(work: (engine: Engine) => Result): Result | undefined {
  const engine = (current ??= start());
  const before = process.cpuUsage();
  try {
    const result = work(engine);
    if (engine.library.__wasm.memory.buffer.byteLength > MOST_MEMORY) {
      release(engine.compiled);
      current = undefined;
    }
    return result;
  } catch (error) {
    current = undefined;
    if (error instanceof Error && error.name === 'RuntimeError') return undefined;
    throw error;
  } finally {
    charge(process.cpuUsage(before).user / 1000);
  }
}

function start(): Engine {
  const load = createRequire(assetPath('rregex', 'commonjs.cjs'));
  const path = load.resolve('./commonjs.cjs');
  const library = load(path) as Library;
  // The module holds its one instance, so a new instance needs a new copy of it.
  Reflect.deleteProperty(load.cache, path);
  return { library, compiled: new Map() };
}

function charge(milliseconds: number): void {
  if (milliseconds < SLOW_MILLISECONDS) return;
  // Requests are synchronous, so this runs once the one at hand is answered.
  if (spentMilliseconds === 0) queueMicrotask(() => (spentMilliseconds = 0));
  spentMilliseconds += milliseconds;
}
