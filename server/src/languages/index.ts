import type { Language } from '../core/language';

export const languages: readonly Language[] = [];
