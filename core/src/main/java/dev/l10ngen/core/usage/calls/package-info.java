/** Checks the keys and arguments of the calls with which an app looks its texts up by name. */
@NullMarked
package dev.l10ngen.core.usage.calls;

import org.jspecify.annotations.NullMarked;
