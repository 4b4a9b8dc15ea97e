package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.formats.Scope;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.locale.LocaleNames;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the options of a request for texts. Names are SwiftGen's unless they say otherwise. */
final class StringsOptions {
  static final String ISOLATE_ARGUMENTS = "isolateArguments";
  static final List<String> NAMES =
      List.of(
          "separator",
          "naming",
          "style",
          "baseLocale",
          "syntax",
          "apostrophes",
          "deferred",
          ISOLATE_ARGUMENTS,
          Options.ALL_LOCALES,
          Options.ENCODING);

  private static final Problem BAD_LOCALE =
      new Problem(
          Rule.SETUP,
          "baseLocale \"{0}\" is not a language tag",
          "Use a tag such as \"de\" or \"pt-BR\".");
  private static final Problem EMPTY_SEPARATOR =
      new Problem(Rule.SETUP, "separator is empty", "For no nesting, set style to FLAT.");

  private StringsOptions() {}

  static NameOptions names(Options options, String typeName) throws Refusal {
    String separator = options.text("separator", ".");
    if (separator.isEmpty()) {
      throw new Refusal(EMPTY_SEPARATOR.with());
    }
    return new NameOptions(
        typeName,
        options.isFirst("style", "nested", "flat"),
        separator,
        options.isFirst("naming", "swiftgen", "l10ngen")
            ? NameOptions.Naming.SWIFTGEN
            : NameOptions.Naming.L10NGEN);
  }

  static Optional<Locale> baseLocale(Options options) throws Refusal {
    String tag = options.text("baseLocale", "");
    Optional<Locale> base = tag.isEmpty() ? Optional.empty() : LocaleNames.parse(tag);
    if (!tag.isEmpty() && base.isEmpty()) {
      throw new Refusal(BAD_LOCALE.with(tag));
    }
    return base;
  }

  /** The tables of these inputs, in all locales or only as far as they name their files. */
  static TableRequest tables(Inputs inputs, Request request, Workspace workspace) throws Refusal {
    Options options = request.options();
    boolean all =
        request.java().isPresent()
            || !request.conversions().isEmpty()
            || options.isOn(Options.ALL_LOCALES);
    return new TableRequest(
        inputs,
        baseLocale(options),
        options.encoding(),
        options,
        !all ? Scope.NAMED_FILES : request.generates() ? Scope.ALL_LOCALES : Scope.SURVEY,
        workspace.snapshot());
  }
}
