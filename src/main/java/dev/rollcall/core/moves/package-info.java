/**
 * All that an adversary can do to a protocol, searched round by round. Checks, the exact worst case and the adversary
 * {@code optimal} stand on this. Not stable.
 *
 * <h2>A tour: one round among three processors</h2>
 *
 * <p>Take the first round of commit-adopt, with the inputs 0, 0 and 1. Each processor broadcasts its input. It then
 * proposes a value that more than half of those it hears of have sent, and otherwise proposes nothing. The round is
 * taken in the no-equivocation model. {@code TourTest} runs the steps below.
 *
 * <ol>
 *   <li><b>States become numbers.</b> {@code state.Locals} numbers each state of a single processor. Say that A holds
 *       the input 0, and B the input 1. No rule can see a processor's name, so the three are the {@code table.Multiset}
 *       {A, A, B}. With the place of the round and the {@code state.History} that the checkers need, that is a
 *       <i>position</i>. {@code walk.Walk} keeps a queue of positions in {@code walk.VisitedStates}.
 *   <li><b>The adversary picks the sets.</b> {@code walk.SetsAndCoins} lists the ways. Take the one in which an A and
 *       the B are well-behaved, and the other A is impersonated. So the well-behaved send {0, 1}, which with the sets is
 *       a {@code round.RoundStart}. Chance would draw the coins and the {@code round.Election} now, but this round has
 *       neither.
 *   <li><b>It has three messages.</b> {@code messages.ForgeableMessages} offers 0, 1 and junk, which stands for every
 *       message that the rule ignores. {@code round.Alphabet} numbers them, and lambda.
 *   <li><b>It makes a move.</b> A {@code round.Move} is the part of its choice that binds all receivers, and {@code
 *       round.MoveSpace} lists four: the impersonated processor backs nothing, 0, 1 or junk. If it backs 0, each
 *       receiver gets 0 or lambda from it, as the adversary likes. Those two are that link's {@code round.LinkOptions}.
 *   <li><b>One receiver is worked out.</b> {@code round.ReceiverReactions} runs the real rule on each view that the move
 *       allows. On {0, 1, 0} it proposes 0, and on {0, 1, lambda} it proposes nothing. Meanwhile {@code
 *       round.Questions} notes what the rule counts, so that links which get the same answers are tried only once. The
 *       result is a <i>transition</i>: for each state, the set of next states that are open to a receiver in it. Here A
 *       may become "A proposing 0" or "A proposing nothing", and likewise B. {@code round.Transitions} numbers it.
 *   <li><b>Weak moves are dropped.</b> Backing junk or nothing leaves every receiver proposing nothing, which backing 0
 *       allows too. So {@code round.RoundMoves} keeps two transitions of the four moves, for backing 0 and backing 1. It
 *       remembers them for every position in which the well-behaved send {0, 1} beside one impersonated. {@code
 *       walk.RoundBranches} gathers them over all sets, with the chance of each draw.
 *   <li><b>The adversary picks the next states.</b> Receivers are independent once the move is fixed, so {@code
 *       walk.NextStates} takes every combination. After backing 0, none, one or both of the As propose 0, and B does or
 *       does not. That gives six multisets, each an <i>arrival</i>.
 *   <li><b>The checkers run.</b> For each new arrival, {@code state.BetweenRounds} carries out the instructions up to
 *       the next round, and tests the properties of any subroutine that ends there. The {@link Judge} keeps the first
 *       violation of each. What is left is a position of the next round, which joins the queue unless it is known.
 * </ol>
 *
 * <p>The walk ends when the queue is empty, or its {@link Budget} is spent. For a protocol that repeats, each choice
 * and each draw above also becomes a node of a {@code walk.GameGraph}, which {@code core.game} solves. For any other,
 * {@code state.Outcomes} counts the endings.
 *
 * <p>A counterexample goes the same way once more, with names. {@code walk.Retracing} finds sets, a move and views that
 * lead from each position on its path to the next, the round's delivery turns the views into sends, and {@link
 * Script} makes a spec of them. The engine then runs that spec, and has to find the same property broken.
 *
 * <p>The manual's page on checks says why each of these reductions loses nothing.
 */
@NullMarked
package dev.rollcall.core.moves;

import org.jspecify.annotations.NullMarked;
