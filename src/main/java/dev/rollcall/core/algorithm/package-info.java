/** The paper's algorithms, one per file, as pure rules that never see who is online or impersonated. */
@NullMarked
package dev.rollcall.core.algorithm;

import org.jspecify.annotations.NullMarked;
