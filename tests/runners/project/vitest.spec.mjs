import 'webgles/register';
import { expect, test, vi } from 'vitest';
import webgles from 'webgles';
import defineCases from './cases.cjs';

defineCases({ test, expect, timers: vi }, webgles);
