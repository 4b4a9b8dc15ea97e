package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.core.io.ConvertedFile;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.FormatSpec;
import dev.l10ngen.core.model.LocaleInheritance;
import dev.l10ngen.core.model.MessageSyntax;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.syntax.printf.JavaFormatParser;
import dev.l10ngen.core.syntax.printf.JavaFormatSpecifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The conversion target that writes tables as the string resources of an Android {@code res}
 * folder, or of Compose Multiplatform's {@code composeResources}.
 */
record AndroidTarget(boolean isForCompose) implements ConversionTarget {
  @Override
  public String name() {
    return isForCompose ? "compose" : "android";
  }

  @Override
  public List<String> extensions() {
    return List.of("xml");
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        isForCompose ? "Compose" : "Android", AndroidFormat.DEFAULT_TABLE_NAME, 0, true, true);
  }

  @Override
  public LocaleInheritance.ParentResolver parentResolver(Locale base) {
    ResourceDialect dialect = isForCompose ? ResourceDialect.COMPOSE : ResourceDialect.ANDROID;
    return (locale, available) -> dialect.fallbackLocales(locale, available, base);
  }

  @Override
  public boolean supports(Segment.ArgumentUse use) {
    return isForCompose
        ? use.style() instanceof ComposePlaceholderStyle
        : use.style() instanceof JavaFormatSpecifier;
  }

  @Override
  public ArgumentStyle styleFor(FormatSpec spec) {
    return isForCompose ? ComposePlaceholderStyle.of(spec) : JavaFormatSpecifier.of(spec);
  }

  @Override
  public ArgumentStyle pluralStyleFor(FormatSpec spec) {
    return AndroidCountStyle.INSTANCE;
  }

  @Override
  public MessageSyntax syntax() {
    return JavaFormatParser.SYNTAX;
  }

  @Override
  public String writeText(Text text) {
    StringBuilder formatString = new StringBuilder();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Plural plural) {
        formatString.append(writeText(plural.other()));
      } else if (segment instanceof Segment.Placeholder placeholder) {
        formatString.append(AndroidResourceWriter.specifierOf(placeholder));
      } else {
        formatString.append(
            ((Segment.FixedText) segment).text().replace("%", isForCompose ? "%" : "%%"));
      }
    }
    return formatString.toString();
  }

  @Override
  public Outcome<List<ConvertedFile>> write(List<StringTable> tables, Map<String, String> names) {
    Map<String, String> prefixes = new HashMap<>();
    for (StringTable table : tables) {
      if (tables.size() > 1 && !AndroidFormat.DEFAULT_TABLE_NAME.equals(names.get(table.name()))) {
        String stem =
            AndroidResourceNames.slugify(table.name().replaceAll("(?<=\\p{Ll})\\p{Lu}", " $0"));
        boolean isUnambiguous =
            table.name().matches("[\\w -]{1,32}") && !prefixes.containsValue(stem + "_");
        prefixes.put(
            table.name(),
            stem + (isUnambiguous ? "" : AndroidResourceNames.hashSuffix(table.name())) + "_");
      }
    }
    List<Finding> findings = new ArrayList<>();
    Map<List<String>, String> resourceNames =
        AndroidResourceNames.assign(tables, prefixes).collectFindingsInto(findings);
    List<ConvertedFile> files = new ArrayList<>();
    for (StringTable table : tables) {
      String fileSuffix = "/" + prefixes.getOrDefault(table.name(), "") + "strings.xml";
      Set<String> keysWithArguments =
          table.baseAndTranslations().stream()
              .flatMap(it -> it.entries().stream())
              .filter(it -> !it.text().argumentUses().isEmpty())
              .map(TableEntry::key)
              .collect(Collectors.toSet());
      for (Translation translation : table.baseAndTranslations()) {
        boolean isBase = translation.locale().equals(table.base().locale());
        String path =
            (isBase ? ValuesFolders.DEFAULT_FOLDER_NAME : folderNameFor(translation.locale()))
                + fileSuffix;
        AndroidResourceWriter writer =
            new AndroidResourceWriter(
                ConvertedFile.header(path, table.name()),
                isBase ? " tools:locale=\"" + translation.locale().toLanguageTag() + '"' : "",
                isForCompose);
        for (TableEntry entry : translation.entries()) {
          String name =
              Objects.requireNonNull(resourceNames.get(List.of(table.name(), entry.key())));
          writer.writeComment(isBase ? buildComment(entry, name) : "");
          boolean untranslatable =
              isBase
                  && entry.hasFlag(TableEntry.EntryFlag.DO_NOT_TRANSLATE)
                  && table.translations().stream().noneMatch(it -> it.hasKey(entry.key()));
          writer.writeResource(
              name,
              entry,
              keysWithArguments.contains(entry.key()),
              untranslatable ? " translatable=\"false\"" : "");
        }
        files.add(new ConvertedFile(path, table.name(), writer.finish()));
      }
    }
    return new Outcome<>(files, findings);
  }

  /** Compose compares a folder's name with the current code of a language, such as "he". */
  private String folderNameFor(Locale locale) {
    return isForCompose
        ? ValuesFolders.folderNameFor(locale.getLanguage(), locale)
        : ValuesFolders.folderNameFor(locale);
  }

  private static String buildComment(TableEntry entry, String name) {
    List<String> lines = new ArrayList<>(List.of(ConversionTarget.commentFor(entry)));
    if (!name.equals(entry.key().replace('.', '_'))) {
      lines.add("Key: " + DisplayText.escape(entry.key()).replace("l10ngen:", "l10ngen :"));
    }
    // The directive tells both the developer and AndroidEntryBuilder which argument is the count.
    if (entry.text().segments().size() == 1
        && entry.text().segments().get(0) instanceof Segment.Plural plural
        && (plural.argument() > 1 || AndroidCountStyle.nextFreePosition(plural.variants()) > 2)) {
      lines.add("l10ngen:count " + plural.argument());
    }
    return String.join("\n", lines).strip();
  }
}
