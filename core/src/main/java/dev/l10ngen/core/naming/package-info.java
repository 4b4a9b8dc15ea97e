/**
 * Gives every resource a legal, readable identifier that adding another resource cannot redirect.
 */
@NullMarked
package dev.l10ngen.core.naming;

import org.jspecify.annotations.NullMarked;
