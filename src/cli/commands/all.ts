import type { Command } from '../command.ts';
import { audit } from './audit.ts';
import { check } from './check.ts';
import { compare } from './compare.ts';
import { convert } from './convert.ts';
import { debug } from './debug.ts';
import { exercise } from './exercise.ts';
import { lesson } from './lesson.ts';
import { maps } from './maps.ts';
import { run } from './run.ts';
import { serve } from './serve.ts';

/** By name. With no name, `pathstep` serves the site. */
export const COMMANDS = new Map<string, Command>(
	Object.entries({ '': serve, maps, run, compare, audit, check, exercise, convert, debug, lesson })
);
