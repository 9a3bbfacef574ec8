import type { Host } from '../core/host';
import { csharp } from './csharp';
import { markdown } from './markdown';
import { rust } from './rust';
import { shellscript } from './shell/bash';

export const hosts: readonly Host[] = [csharp, rust, markdown, shellscript];
