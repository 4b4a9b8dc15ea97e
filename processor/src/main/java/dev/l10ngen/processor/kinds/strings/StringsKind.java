package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.processor.emit.ConvertedFolder;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Severity;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.kinds.Checked;
import dev.l10ngen.processor.kinds.Contexts;
import dev.l10ngen.processor.kinds.Conversion;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.context.StencilContext;
import dev.l10ngen.processor.kinds.strings.context.StringsContext;
import dev.l10ngen.processor.kinds.strings.formats.Format;
import dev.l10ngen.processor.kinds.strings.formats.Formats;
import dev.l10ngen.processor.kinds.strings.formats.FoundTable;
import dev.l10ngen.processor.kinds.strings.formats.TableFinder;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.formats.Target;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.report.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Localized texts, as the {@code strings} command and {@code @GenerateL10n} see them. */
public record StringsKind(Formats formats) implements Kind<TableSet> {
  private static final Templates TEMPLATES =
      new Templates(
              StringsKind.class,
              "strings",
              List.of(
                  "structured-swift5",
                  "flat-swift5",
                  "flat-swift5-objc",
                  "enum-swift5",
                  "resource-swift5",
                  "key-swift5",
                  "attributed-swift5",
                  "objc-h",
                  "objc-m"))
          .withSuccessor("enum-swift5");
  private static final Problem NO_MATCH =
      new Problem(Rule.SETUP, "no file in this folder matches the filter {0}", "Name another.");

  public StringsKind() {
    this(KnownFormats.ALL);
  }

  @Override
  public String usualName() {
    return "L10n";
  }

  @Override
  public String example() {
    return formats.all().get(0).example();
  }

  @Override
  public List<String> extensions() {
    return formats.extensions();
  }

  @Override
  public List<String> options() {
    return StringsOptions.NAMES;
  }

  @Override
  public Templates templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<TableSet> read(Request request, Workspace workspace) throws Refusal {
    String typeName = request.java().map(JavaTarget::className).orElse(usualName());
    NameOptions names = StringsOptions.names(request.options(), typeName);
    List<Finding> findings = new ArrayList<>();
    TableRequest wanted = tables(request, workspace).collect(findings);
    List<Table> tables = new ArrayList<>();
    Map<String, Format> formatsByTable = new HashMap<>();
    for (FoundTable found : TableFinder.find(formats, wanted).collect(findings)) {
      Table table = found.read(wanted).collect(findings);
      tables.add(table);
      formatsByTable.put(table.name(), found.format());
    }
    return new Outcome<>(new TableSet(tables, formatsByTable, names), findings);
  }

  /** The request's tables, with each folder replaced by what lies below it if that is wanted. */
  private Outcome<TableRequest> tables(Request request, Workspace workspace) throws Refusal {
    Inputs inputs = request.inputs();
    List<Finding> findings = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>();
    for (String name : inputs.names()) {
      Optional<Path> folder =
          inputs.deep() ? inputs.existing(name).filter(Files::isDirectory) : Optional.empty();
      if (folder.isEmpty()) {
        names.add(name);
        continue;
      }
      List<Path> matches = inputs.matchesIn(folder.get(), extensions(), workspace.snapshot());
      if (!request.conversions().isEmpty()) {
        // What an earlier run wrote below the folder is no source, unless there is no other.
        List<Path> originals =
            matches.stream().filter(it -> !ConvertedFolder.isConverted(it)).toList();
        matches = formats.leads(originals, workspace.snapshot()).isEmpty() ? matches : originals;
      }
      if (request.generates()) {
        matches = formats.ofOneFormat(matches, workspace.snapshot());
      }
      List<Path> files = formats.leads(matches, workspace.snapshot());
      if (files.isEmpty()) {
        Finding empty = NO_MATCH.at(Position.of(folder.get()), inputs.filterOr(extensions()));
        // Generating would replace good code with none; merely looking can go on.
        if ((request.generates() || inputs.names().size() > 1)
            && !request.options().isOn(Options.MAY_BE_EMPTY)) {
          throw new Refusal(empty);
        }
        findings.add(empty.as(Severity.WARNING));
      }
      names.addAll(formats.asInputs(files));
    }
    return new Outcome<>(
        StringsOptions.tables(inputs.only(List.copyOf(names)), request, workspace), findings);
  }

  @Override
  public Checked<TableSet> check(Outcome<TableSet> read, Request request, Workspace workspace) {
    return CheckStage.run(read, workspace);
  }

  @Override
  public Outcome<List<Output>> java(
      Checked<TableSet> checked, JavaTarget target, Request request, Workspace workspace) {
    return JavaStage.run(checked, target, request, workspace.settings());
  }

  @Override
  public Contexts contexts(TableSet read, List<Finding> findings) {
    TableSet set = ConvertStage.forSwift(read, formats);
    return Contexts.of(
        parameters ->
            StringsContext.of(
                set.tables(), set.asRead(), set.keys(), set.names(), parameters, findings),
        () -> StencilContext.of(set.tables(), set.names().separator()));
  }

  @Override
  public Map<String, Object> parameters(TableSet set) {
    return Map.of("enumName", set.names().typeName());
  }

  @Override
  public List<String> probes(String input, Options options) throws Refusal {
    Locale base = StringsOptions.baseLocale(options).orElse(Locale.ENGLISH);
    Set<String> probes = new LinkedHashSet<>(List.of(input));
    formats.all().forEach(format -> probes.addAll(format.spellings(input, base)));
    return List.copyOf(probes);
  }

  @Override
  public List<Path> companions(Request request, Workspace workspace) throws Refusal {
    return TableFinder.find(formats, tables(request, workspace).value()).value().stream()
        .flatMap(table -> table.stored().files().stream())
        .toList();
  }

  @Override
  public List<List<String>> divide(Map<Path, List<Path>> found, Snapshot snapshot) throws Refusal {
    return TableFolders.divide(found, formats, snapshot);
  }

  @Override
  public Report undefined(List<Outcome<TableSet>> all, Workspace workspace) {
    return new UndefinedStage(this, workspace).run(all);
  }

  @Override
  public boolean wantsDefaultTemplate(TableSet set, Request request) {
    List<String> forApple = formats.forSwift().stream().map(Target::name).toList();
    return set.servesSwift()
        || request.conversions().stream().anyMatch(it -> forApple.contains(it.format()));
  }

  @Override
  public Outcome<List<Output>> converted(TableSet set, Request request) throws Refusal {
    List<Finding> findings = new ArrayList<>();
    List<Output> outputs = new ArrayList<>();
    for (Conversion conversion : request.conversions()) {
      outputs.add(
          ConvertStage.run(set, ConvertStage.target(formats, conversion), conversion.folder())
              .collect(findings));
    }
    return new Outcome<>(outputs, findings);
  }
}
