package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.ConvertedFile;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.FormatSpec;
import dev.l10ngen.core.model.LocaleInheritance;
import dev.l10ngen.core.model.MessageSyntax;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Files that tables of any format can be converted to. */
public interface ConversionTarget {
  /** What {@code --to} calls it. */
  String name();

  List<String> extensions();

  Capabilities capabilities();

  /** Where its platform finds a text that a locale lacks, before the base. */
  LocaleInheritance.ParentResolver parentResolver(Locale base);

  /** Whether it can say a placeholder or a plural as it is. */
  boolean supports(Segment.ArgumentUse use);

  /** The nearest that it has to a look. */
  ArgumentStyle styleFor(FormatSpec look);

  /** The style of a plural whose number has this look. */
  ArgumentStyle pluralStyleFor(FormatSpec look);

  MessageSyntax syntax();

  /** A text in its styles, as one string. */
  String writeText(Text text);

  /**
   * The files of these tables, whose texts are in its styles.
   *
   * @param names by table, what the platform would call it
   */
  Outcome<List<ConvertedFile>> write(List<StringTable> tables, Map<String, String> names);

  /**
   * What its files can say.
   *
   * @param platform as a message names it
   * @param defaultTableName the name of an app's main table
   * @param exactCaseLimit how many numbers, from 0 up, can have a text apart from their category's
   * @param requiresWholeTextPlural whether a plural is a whole text, of a key that is one in every
   *     locale
   */
  record Capabilities(
      String platform,
      String defaultTableName,
      int exactCaseLimit,
      boolean requiresWholeTextPlural,
      boolean supportsLists) {}
}
