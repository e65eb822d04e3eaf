import { resolve } from 'node:path';

export const PROJECT = resolve(import.meta.dirname, '..');

export const inProject = (...path: string[]): string => resolve(PROJECT, ...path);

/** The built command line. */
export const FURLONG = inProject('dist/node/furlong.cjs');

/** npm runs a script in the project's folder, but a file's name is relative to where it was typed. */
export const USER_FOLDER = process.env.INIT_CWD ?? process.cwd();
