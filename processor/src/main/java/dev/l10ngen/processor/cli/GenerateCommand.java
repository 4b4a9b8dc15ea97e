package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.template.Parameters;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.job.Listing;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The command that each kind of resource has, such as {@code strings}. */
final class GenerateCommand {
  private static final Flag OUTPUT =
      Flag.value("--output -o", "FILE", "Where to write. Default: standard output.");
  private static final Flag TEMPLATE_NAME =
      Flag.value("--templateName --template -n -t", "NAME", "One of \"template list\".");
  private static final Flag TEMPLATE_PATH =
      Flag.value("--templatePath -p", "FILE", "A .hbs or .stencil template of your own.");
  private static final Flag PARAM =
      Flag.repeated("--param", "NAME=VALUE", "A parameter for the template.");
  private static final Flag JAVA_CLASS =
      Flag.value("--java-class", "NAME", "Write this Java class, such as com.example.L10n.");
  private static final Flag JAVA_OUTPUT =
      Flag.value("--java-output", "DIR", "The source root for the Java class.");
  private static final Flag RESOURCE_OUTPUT =
      Flag.value("--resource-output", "DIR", "The root for what it loads. Default: --java-output.");

  private GenerateCommand() {}

  static Command of(Listing kind) {

    return new Command(String.join(" ", kind.names()), "Generate code for " + kind.subject() + ".")
        .arguments("PATH...", "1..*", "Files, or folders that hold them.")
        .flags(OUTPUT, TEMPLATE_NAME, TEMPLATE_PATH, Flag.TEMPLATE_FOLDER, PARAM, Flag.OPTION)
        .flags(Flag.FILTER, Generation.MODERN_SPACING)
        .flags(kind.hasJava() ? new Flag[] {JAVA_CLASS, JAVA_OUTPUT, RESOURCE_OUTPUT} : new Flag[0])
        .flags(Generation.CHECK, Generation.WATCH, Flag.QUIET, Flag.VERBOSE)
        .flags(CheckFlags.WHILE_GENERATING)
        .examples(() -> examples(kind, kind.load()))
        .runs(call -> run(kind, call));
  }

  private static List<String> examples(Listing listing, Kind<?> kind) {
    String start = listing.command() + " " + kind.example();
    String swift = start + " -o " + kind.usualName() + ".swift --param publicAccess";
    return listing.hasJava()
        ? List.of(swift, start + " --java-class app." + kind.usualName() + " --java-output gen")
        : List.of(swift);
  }

  private static int run(Listing kind, Call call) throws Refusal {
    call.refuseBoth(TEMPLATE_NAME, TEMPLATE_PATH);
    if (call.has(JAVA_CLASS) != call.has(JAVA_OUTPUT)
        || (call.has(RESOURCE_OUTPUT) && !call.has(JAVA_CLASS))) {
      throw new WrongCall("Java needs both --java-class and --java-output.");
    }
    boolean renders =
        !call.has(JAVA_CLASS)
            || Stream.of(OUTPUT, TEMPLATE_NAME, TEMPLATE_PATH).anyMatch(call::has);
    if (renders && call.has(Generation.CHECK) && !call.has(OUTPUT)) {
      throw new WrongCall("--check needs an --output to compare with.");
    }
    Job job =
        job(
            kind,
            call,
            call.arguments(),
            renders ? List.of(template(call)) : List.of(),
            call.value(JAVA_CLASS).map(GenerateCommand::javaTarget));
    Path sources = call.path(JAVA_OUTPUT).orElse(call.console().folder());
    Generation generation =
        new Generation(
            call, CheckFlags.settings(call), sources, call.path(RESOURCE_OUTPUT).orElse(sources));
    return generation.run(() -> new Outcome<>(List.of(job), List.of()), List.of());
  }

  /** The job that {@code --filter} and {@code --option} describe. */
  static Job job(
      Listing kind,
      Call call,
      List<String> inputs,
      List<TemplateCall> templates,
      Optional<JavaTarget> java) {
    Inputs named = Inputs.from(call.console().folder(), inputs, call.pattern(Flag.FILTER));
    return new Job(
        kind, new Request(named, options(kind, call), java, Optional.empty(), templates));
  }

  static Options options(Listing kind, Call call) {
    Map<String, Object> options = call.settings(Flag.OPTION);
    List<String> known = kind.load().options();
    for (String name : options.keySet()) {
      if (!known.contains(name)) {
        throw new WrongCall(
            "%s has no option \"%s\". %sIts options are: %s."
                .formatted(
                    kind.command(), name, Nearest.hint(name, known), String.join(", ", known)));
      }
    }
    return new Options(options);
  }

  private static TemplateCall template(Call call) throws Refusal {
    TemplateSetup setup = TemplateCommands.setup(call);
    Optional<Path> path = call.path(TEMPLATE_PATH);
    TemplateRef template =
        path.isPresent()
            ? new TemplateRef.AtPath(path.get(), setup)
            : new TemplateRef.Named(call.value(TEMPLATE_NAME).orElse(Templates.DEFAULT), setup);
    String output = call.path(OUTPUT).map(Path::toString).orElse(Generation.STANDARD_OUTPUT);
    return new TemplateCall(
        template,
        call.settings(PARAM),
        Parameters.parseForStencil(call.values(PARAM), template),
        output);
  }

  private static JavaTarget javaTarget(String name) {
    return JavaTarget.named(name)
        .orElseThrow(() -> new WrongCall("--java-class needs a name such as com.example.L10n."));
  }
}
