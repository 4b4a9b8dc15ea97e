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
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Creates and runs the command that generates code for one kind of resource, such as {@code
 * strings} or {@code fonts}.
 */
final class GenerateCommand {
  private static final Flag OUTPUT =
      Flag.value(
          "--output -o",
          "FILE",
          "Write the rendered template to this file. Default: standard output.");
  private static final Flag TEMPLATE_NAME =
      Flag.value(
          "--templateName --template -n -t",
          "NAME",
          "Render the template with this name. Run \"l10ngen template list\" to see the"
              + " names. Default: the template named \"default\".");
  private static final Flag TEMPLATE_PATH =
      Flag.value(
          "--templatePath -p",
          "FILE",
          "Render this Handlebars (.hbs) or Stencil (.stencil) template file.");
  private static final Flag PARAM =
      Flag.repeated(
          "--param",
          "NAME=VALUE",
          "Pass a parameter to the template. A name without a value is set to true. May be"
              + " repeated.");
  private static final Flag JAVA_CLASS =
      Flag.value(
          "--java-class",
          "NAME",
          "Generate a Java class with this name, such as com.example.L10n."
              + " Requires --java-output. A template is then rendered only if you specify a"
              + " template or --output.");
  private static final Flag ACCESS =
      Flag.value(
          "--access",
          "LEVEL",
          "Give the Java class this access level: public or package. Default: public.");
  private static final Flag JAVA_OUTPUT =
      Flag.value(
          "--java-output",
          "DIR",
          "Write the Java class below this source root. Requires --java-class.");
  private static final Flag RESOURCE_OUTPUT =
      Flag.value(
          "--resource-output",
          "DIR",
          "Write the resources that the Java class loads below this folder. Default: the"
              + " folder given with --java-output.");

  private GenerateCommand() {}

  static Command of(KindDescriptor kind) {
    return new Command(String.join(" ", kind.names()), "Generate code for " + kind.subject() + ".")
        .arguments("PATH...", "1..*", "The input files, or folders that contain them.")
        .flags(OUTPUT, TEMPLATE_NAME, TEMPLATE_PATH, Flag.TEMPLATE_FOLDER, PARAM, Flag.OPTION)
        .flags(Flag.FILTER, GenerationRunner.MODERN_SPACING)
        .flags(
            kind.hasJava()
                ? new Flag[] {JAVA_CLASS, ACCESS, JAVA_OUTPUT, RESOURCE_OUTPUT}
                : new Flag[0])
        .flags(GenerationRunner.CHECK, GenerationRunner.WATCH, Flag.QUIET, Flag.VERBOSE)
        .flags(CheckFlags.GENERATE_FLAGS)
        .flags(kind.equals(KindRegistry.STRINGS) ? CheckFlags.CODE_FLAGS : List.of())
        .examples(() -> buildExamples(kind, kind.load()))
        .runs(invocation -> run(kind, invocation));
  }

  private static List<String> buildExamples(KindDescriptor descriptor, ResourceKind<?> kind) {
    String prefix = descriptor.command() + " " + kind.exampleInput();
    String swiftExample = prefix + " -o " + kind.defaultTypeName() + ".swift --param publicAccess";
    return descriptor.hasJava()
        ? List.of(
            swiftExample,
            prefix + " --java-class app." + kind.defaultTypeName() + " --java-output gen")
        : List.of(swiftExample);
  }

  private static int run(KindDescriptor kind, Invocation invocation) throws InvalidInputException {
    invocation.rejectBoth(TEMPLATE_NAME, TEMPLATE_PATH);
    if (invocation.has(JAVA_CLASS) != invocation.has(JAVA_OUTPUT)
        || ((invocation.has(RESOURCE_OUTPUT) || invocation.has(ACCESS))
            && !invocation.has(JAVA_CLASS))) {
      throw new UsageException("Generating Java needs both --java-class and --java-output.");
    }
    boolean rendersTemplate =
        !invocation.has(JAVA_CLASS)
            || Stream.of(OUTPUT, TEMPLATE_NAME, TEMPLATE_PATH).anyMatch(invocation::has);
    if (rendersTemplate && invocation.has(GenerationRunner.CHECK) && !invocation.has(OUTPUT)) {
      throw new UsageException("--check needs an --output to compare with.");
    }
    Job job =
        createJob(
            kind,
            invocation,
            invocation.arguments(),
            RequestedOutputs.of(
                parseTargetClass(invocation),
                rendersTemplate ? List.of(createTemplateRequest(invocation)) : List.of()));
    Path sourceRoot = invocation.path(JAVA_OUTPUT).orElse(invocation.console().workingDirectory());
    GenerationRunner runner =
        new GenerationRunner(
            invocation,
            CheckFlags.parseSettings(invocation),
            sourceRoot,
            invocation.path(RESOURCE_OUTPUT).orElse(sourceRoot));
    return runner.run(() -> Outcome.of(List.of(job)), List.of());
  }

  /** Creates a job for these inputs, applying {@code --filter} and {@code --option}. */
  static Job createJob(
      KindDescriptor kind, Invocation invocation, List<String> inputs, RequestedOutputs outputs)
      throws InvalidInputException {
    InputPaths inputPaths =
        InputPaths.from(
            invocation.console().workingDirectory(), inputs, invocation.pattern(Flag.FILTER));
    return Job.create(kind, inputPaths, parseOptions(kind, invocation), outputs);
  }

  /** Parses the values of {@code --option}, and rejects names that the kind does not support. */
  static OptionValues parseOptions(KindDescriptor kind, Invocation invocation) {
    Map<String, Object> options = invocation.settings(Flag.OPTION);
    List<String> knownNames = kind.load().optionNames();
    for (String name : options.keySet()) {
      if (!knownNames.contains(name)) {
        throw new UsageException(
            "%s has no option \"%s\". %sIts options are: %s."
                .formatted(
                    kind.command(),
                    name,
                    NameSuggester.didYouMean(name, knownNames),
                    String.join(", ", knownNames)));
      }
    }
    return OptionValues.forCommandLine(options);
  }

  private static TemplateInvocation createTemplateRequest(Invocation invocation)
      throws InvalidInputException {
    TemplateSetup setup = TemplateCommands.createTemplateSetup(invocation);
    Optional<Path> path = invocation.path(TEMPLATE_PATH);
    TemplateRef template =
        path.isPresent()
            ? new TemplateRef.ByPath(path.get(), setup)
            : new TemplateRef.ByName(
                invocation.value(TEMPLATE_NAME).orElse(TemplateRegistry.DEFAULT), setup);
    String output =
        invocation.path(OUTPUT).map(Path::toString).orElse(GenerationRunner.STANDARD_OUTPUT);
    return new TemplateInvocation(
        template,
        invocation.settings(PARAM),
        TemplateParameters.parseForStencil(invocation.values(PARAM), template),
        output);
  }

  private static Optional<TargetClass> parseTargetClass(Invocation invocation) {
    boolean isPublic = invocation.choice(ACCESS, "public", "package").equals("public");
    return invocation
        .value(JAVA_CLASS)
        .map(
            name ->
                TargetClass.parse(name, isPublic)
                    .orElseThrow(
                        () ->
                            new UsageException(
                                "--java-class needs a name such as com.example.L10n.")));
  }
}
