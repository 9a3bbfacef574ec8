import type { Language } from '../core/language';
import { malachi } from './malachi';
import { nuru } from './nuru';

export const languages: readonly Language[] = [nuru, malachi];
