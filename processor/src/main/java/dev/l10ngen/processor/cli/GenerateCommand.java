package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import dev.l10ngen.processor.emit.template.TemplateParameters;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.kinds.ResourceKind;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.KindDescriptor;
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
  private static final Flag ACCESS =
      Flag.value(
          "--access", "LEVEL", "The Java class's access: public or package. Default: public.");
  private static final Flag JAVA_OUTPUT =
      Flag.value("--java-output", "DIR", "The source root for the Java class.");
  private static final Flag RESOURCE_OUTPUT =
      Flag.value("--resource-output", "DIR", "The root for what it loads. Default: --java-output.");

  private GenerateCommand() {}

  static Command of(KindDescriptor kind) {

    return new Command(String.join(" ", kind.names()), "Generate code for " + kind.subject() + ".")
        .arguments("PATH...", "1..*", "Files, or folders that hold them.")
        .flags(OUTPUT, TEMPLATE_NAME, TEMPLATE_PATH, Flag.TEMPLATE_FOLDER, PARAM, Flag.OPTION)
        .flags(Flag.FILTER, GenerationRunner.MODERN_SPACING)
        .flags(
            kind.hasJava()
                ? new Flag[] {JAVA_CLASS, ACCESS, JAVA_OUTPUT, RESOURCE_OUTPUT}
                : new Flag[0])
        .flags(GenerationRunner.CHECK, GenerationRunner.WATCH, Flag.QUIET, Flag.VERBOSE)
        .flags(CheckFlags.GENERATE_FLAGS)
        .examples(() -> buildExamples(kind, kind.load()))
        .runs(call -> run(kind, call));
  }

  private static List<String> buildExamples(KindDescriptor listing, ResourceKind<?> kind) {
    String start = listing.command() + " " + kind.exampleInput();
    String swift = start + " -o " + kind.defaultTypeName() + ".swift --param publicAccess";
    return listing.hasJava()
        ? List.of(
            swift, start + " --java-class app." + kind.defaultTypeName() + " --java-output gen")
        : List.of(swift);
  }

  private static int run(KindDescriptor kind, Invocation call) throws InvalidInputException {
    call.rejectBoth(TEMPLATE_NAME, TEMPLATE_PATH);
    if (call.has(JAVA_CLASS) != call.has(JAVA_OUTPUT)
        || ((call.has(RESOURCE_OUTPUT) || call.has(ACCESS)) && !call.has(JAVA_CLASS))) {
      throw new UsageException("Java needs both --java-class and --java-output.");
    }
    boolean renders =
        !call.has(JAVA_CLASS)
            || Stream.of(OUTPUT, TEMPLATE_NAME, TEMPLATE_PATH).anyMatch(call::has);
    if (renders && call.has(GenerationRunner.CHECK) && !call.has(OUTPUT)) {
      throw new UsageException("--check needs an --output to compare with.");
    }
    Job job =
        createJob(
            kind,
            call,
            call.arguments(),
            RequestedOutputs.of(
                parseTargetClass(call),
                renders ? List.of(createTemplateRequest(call)) : List.of()));
    Path sources = call.path(JAVA_OUTPUT).orElse(call.console().workingDirectory());
    GenerationRunner generation =
        new GenerationRunner(
            call,
            CheckFlags.parseSettings(call),
            sources,
            call.path(RESOURCE_OUTPUT).orElse(sources));
    return generation.run(() -> Outcome.of(List.of(job)), List.of());
  }

  /** The job that {@code --filter} and {@code --option} describe. */
  static Job createJob(
      KindDescriptor kind, Invocation call, List<String> inputs, RequestedOutputs outputs)
      throws InvalidInputException {
    InputPaths named =
        InputPaths.from(call.console().workingDirectory(), inputs, call.pattern(Flag.FILTER));
    return Job.create(kind, named, parseOptions(kind, call), outputs);
  }

  static OptionValues parseOptions(KindDescriptor kind, Invocation call) {
    Map<String, Object> options = call.settings(Flag.OPTION);
    List<String> known = kind.load().optionNames();
    for (String name : options.keySet()) {
      if (!known.contains(name)) {
        throw new UsageException(
            "%s has no option \"%s\". %sIts options are: %s."
                .formatted(
                    kind.command(),
                    name,
                    NameSuggester.didYouMean(name, known),
                    String.join(", ", known)));
      }
    }
    return OptionValues.forCommandLine(options);
  }

  private static TemplateInvocation createTemplateRequest(Invocation call)
      throws InvalidInputException {
    TemplateSetup setup = TemplateCommands.createTemplateSetup(call);
    Optional<Path> path = call.path(TEMPLATE_PATH);
    TemplateRef template =
        path.isPresent()
            ? new TemplateRef.ByPath(path.get(), setup)
            : new TemplateRef.ByName(
                call.value(TEMPLATE_NAME).orElse(TemplateRegistry.DEFAULT), setup);
    String output = call.path(OUTPUT).map(Path::toString).orElse(GenerationRunner.STANDARD_OUTPUT);
    return new TemplateInvocation(
        template,
        call.settings(PARAM),
        TemplateParameters.parseForStencil(call.values(PARAM), template),
        output);
  }

  private static Optional<TargetClass> parseTargetClass(Invocation call) {
    boolean isPublic = call.choice(ACCESS, "public", "package").equals("public");
    return call.value(JAVA_CLASS)
        .map(
            name ->
                TargetClass.parse(name, isPublic)
                    .orElseThrow(
                        () ->
                            new UsageException(
                                "--java-class needs a name such as com.example.L10n.")));
  }
}
