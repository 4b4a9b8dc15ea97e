/** What the build needs to know about locales. The facts are the runtime's, so that both agree. */
@NullMarked
package dev.l10ngen.core.locale;

import org.jspecify.annotations.NullMarked;
