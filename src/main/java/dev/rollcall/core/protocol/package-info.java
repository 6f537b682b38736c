/**
 * What the author of a protocol needs.
 *
 * <p>A {@link dev.rollcall.core.protocol.Protocol} gives each processor a {@link dev.rollcall.core.protocol.State}, and
 * has a {@link dev.rollcall.core.protocol.Program}. In each {@link dev.rollcall.core.protocol.Round} of it a processor
 * broadcasts a message, asks its {@link dev.rollcall.core.protocol.Inbox} what arrived, and reacts with its next state:
 *
 * <pre>{@code
 * record Holder(int value) implements State {}
 *
 * Round<Holder> vote = Round.<Holder>plain("vote", self -> Message.value(self.value()))
 *         .reacting((self, inbox) -> new Reaction<>(
 *                 "majority",
 *                 "it takes a majority's value, if there is one",
 *                 new Holder(inbox.majority(Message.Kind.VALUE).orElse(self.value()))));
 *
 * Program<Holder> program = Program.once(vote, Part.output(self -> Message.value(self.value())));
 * }</pre>
 *
 * <p>A {@link dev.rollcall.core.protocol.Subroutine} groups rounds, and promises the properties that trials and checks
 * then test.
 */
@NullMarked
package dev.rollcall.core.protocol;

import org.jspecify.annotations.NullMarked;
