import type { Language } from '../core/language';
import { fuse } from './fuse';
import { kaish } from './kaish';
import { malachi } from './malachi';
import { nuru } from './nuru';
import { req } from './req';

export const languages: readonly Language[] = [nuru, kaish, malachi, fuse, req];
