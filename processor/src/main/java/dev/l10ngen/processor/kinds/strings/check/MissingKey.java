package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import java.util.List;
import java.util.stream.Stream;

/** A key that a locale neither has nor inherits. */
record MissingKey(Damage damage) implements Check {
  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.sides().stream()
        .filter(side -> !damage.touches(side.translation()))
        .flatMap(side -> missing(side, survey.table().isOneFile()));
  }

  private static Stream<Finding> missing(Survey.Side side, boolean catalog) {
    List<Position> files = side.translation().files().stream().map(Position::of).toList();
    String tag = side.locale().toLanguageTag();
    return side.lacking().stream()
        .map(
            base -> {
              String text = base.wording();
              return CheckProblems.MISSING_KEY
                  .at(catalog ? base.position() : homeFor(base, files), base.key(), tag, text)
                  .about(base.key())
                  .in(new Finding.Wording(side.locale(), text, ""));
            });
  }

  /** The locale's file of the same kind as the one that defines the key, if it has one. */
  private static Position homeFor(Entry base, List<Position> files) {
    for (Position file : files.subList(1, files.size())) {
      if (Folders.extensionOf(file.path()).equals(Folders.extensionOf(base.position().path()))) {
        return file;
      }
    }
    return files.get(0);
  }
}
