/** The life cycle that experiments, batches and checks share: submit, wait, list, cancel and delete. */
@NullMarked
package dev.rollcall.service.platform.lifecycle;

import org.jspecify.annotations.NullMarked;
