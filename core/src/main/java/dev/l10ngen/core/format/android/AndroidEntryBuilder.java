package dev.l10ngen.core.format.android;

import dev.l10ngen.core.check.TextQueries;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.InvalidEntryFindings;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.locale.LocalePluralRules;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import dev.l10ngen.core.syntax.printf.JavaFormatDetector;
import dev.l10ngen.core.syntax.printf.JavaFormatOrigin;
import dev.l10ngen.core.syntax.printf.JavaFormatParser;
import dev.l10ngen.core.syntax.printf.UnformattedOrigin;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Builds the {@link TableEntry} for one Android resource in one locale. An invalid resource is
 * reported, and its entry is flagged as {@code TEXT_UNKNOWN}.
 */
final class AndroidEntryBuilder {
  private final String key;
  private final AndroidResource resource;
  private final Locale locale;
  private final Optional<TableEntry> baseEntry;
  private final IcuEvidence icuEvidence;
  private final List<Finding> entryFindings = new ArrayList<>(0);
  private final Set<TableEntry.EntryFlag> flags = EnumSet.noneOf(TableEntry.EntryFlag.class);
  private TableEntry.Extras extras = TableEntry.Extras.NONE;

  /** Creates a builder. {@code baseEntry} is empty when the base entry itself is being built. */
  AndroidEntryBuilder(
      String key,
      AndroidResource resource,
      Locale locale,
      Optional<TableEntry> baseEntry,
      IcuEvidence icuEvidence) {
    this.icuEvidence = icuEvidence;
    this.key = key;
    this.resource = resource;
    this.locale = locale;
    this.baseEntry = baseEntry;
  }

  /**
   * Builds the entry, and adds its problems to {@code findings}.
   *
   * @param values the items' texts with references resolved, or empty if one is unavailable, such
   *     as a reference to a library's string
   */
  TableEntry build(Optional<List<ResourceValue.TextValue>> values, List<Finding> findings) {
    Text text = toVerbatimText(new SourceText("", resource.position()));
    try {
      if (values.isPresent()) {
        text = buildText(values.get());
      } else {
        flags.add(TableEntry.EntryFlag.TEXT_UNKNOWN);
      }
    } catch (InvalidInputException e) {
      entryFindings.add(InvalidEntryFindings.withConsequence(e.finding(), baseEntry.isEmpty()));
      flags.add(TableEntry.EntryFlag.TEXT_UNKNOWN);
    }
    AndroidMistakeFinder.findInElements(key, resource).ifPresent(entryFindings::add);
    if (!resource.translatable()) {
      flags.add(TableEntry.EntryFlag.DO_NOT_TRANSLATE);
    }
    entryFindings.forEach(
        finding ->
            findings.add(finding.withKey(key).withTexts(new Finding.LocaleTexts(locale, "", ""))));
    TableEntry entry =
        new TableEntry(
            key,
            resource.position(),
            text,
            resource.comments(),
            flags.isEmpty() ? Set.of() : flags,
            extras);
    return baseEntry.isEmpty() && IcuEvidence.isIcuMessage(entry)
        ? entry.withDeclaredPositions()
        : entry;
  }

  private Text buildText(List<ResourceValue.TextValue> values) throws InvalidInputException {
    for (ResourceValue.TextValue value : values) {
      if (value.syntaxErrors().contains(ResourceValue.SyntaxError.INVALID_UNICODE_ESCAPE)) {
        throw new InvalidInputException(
            AndroidResourceProblems.INVALID_UNICODE_ESCAPE.at(value.displayText().position(), key));
      }
      if (value.syntaxErrors().contains(ResourceValue.SyntaxError.UNESCAPED_APOSTROPHE)) {
        entryFindings.add(
            AndroidResourceProblems.UNESCAPED_APOSTROPHE.at(value.displayText().position(), key));
      }
      baseEntry
          .flatMap(base -> AndroidMistakeFinder.findInTranslation(key, value, base))
          .ifPresent(entryFindings::add);
      if (isForCompose()) {
        checkForCompose(value);
      }
      if (value.isStyled()) {
        flags.add(TableEntry.EntryFlag.STYLED);
      }
    }
    return switch (resource.type()) {
      case STRING ->
          isForCompose()
              ? buildComposeString(values.get(0))
              : buildIcuOrFormatString(values.get(0));
      case PLURALS -> buildPlural(values);
      case ARRAY -> buildList(values);
    };
  }

  private boolean isForCompose() {
    return resource.dialect() == ResourceDialect.COMPOSE;
  }

