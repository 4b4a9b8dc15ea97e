/** Gives every resource a legal, readable name that no other resource can take from it. */
@NullMarked
package dev.l10ngen.core.naming;

import org.jspecify.annotations.NullMarked;
