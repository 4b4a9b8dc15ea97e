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

/** Writes tables as the files of a {@code res} folder. */
final class AndroidTarget implements ConversionTarget {
  @Override
  public String name() {
    return "android";
  }

  @Override
  public List<String> extensions() {
    return List.of("xml");
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities("Android", AndroidFormat.DEFAULT_TABLE_NAME, 0, true, true);
  }

  @Override
  public LocaleInheritance.ParentResolver parentResolver(Locale base) {
    return (locale, available) -> ValuesFolders.fallbackLocales(locale, available, base);
  }

  @Override
  public boolean supports(Segment.ArgumentUse use) {
    return use.style() instanceof JavaFormatSpecifier;
  }

  @Override
  public ArgumentStyle styleFor(FormatSpec look) {
    return JavaFormatSpecifier.of(look);
  }

  @Override
  public ArgumentStyle pluralStyleFor(FormatSpec look) {
    return AndroidCountStyle.INSTANCE;
  }

  @Override
  public MessageSyntax syntax() {
    return JavaFormatParser.SYNTAX;
  }

  @Override
  public String writeText(Text text) {
    StringBuilder spelled = new StringBuilder();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Plural plural) {
        spelled.append(writeText(plural.other()));
      } else if (segment instanceof Segment.Placeholder placeholder) {
        spelled.append(
            ((JavaFormatSpecifier) placeholder.style()).formatWithPosition(placeholder.argument()));
      } else {
        spelled.append(((Segment.FixedText) segment).text().replace("%", "%%"));
      }
    }
    return spelled.toString();
  }

  @Override
  public Outcome<List<ConvertedFile>> write(List<StringTable> tables, Map<String, String> names) {
    Map<String, String> prefixes = new HashMap<>();
    for (StringTable table : tables) {
      if (tables.size() > 1 && !AndroidFormat.DEFAULT_TABLE_NAME.equals(names.get(table.name()))) {
        String stem =
            AndroidResourceNames.slugify(table.name().replaceAll("(?<=\\p{Ll})\\p{Lu}", " $0"));
        boolean clear =
            table.name().matches("[\\w -]{1,32}") && !prefixes.containsValue(stem + "_");
        prefixes.put(
            table.name(),
            stem + (clear ? "" : AndroidResourceNames.hashSuffix(table.name())) + "_");
      }
    }
    List<Finding> findings = new ArrayList<>();
    Map<List<String>, String> resources =
        AndroidResourceNames.assign(tables, prefixes).collectFindingsInto(findings);
    List<ConvertedFile> files = new ArrayList<>();
    for (StringTable table : tables) {
      String file = "/" + prefixes.getOrDefault(table.name(), "") + "strings.xml";
      Set<String> formats =
          table.baseAndTranslations().stream()
              .flatMap(it -> it.entries().stream())
              .filter(it -> !it.text().argumentUses().isEmpty())
              .map(TableEntry::key)
              .collect(Collectors.toSet());
      for (Translation each : table.baseAndTranslations()) {
        boolean isBase = each.locale().equals(table.base().locale());
        String path =
            (isBase
                    ? ValuesFolders.DEFAULT_FOLDER_NAME
                    : ValuesFolders.folderNameFor(each.locale()))
                + file;
        AndroidResourceWriter writer =
            new AndroidResourceWriter(
                ConvertedFile.header(path, table.name()),
                isBase ? " tools:locale=\"" + each.locale().toLanguageTag() + '"' : "");
        for (TableEntry entry : each.entries()) {
          String name = Objects.requireNonNull(resources.get(List.of(table.name(), entry.key())));
          writer.writeComment(isBase ? buildComment(entry, name) : "");
          boolean fixed =
              isBase
                  && entry.hasFlag(TableEntry.EntryFlag.DO_NOT_TRANSLATE)
                  && table.translations().stream().noneMatch(it -> it.hasKey(entry.key()));
          writer.writeResource(
              name, entry, formats.contains(entry.key()), fixed ? " translatable=\"false\"" : "");
        }
        files.add(new ConvertedFile(path, table.name(), writer.finish()));
      }
    }
    return new Outcome<>(files, findings);
  }

  private static String buildComment(TableEntry entry, String name) {
    List<String> lines = new ArrayList<>(List.of(entry.comments().documentation()));
    if (!name.equals(entry.key().replace('.', '_'))) {
      lines.add("Key: " + DisplayText.escape(entry.key()).replace("l10ngen:", "l10ngen :"));
    }
    // It tells a caller, as well as our reader, which argument to pass as the count.
    if (entry.text().segments().size() == 1
        && entry.text().segments().get(0) instanceof Segment.Plural plural
        && (plural.argument() > 1 || AndroidCountStyle.nextFreePosition(plural.variants()) > 2)) {
      lines.add("l10ngen:count " + plural.argument());
    }
    return String.join("\n", lines).strip();
  }
}