  /** Reports each kind of mistake once, and rejects a translation that would lose an argument. */
  private void checkForCompose(ResourceValue.TextValue value) throws InvalidInputException {
    if (value.displayText().text().indexOf('%') >= 0) {
      setOrigin(new ComposeOrigin(resource, locale));
    }
    for (Finding mistake :
        ComposeTextParser.findMistakes(key, value, resource.type() != AndroidResource.Type.ARRAY)) {
      if (ComposeTextParser.isUnsupportedPlaceholder(mistake)
          && baseEntry
              .filter(
                  it ->
                      it.text().argumentUses().stream()
                          .anyMatch(Segment.Placeholder.class::isInstance))
              .isPresent()) {
        throw new InvalidInputException(mistake);
      }
      if (entryFindings.stream()
          .noneMatch(it -> it.identity().problem().equals(mistake.identity().problem()))) {
        entryFindings.add(mistake);
      }
    }
  }

  private void setOrigin(TableEntry.Origin origin) {
    if (baseEntry.isEmpty()) {
      extras = new TableEntry.Extras(Optional.empty(), List.of(), Optional.of(origin));
    }
  }

  private Text buildComposeString(ResourceValue.TextValue value) throws InvalidInputException {
    Text text = parseFormatString(value);
    if (text.isPlain() || baseEntry.filter(it -> it.signature().parameters().isEmpty()).isEmpty()) {
      return text;
    }
    if (showsNoPercentSign(baseEntry.get())) {
      entryFindings.add(
          AndroidResourceProblems.UNEXPECTED_PLACEHOLDER.at(value.displayText().position(), key));
    }
    return toLiteralText(value);
  }

  private Text buildIcuOrFormatString(ResourceValue.TextValue value) throws InvalidInputException {
    Optional<Text> message =
        new IcuStringParser(key, icuEvidence, baseEntry, entryFindings).parse(value);
    if (message.isEmpty()) {
      return buildString(value);
    }
    setOrigin(UnformattedOrigin.INSTANCE);
    return message.get();
  }

  /**
   * Builds the text of a {@code <string>}. Android formats a string only when it is given
   * arguments, so the base text decides whether a translation is a format string.
   */
  private Text buildString(ResourceValue.TextValue value) throws InvalidInputException {
    boolean looksLikeFormat =
        value.formatted() && JavaFormatDetector.hasPlaceholders(value.displayText().text());
    if (baseEntry.isEmpty() && value.formatted()) {
      extras = JavaFormatOrigin.extrasOf(value.displayText());
    }
    if (baseEntry.isEmpty() && looksLikeFormat) {
      try {
        return parseFormatString(value);
      } catch (InvalidInputException e) {
        if (e.finding().rule() == Rule.LIMIT) {
          throw e;
        }
        entryFindings.add(
            e.finding()
                .reclassify(
                    Rule.PLACEHOLDER_STYLE,
                    "Until then, its accessor returns the text unformatted."));
      }
    } else if (baseEntry.isPresent() && !baseEntry.get().signature().parameters().isEmpty()) {
      return parseFormatString(value);
    } else if (looksLikeFormat && showsNoPercentSign(baseEntry.orElseThrow())) {
      entryFindings.add(
          AndroidResourceProblems.UNEXPECTED_PLACEHOLDER.at(value.displayText().position(), key));
    }
    return toLiteralText(value);
  }

  /** A blank base text does not tell whether the code passes arguments. */
  private static boolean showsNoPercentSign(TableEntry base) {
    return !base.displayText().isBlank() && base.displayText().indexOf('%') < 0;
  }

  private Text parseFormatString(ResourceValue.TextValue value) throws InvalidInputException {
    if (value.displayText().text().indexOf('%') < 0) {
      return toLiteralText(value);
    }
    if (isForCompose()) {
      return ComposeTextParser.parse(key, value, baseEntry.map(TableEntry::signature));
    }
    Text text = JavaFormatParser.parse(key, value.displayText());
    List<Segment> segments = new ArrayList<>();
    for (Segment segment : text.segments()) {
      segments.add(
          segment instanceof Segment.Placeholder it
              ? new Segment.Placeholder(
                  it.argument(),
                  it.style(),
                  value.xliffIdAt(it.span().start()),
                  it.numbered(),
                  it.span())
              : segment);
    }
    return new Text(value.textWithTags(), segments, text.syntax());
  }

  private static Text toLiteralText(ResourceValue.TextValue value) {
    return new Text(
        value.textWithTags(),
        List.of(new Segment.Literal(value.displayText().text())),
        JavaFormatParser.SYNTAX);
  }

  private static Text toVerbatimText(SourceText source) {
    return Text.literal(source, JavaFormatParser.SYNTAX);
  }

