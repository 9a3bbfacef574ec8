import { afterEach } from 'vitest';
import { loadedGrammars, startRuntime } from '../../server/src/core/syntax/runtime';
import { cleanUp } from './scratch';

if (loadedGrammars().length === 0) await startRuntime();
afterEach(cleanUp);
