import { expect, test } from 'vitest';
import { generatedDocs } from './generated';

test.each(Object.keys(generatedDocs))('docs/%s is up to date (else run `npm run docs`)', async (path) => {
  await expect(generatedDocs[path]).toMatchFileSnapshot(`../../docs/${path}`);
});
