/** What all routes share: problem documents, request bodies and query parameters. */
@NullMarked
package dev.rollcall.service.platform.web;

import org.jspecify.annotations.NullMarked;
