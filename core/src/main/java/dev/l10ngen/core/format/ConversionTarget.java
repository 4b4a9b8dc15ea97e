package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.ConvertedFile;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.Declaration;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.FormatSpec;
import dev.l10ngen.core.model.LocaleInheritance;
import dev.l10ngen.core.model.MessageSyntax;
import dev.l10ngen.core.model.ParameterDirective;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** An output format that string tables of any format can be converted to. */
public interface ConversionTarget {
  /** Returns the name that selects this target in {@code --to}. */
  String name();

  List<String> extensions();

  Capabilities capabilities();

  /**
   * Returns the rules by which the target platform finds a text that a locale lacks, before it
   * falls back to the base.
   */
  LocaleInheritance.ParentResolver parentResolver(Locale base);

  /**
   * Returns whether the target has a name for a locale. Only Java has variants such as {@code
   * fr_FR_acme}.
   */
  default boolean canName(Locale locale) {
    return !locale.toLanguageTag().contains("-x-");
  }

  /** Returns whether the target can express a placeholder or plural without conversion. */
  boolean supports(Segment.ArgumentUse use);

  /** Returns the target's placeholder style that is closest to {@code spec}. */
  ArgumentStyle styleFor(FormatSpec spec);

  /**
   * Returns the target's style for a plural whose number is formatted as {@code spec} describes.
   */
  ArgumentStyle pluralStyleFor(FormatSpec spec);

  MessageSyntax syntax();

  /** Returns a text as one string. The text must already use the target's styles. */
  String writeText(Text text);

  /**
   * Returns the files for the tables, whose texts must already use the target's styles.
   *
   * @param names each table's name on the target platform, by its original name
   */
  Outcome<List<ConvertedFile>> write(List<StringTable> tables, Map<String, String> names);

  /**
   * Returns the comment to write above a converted entry, with the directives that name its
   * accessor. Not every format has names for arguments, so the parameters are in the order of their
   * positions.
   */
  static String commentFor(TableEntry entry) {
    List<String> lines = new ArrayList<>(List.of(entry.comments().documentation()));
    entry.comments().accessorName().ifPresent(name -> lines.add("l10ngen:name " + name));
    int shownCount = Signature.of(entry.text()).parameters().size();
    List<Declaration> declarations = new ArrayList<>();
    for (Signature.Parameter parameter : entry.signature().parameters()) {
      // An argument that the text no longer shows needs a type.
      boolean needsType = declarations.size() >= shownCount && parameter.declaredType().isEmpty();
      parameter
          .declaration()
          .ifPresent(
              it ->
                  declarations.add(needsType ? it.withType(Optional.of(DeclaredType.OBJECT)) : it));
    }
    if (!declarations.isEmpty()) {
      lines.add(ParameterDirective.write(declarations));
    }
    return String.join("\n", lines).strip();
  }

  /**
   * Describes what the target's files can express.
   *
   * @param platform the platform's name in messages
   * @param defaultTableName the name of an app's main table
   * @param exactCaseLimit how many numbers, counting from 0, can have their own text regardless of
   *     their plural category
   * @param requiresWholeTextPlural whether a plural must be the whole text, and its key must be a
   *     plural in every locale
   */
  record Capabilities(
      String platform,
      String defaultTableName,
      int exactCaseLimit,
      boolean requiresWholeTextPlural,
      boolean supportsLists) {}
}
