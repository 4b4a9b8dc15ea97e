package dev.l10ngen.processor.kinds.strings.formats;

import dev.l10ngen.processor.emit.ConvertedFile;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.kinds.strings.model.Inheritance;
import dev.l10ngen.processor.kinds.strings.model.Look;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Style;
import dev.l10ngen.processor.kinds.strings.model.Syntax;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Files that tables of any format can be converted to. */
public interface Target {
  /** What {@code --to} calls it. */
  String name();

  List<String> extensions();

  Abilities abilities();

  /** Where its platform finds a text that a locale lacks, before the base. */
  Inheritance.Parents parents(Locale base);

  /** Whether it can say a placeholder or a plural as it is. */
  boolean has(Segment.Use use);

  /** The nearest that it has to a look. */
  Style styleFor(Look look);

  /** The style of a plural whose number has this look. */
  Style countFor(Look look);

  Syntax syntax();

  /** A text in its styles, as one string. */
  String spell(Text text);

  /**
   * The files of these tables, whose texts are in its styles.
   *
   * @param names by table, what the platform would call it
   */
  Outcome<List<ConvertedFile>> write(List<Table> tables, Map<String, String> names);

  /**
   * What its files can say.
   *
   * @param platform as a message names it
   * @param usualTable the name of an app's main table
   * @param singledOut how many numbers, from 0 up, can have a text apart from their category's
   * @param onePlural whether a plural is a whole text, of a key that is one in every locale
   */
  record Abilities(
      String platform, String usualTable, int singledOut, boolean onePlural, boolean lists) {}
}
