import fc from 'fast-check';

/** Seeded and quick by default. FUZZ_RUNS and FUZZ_SEED make a long run of the same properties. */
export const runs = (quick: number) => ({
  numRuns: Number(process.env.FUZZ_RUNS ?? quick),
  seed: Number(process.env.FUZZ_SEED ?? 20),
});

const KEYS = [...'\n\n  \t"\'`\\(){}[]<>$#:;,.=-|&*?!/@a1é', '\r\n', '😀', '${', '$(', '<<', '--'];

/** A change to any text: a few characters give way to a key, or to a piece of one of the samples. */
export function edits(samples: string[]) {
  const piece = fc
    .tuple(fc.constantFrom(...samples), fc.nat(), fc.nat(30))
    .map(([sample, at, length]) => sample.slice(at % (sample.length + 1)).slice(0, length));
  const removed = fc.oneof(fc.constant(0), fc.constant(1), fc.nat(20));
  return fc.record({
    at: fc.nat(100_000),
    removed,
    inserted: fc.oneof(fc.constant(''), fc.constantFrom(...KEYS), piece),
  });
}

export function applyRandomEdit(
  text: string,
  { at, removed, inserted }: { at: number; removed: number; inserted: string },
) {
  const start = at % (text.length + 1);
  return text.slice(0, start) + inserted + text.slice(start + removed);
}

export const mutants = (samples: string[]) =>
  fc
    .tuple(fc.constantFrom(...samples), fc.array(edits(samples), { maxLength: 4 }))
    .map(([text, series]) => series.reduce(applyRandomEdit, text));

export const noise = fc.oneof(
  fc.uint8Array({ maxLength: 300, size: 'max' }).map((bytes) => Buffer.from(bytes).toString('utf8')),
  fc.array(fc.constantFrom(...KEYS), { maxLength: 100, size: 'max' }).map((keys) => keys.join('')),
);
