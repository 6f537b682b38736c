/** The protocols and adversaries that this process knows: the built-in ones, and those in a folder of jars. */
@NullMarked
package dev.rollcall.lab.plugin;

import org.jspecify.annotations.NullMarked;
