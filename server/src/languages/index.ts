import type { Language } from '../core/language';
import { fuse } from './fuse';
import { malachi } from './malachi';
import { nuru } from './nuru';

export const languages: readonly Language[] = [nuru, malachi, fuse];
