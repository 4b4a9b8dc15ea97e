package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.processor.emit.YamlWriter;
import dev.l10ngen.processor.emit.template.TemplateFile;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.pipeline.KindDescriptor;
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The {@code template} subcommands, which list templates and print their source or location. */
final class TemplateCommands {
  private static final Flag ONLY =
      Flag.value(
          "--only -l",
          "KIND",
          "List only the templates of this generator, such as strings. Default: all generators.");

  private TemplateCommands() {}

  static Command create() {
    Command list =
        new Command("list", "List the custom and the bundled templates as YAML.")
            .flags(ONLY, Flag.TEMPLATE_FOLDER)
            .examples("template list --only strings")
            .runs(TemplateCommands::listTemplates);
    return new Command(
            "template templates",
            "List the available templates, or print the source or location of one.")
        .flags(ONLY, Flag.TEMPLATE_FOLDER)
        .examples("templates", "template cat strings flat-swift5 > mine.hbs")
        .runs(TemplateCommands::listTemplates)
        .children(
            List.of(
                list,
                createSingleTemplateCommand(
                    "cat", "Print the source of a template.", file -> file.source().content()),
                createSingleTemplateCommand(
                    "which",
                    "Print the location of a template.",
                    TemplateCommands::formatLocation)));
  }

  static TemplateSetup createTemplateSetup(Invocation invocation) throws InvalidInputException {
    return TemplateSetup.forCommandLine(
        invocation.templateFolder(invocation.console().workingDirectory()),
        invocation.console().environment(),
        invocation.has(GenerationRunner.MODERN_SPACING));
  }

  private static int listTemplates(Invocation invocation) throws InvalidInputException {
    TemplateSetup setup = createTemplateSetup(invocation);
    Map<String, Object> namesByKind = new LinkedHashMap<>();
    for (KindDescriptor kind :
        invocation.value(ONLY).map(it -> List.of(requireKind(it))).orElse(KindRegistry.ALL)) {
      TemplateRegistry templates = kind.load().templates();
      Map<String, Object> names = new LinkedHashMap<>();
      names.put(
          "custom",
          templates.listUserTemplateNames(setup).stream()
              .filter(name -> !isForOtherKind(name))
              .toList());
      names.put("bundled", templates.bundledNames());
      namesByKind.put(kind.command(), names);
    }
    invocation.console().print(YamlWriter.toYaml(namesByKind));
    return Command.EXIT_OK;
  }

  /**
   * Returns whether a custom template's name starts with a kind, as {@code fonts-mine} does. The
   * prefix of the kind being listed has already been removed, so a remaining one belongs to another
   * kind.
   */
  private static boolean isForOtherKind(String name) {
    return name.contains("-")
        && KindRegistry.findByName(name.substring(0, name.indexOf('-'))).isPresent();
  }

  private static Command createSingleTemplateCommand(
      String name, String summary, Function<TemplateFile, String> formatter) {
    return new Command(name, summary)
        .arguments(
            "KIND NAME",
            "2",
            "The name of a generator, such as strings, followed by the name of one of its"
                + " templates or partials.")
        .flags(Flag.TEMPLATE_FOLDER)
        .examples("template " + name + " strings structured-swift5")
        .runs(
            invocation -> {
              List<String> arguments = invocation.arguments();
              if (arguments.size() != 2) {
                throw new UsageException("Specify one generator and one template name.");
              }
              TemplateRef template =
                  new TemplateRef.ByName(arguments.get(1), createTemplateSetup(invocation));
              invocation
                  .console()
                  .print(
                      formatter.apply(
                          requireKind(arguments.get(0)).load().templates().find(template)));
              return Command.EXIT_OK;
            });
  }

  private static String formatLocation(TemplateFile file) {
    return (file.bundled() ? "bundled:" : "")
        + DisplayText.escape(file.source().path().toString())
        + "\n";
  }

  private static KindDescriptor requireKind(String name) {
    List<String> knownNames = KindRegistry.ALL.stream().map(KindDescriptor::command).toList();
    return KindRegistry.findByName(name)
        .orElseThrow(
            () ->
                new UsageException(
                    "Unknown generator \""
                        + name
                        + "\". Use one of: "
                        + String.join(", ", knownNames)
                        + "."));
  }
}
