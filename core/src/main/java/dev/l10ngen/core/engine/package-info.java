/** The stages that read, check, convert and prune all the tables of one job, in any format. */
@NullMarked
package dev.l10ngen.core.engine;

import org.jspecify.annotations.NullMarked;
