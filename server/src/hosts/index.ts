import type { Host } from '../core/host';

export const hosts: readonly Host[] = [];
