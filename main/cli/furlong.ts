#!/usr/bin/env node
import { messageOf } from '../../shared/errors/user-error';
import { createProgram } from './program';
import { report } from './report';

createProgram()
  .parseAsync(process.argv, { from: 'node' })
  .catch((error: unknown) => {
    report(messageOf(error));
    process.exitCode = 2;
  });
