/**
 * Formats findings for the console, and writes them as text, JSON, SARIF, HTML and GitHub reports.
 */
@NullMarked
package dev.l10ngen.processor.report;

import org.jspecify.annotations.NullMarked;
