/** The protocols that the service offers: loading the plug-ins at its start, and describing them all. */
@NullMarked
package dev.rollcall.service.protocol;

import org.jspecify.annotations.NullMarked;
