/* global expect, jest, test */
'use strict';

require('webgles/register');
require('./cases.cjs')({ test, expect, timers: jest }, require('webgles'));
