/** What the impersonated processors send, one policy per file. The engine checks every move. */
@NullMarked
package dev.rollcall.core.adversary;

import org.jspecify.annotations.NullMarked;