  private Text buildList(List<ResourceValue.TextValue> values) {
    flags.add(TableEntry.EntryFlag.LIST);
    List<Segment> segments = new ArrayList<>();
    StringJoiner lines = new StringJoiner("\n");
    for (ResourceValue.TextValue value : values) {
      segments.addAll(
          List.of(new Segment.Literal(value.displayText().text()), new Segment.ListItemEnd()));
      lines.add(value.textWithTags().text());
    }
    return toVerbatimText(new SourceText(lines.toString(), resource.element().contentStart()))
        .withSegments(segments);
  }

  private Text buildPlural(List<ResourceValue.TextValue> values) throws InvalidInputException {
    Map<PluralCategory, Text> variants = buildVariants(values);
    if (!variants.containsKey(PluralCategory.OTHER)) {
      Finding missingOther =
          AndroidResourceProblems.MISSING_OTHER_QUANTITY.at(resource.position(), key);
      boolean complete =
          variants.keySet().containsAll(LocalePluralRules.usedCategories(locale, false));
      if (variants.isEmpty() || !(complete || baseEntry.isEmpty())) {
        throw new InvalidInputException(missingOther);
      }
      // Android selects only by integers, and no integer is "other" in Polish or Russian, so the
      // item may be missing there.
      if (!complete) {
        entryFindings.add(missingOther);
      }
      variants.put(PluralCategory.OTHER, List.copyOf(variants.values()).get(variants.size() - 1));
    }
    Text other = Objects.requireNonNull(variants.get(PluralCategory.OTHER));
    int countArgument =
        baseEntry.isPresent()
            ? TextQueries.allPlurals(baseEntry.get().text()).get(0).argument()
            : resolveCountArgument(variants);
    String name =
        other.argumentUses().stream()
            .filter(it -> it.argument() == countArgument && !it.name().isEmpty())
            .map(Segment.ArgumentUse::name)
            .findFirst()
            .orElse("count");
    int end = other.source().text().length();
    return other.withSegments(
        List.of(
            new Segment.Plural(
                countArgument,
                AndroidCountStyle.INSTANCE,
                name,
                true,
                new TextSpan(other.source(), end, end),
                false,
                List.of(),
                variants)));
  }

  private Map<PluralCategory, Text> buildVariants(List<ResourceValue.TextValue> values)
      throws InvalidInputException {
    boolean isFormatString =
        baseEntry.isPresent()
            ? baseEntry.get().text().argumentUses().size() > 1
            : values.stream()
                .anyMatch(it -> JavaFormatDetector.hasPlaceholders(it.displayText().text()));
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    for (int i = 0; i < values.size(); i++) {
      AndroidResource.Item item = resource.items().get(i);
      String itemText = values.get(i).displayText().text();
      Text text =
          isFormatString || itemText.contains("%%") || JavaFormatDetector.hasPlaceholders(itemText)
              ? parseFormatString(values.get(i))
              : toLiteralText(values.get(i));
      Optional<PluralCategory> category = PluralCategory.of(item.quantity());
      if (category.isEmpty()) {
        entryFindings.add(
            AndroidResourceProblems.UNKNOWN_QUANTITY.at(item.position(), key, item.quantity()));
      } else if (!(itemText.isEmpty() && isUnusedCategory(category.get()))
          && variants.put(category.get(), text) != null) {
        entryFindings.add(
            AndroidResourceProblems.DUPLICATE_QUANTITY.at(item.position(), key, item.quantity()));
      }
    }
    return variants;
  }

  /**
   * Returns whether no integer selects the category in this translation's language. Translation
   * platforms export an empty item for such a category.
   */
  private boolean isUnusedCategory(PluralCategory category) {
    return baseEntry.isPresent()
        && !LocalePluralRules.usedCategories(locale, false).contains(category);
  }

  /** Returns the count's position, from an {@code l10ngen:count} directive or else inferred. */
  private int resolveCountArgument(Map<PluralCategory, Text> variants)
      throws InvalidInputException {
    int countArgument = AndroidCountStyle.inferCountArgument(variants);
    for (Comments.Directive directive : resource.comments().directives()) {
      String declaredPosition = directive.argument();
      if (directive.verb().equals("count")) {
        if (declaredPosition.matches("[1-9][0-9]?")) {
          countArgument = Integer.parseInt(declaredPosition);
        } else {
          entryFindings.add(
              AndroidResourceProblems.INVALID_COUNT_DIRECTIVE.at(
                  resource.position(),
                  key,
                  declaredPosition,
                  AndroidCountStyle.nextFreePosition(variants)));
        }
      }
    }
    InputLimit.ARGUMENTS.check(countArgument, resource.position());
    return countArgument;
  }
}
