package dev.rollcall.core.search;

import dev.rollcall.core.model.Message;

/** A processor's input, and its next message or its output. */
record Local(int input, Message message) {}
