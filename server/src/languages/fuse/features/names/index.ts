export { callables, implementations, typeDefinition } from './navigation';
export { occurrences } from './occurrences';
export { refuseRename } from './rename';
