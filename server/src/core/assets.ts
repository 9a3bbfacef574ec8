import { join } from 'node:path';

/** Filled in by the bundler and by the test runner. */
declare const ASSET_FOLDER: string;

/** The path of a file that the build puts beside the bundle. */
export const assetPath = (...parts: string[]): string => join(ASSET_FOLDER, ...parts);
