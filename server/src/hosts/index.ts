import type { Host } from '../core/host';
import { rust } from './rust';

export const hosts: readonly Host[] = [rust];
