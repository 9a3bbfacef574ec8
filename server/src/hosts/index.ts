import type { Host } from '../core/host';
import { csharp } from './csharp';
import { markdown } from './markdown';
import { rust } from './rust';
import { shellscript } from './shell/bash';
import { kaishScript } from './shell/kaish';

export const hosts: readonly Host[] = [csharp, rust, markdown, shellscript, kaishScript];
