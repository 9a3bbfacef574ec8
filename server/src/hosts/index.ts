import type { Host } from '../core/host';
import { markdown } from './markdown';
import { rust } from './rust';
import { shellscript } from './shell/bash';

export const hosts: readonly Host[] = [rust, markdown, shellscript];
