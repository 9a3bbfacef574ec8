import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listItems, sieve } from '../../server/src/core/syntax/sieve';
import { runs } from '../support/random';

const place = (items: { value: number }[]) => items.map((item, start) => ({ start, end: start + 1, item }));

test('after any splice, a sieve has the catches of a fresh look, and has asked only the new items', () => {
  const values = fc.array(fc.record({ value: fc.nat(3) }).map((item) => ({ ...item })));
  const property = fc.property(values, values, values, values, (head, removed, inserted, tail) => {
    const asked: unknown[] = [];
    const zeros = sieve((item: { value: number }) => (asked.push(item), item.value === 0 ? [item] : []));
    const before = listItems(place([...head, ...removed, ...tail]), undefined);
    zeros(before);
    asked.length = 0;
    const after = listItems(place([...head, ...inserted, ...tail]), before);
    expect(zeros(after).map(({ start, found }) => [start, found])).toEqual(
      after.items.filter(({ item }) => item.value === 0).map(({ start, item }) => [start, [item]]),
    );
    expect(asked).toEqual(inserted);
  });
  fc.assert(property, runs(200));
});
