/**
 * The only part of the processor that our build plugins use. Its signatures contain nothing but its
 * own types and the JDK's. It is not an API for users.
 */
@NullMarked
package dev.l10ngen.processor.facade;

import org.jspecify.annotations.NullMarked;
