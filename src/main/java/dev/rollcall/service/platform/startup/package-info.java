/** Says in a few lines why the service did not start, and what to do about it. */
@NullMarked
package dev.rollcall.service.platform.startup;

import org.jspecify.annotations.NullMarked;
