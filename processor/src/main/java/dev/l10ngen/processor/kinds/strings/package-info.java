/** Localized texts. Each stage, each file format and each syntax has a package below. */
@NullMarked
package dev.l10ngen.processor.kinds.strings;

import org.jspecify.annotations.NullMarked;
