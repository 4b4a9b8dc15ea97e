/**
 * The user's settings: the options of a job, rule severities, suppression comments, ignored keys
 * and the baseline.
 */
@NullMarked
package dev.l10ngen.core.settings;

import org.jspecify.annotations.NullMarked;
