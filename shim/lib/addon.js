// The native half of the binding, and the memory that it shares with JavaScript.
'use strict';

const { addon } = require('./engine.js');

/** @type {{constants: Record<string, Record<string, number>>}} */
const { constants } = JSON.parse(addon.facts);

const mailbox = new Int32Array(addon.mailbox);
const mailboxFloats = new Float32Array(addon.mailbox);

// The words of `mailbox` in native/news.h.
const SLOTS = Object.freeze({
  CONTEXT: 0,
  LENGTH: 1,
  NEWS: 2,
  TYPE: 4,
  COUNT: 5,
  VALUE: 6,
  ACTIVE_SIZE: 10,
  ACTIVE_TYPE: 11,
});

const NEWS = Object.freeze({ MESSAGES: 1, LOST: 2, RESTORED: 4 });

module.exports = { NEWS, SLOTS, addon, constants, mailbox, mailboxFloats };
