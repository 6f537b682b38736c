/** What all routes share: problem documents, request bodies and query parameters. */
@NullMarked
package dev.rollcall.platform.web;

import org.jspecify.annotations.NullMarked;
