/** What a template is told about localized text. */
@NullMarked
package dev.l10ngen.processor.kinds.strings.context;

import org.jspecify.annotations.NullMarked;
