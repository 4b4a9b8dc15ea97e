/** Defines what all kinds of resource have in common. Each subpackage implements one kind. */
@NullMarked
package dev.l10ngen.processor.kinds;

import org.jspecify.annotations.NullMarked;
