/** Localized text as every stage sees it, whatever format and syntax it came from. */
@NullMarked
package dev.l10ngen.core.model;

import org.jspecify.annotations.NullMarked;
