import type { Language } from '../core/language';
import { nuru } from './nuru';

export const languages: readonly Language[] = [nuru];
