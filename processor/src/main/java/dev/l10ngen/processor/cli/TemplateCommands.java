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

/** The commands that show templates. */
final class TemplateCommands {
  private static final Flag ONLY = Flag.value("--only -l", "KIND", "List one kind's templates.");

  private TemplateCommands() {}

  static Command create() {
    Command list =
        new Command("list", "List your templates and the bundled ones, as YAML.")
            .flags(ONLY, Flag.TEMPLATE_FOLDER)
            .examples("template list --only strings")
            .runs(TemplateCommands::listTemplates);
    return new Command("template templates", "List and show templates.")
        .flags(ONLY, Flag.TEMPLATE_FOLDER)
        .examples("templates", "template cat strings flat-swift5 > mine.hbs")
        .runs(TemplateCommands::listTemplates)
        .children(
            List.of(
                list,
                createSingleTemplateCommand(
                    "cat", "Print a template.", file -> file.source().content()),
                createSingleTemplateCommand(
                    "which", "Say where a template is.", TemplateCommands::formatLocation)));
  }

  static TemplateSetup createTemplateSetup(Invocation call) throws InvalidInputException {
    return TemplateSetup.forCommandLine(
        call.templateFolder(call.console().workingDirectory()),
        call.console().environment(),
        call.has(GenerationRunner.MODERN_SPACING));
  }

  private static int listTemplates(Invocation call) throws InvalidInputException {
    TemplateSetup setup = createTemplateSetup(call);
    Map<String, Object> all = new LinkedHashMap<>();
    for (KindDescriptor kind :
        call.value(ONLY).map(it -> List.of(requireKind(it))).orElse(KindRegistry.ALL)) {
      TemplateRegistry templates = kind.load().templates();
      Map<String, Object> names = new LinkedHashMap<>();
      names.put(
          "custom",
          templates.listUserTemplateNames(setup).stream()
              .filter(name -> !isForOtherKind(name))
              .toList());
      names.put("bundled", templates.bundledNames());
      all.put(kind.command(), names);
    }
    call.console().print(YamlWriter.toYaml(all));
    return Command.EXIT_OK;
  }

  /** A kind's own prefix is gone from its names, so one that is left is another's. */
  private static boolean isForOtherKind(String name) {
    return name.contains("-")
        && KindRegistry.findByName(name.substring(0, name.indexOf('-'))).isPresent();
  }

  private static Command createSingleTemplateCommand(
      String name, String summary, Function<TemplateFile, String> show) {
    return new Command(name, summary)
        .arguments("KIND NAME", "2", "A generator's name, and a template or partial of it.")
        .flags(Flag.TEMPLATE_FOLDER)
        .examples("template " + name + " strings structured-swift5")
        .runs(
            call -> {
              List<String> words = call.arguments();
              if (words.size() != 2) {
                throw new UsageException("Name one kind and one template.");
              }
              TemplateRef template =
                  new TemplateRef.ByName(words.get(1), createTemplateSetup(call));
              call.console()
                  .print(show.apply(requireKind(words.get(0)).load().templates().find(template)));
              return Command.EXIT_OK;
            });
  }

  private static String formatLocation(TemplateFile file) {
    return (file.bundled() ? "bundled:" : "")
        + DisplayText.escape(file.source().path().toString())
        + "\n";
  }

  private static KindDescriptor requireKind(String name) {
    List<String> known = KindRegistry.ALL.stream().map(KindDescriptor::command).toList();
    return KindRegistry.findByName(name)
        .orElseThrow(
            () ->
                new UsageException(
                    "\"" + name + "\" is not one of: " + String.join(", ", known) + "."));
  }
}
