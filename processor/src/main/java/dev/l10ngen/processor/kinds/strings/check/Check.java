package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import java.util.stream.Stream;

/** One way in which a table can be wrong. */
public interface Check {
  Stream<Finding> run(Survey survey);
}
