/** The user's say over findings: severities, silencing comments, ignored keys and the baseline. */
@NullMarked
package dev.l10ngen.core.settings;

import org.jspecify.annotations.NullMarked;
