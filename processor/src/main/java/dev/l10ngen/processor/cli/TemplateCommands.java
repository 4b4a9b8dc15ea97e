package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.emit.YamlText;
import dev.l10ngen.processor.emit.template.TemplateFile;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Visible;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.job.Listing;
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
            .runs(TemplateCommands::list);
    return new Command("template templates", "List and show templates.")
        .flags(ONLY, Flag.TEMPLATE_FOLDER)
        .examples("templates", "template cat strings flat-swift5 > mine.hbs")
        .runs(TemplateCommands::list)
        .children(
            List.of(
                list,
                aboutOne("cat", "Print a template.", file -> file.source().content()),
                aboutOne("which", "Say where a template is.", TemplateCommands::place)));
  }

  static TemplateSetup setup(Call call) throws Refusal {
    return TemplateSetup.ofCommand(
        call.templateFolder(call.console().folder()),
        call.console().environment(),
        call.has(Generation.MODERN_SPACING));
  }

  private static int list(Call call) throws Refusal {
    TemplateSetup setup = setup(call);
    Map<String, Object> all = new LinkedHashMap<>();
    for (Listing kind : call.value(ONLY).map(it -> List.of(kind(it))).orElse(Kinds.ALL)) {
      Templates templates = kind.load().templates();
      Map<String, Object> names = new LinkedHashMap<>();
      names.put(
          "custom",
          templates.custom(setup).stream().filter(name -> !isForOtherKind(name)).toList());
      names.put("bundled", templates.bundled());
      all.put(kind.command(), names);
    }
    call.console().print(YamlText.of(all));
    return Command.FINE;
  }

  /** A kind's own prefix is gone from its names, so one that is left is another's. */
  private static boolean isForOtherKind(String name) {
    return name.contains("-") && Kinds.named(name.substring(0, name.indexOf('-'))).isPresent();
  }

  private static Command aboutOne(
      String name, String summary, Function<TemplateFile, String> show) {
    return new Command(name, summary)
        .arguments("KIND NAME", "2", "A generator's name, and a template or partial of it.")
        .flags(Flag.TEMPLATE_FOLDER)
        .examples("template " + name + " strings structured-swift5")
        .runs(
            call -> {
              List<String> words = call.arguments();
              if (words.size() != 2) {
                throw new WrongCall("Name one kind and one template.");
              }
              TemplateRef template = new TemplateRef.Named(words.get(1), setup(call));
              call.console()
                  .print(show.apply(kind(words.get(0)).load().templates().find(template)));
              return Command.FINE;
            });
  }

  private static String place(TemplateFile file) {
    return (file.bundled() ? "bundled:" : "") + Visible.of(file.source().path().toString()) + "\n";
  }

  private static Listing kind(String name) {
    List<String> known = Kinds.ALL.stream().map(Listing::command).toList();
    return Kinds.named(name)
        .orElseThrow(
            () ->
                new WrongCall("\"" + name + "\" is not one of: " + String.join(", ", known) + "."));
  }
}
