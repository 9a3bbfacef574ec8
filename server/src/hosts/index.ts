import type { Host } from '../core/host';
import { markdown } from './markdown';
import { rust } from './rust';

export const hosts: readonly Host[] = [rust, markdown];
