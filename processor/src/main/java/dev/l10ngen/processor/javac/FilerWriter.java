package dev.l10ngen.processor.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.ConvertedFile;
import dev.l10ngen.core.io.FileAccessLog;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputProblems;
import dev.l10ngen.processor.emit.ConvertedFolderUpdate;
import dev.l10ngen.processor.emit.GeneratedOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/**
 * Writes the outputs of one annotation through the compiler's {@code Filer}. Rendered templates and
 * converted files go to the {@code templateOutput} folder instead, if that option is set.
 */
final class FilerWriter {
  private final ProcessingEnvironment environment;
  private final AnnotationUsage annotation;
  private final Set<Path> writtenPaths;

  /**
   * Creates a writer for one annotation.
   *
   * @param writtenPaths the files that this compilation has written outside the compiler's folders
   */
  FilerWriter(
      ProcessingEnvironment environment, AnnotationUsage annotation, Set<Path> writtenPaths) {
    this.environment = environment;
    this.annotation = annotation;
    this.writtenPaths = writtenPaths;
  }

  void write(List<GeneratedOutput> outputs) throws InvalidInputException {
    // The annotated file is recorded as an input, so that removing the annotation removes its
    // outputs.
    SourceRootFinder.findSourceFile(annotation, environment)
        .ifPresent(FileAccessLog::recordContent);
    for (GeneratedOutput output : outputs) {
      if (output instanceof GeneratedOutput.JavaSource source) {
        write(source);
      } else if (output instanceof GeneratedOutput.Resource resource) {
        writeResource(StandardLocation.CLASS_OUTPUT, "", resource.path(), resource.bytes());
      } else if (output instanceof GeneratedOutput.ConvertedFiles converted) {
        write(converted);
      } else {
        write((GeneratedOutput.RenderedTemplate) output);
      }
    }
  }

  private void write(GeneratedOutput.JavaSource source) throws InvalidInputException {
    String name = source.qualifiedName();
    try (Writer writer =
        logOutput(environment.getFiler().createSourceFile(name, originsOf(source))).openWriter()) {
      writer.write(source.code());
      CompilerOutputLocator.findClassOutput(environment)
          .map(classes -> classes.resolve(name.replace('.', '/') + ".class"))
          .ifPresent(file -> FileAccessLog.recordPath(FileAccessLog.PathState.OUTPUT, file));
    } catch (FilerException e) {
      throw new InvalidInputException(JavacProblems.CLASS_EXISTS.withoutPosition(name));
    } catch (IOException e) {
      throw createWriteException(name, e);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(InputProblems.UNUSABLE_PATH.withoutPosition(name));
    }
  }

  /**
   * Returns the elements that a source is generated from. With more than one, Gradle compiles the
   * whole module after each change. Otherwise a changed enum would make it delete the class and not
   * generate it again, since the annotation is not in the class files.
   */
  private Element[] originsOf(GeneratedOutput.JavaSource source) {
    Stream<Element> appClasses =
        source.appClasses().stream()
            .filter(it -> !it.startsWith("java."))
            .sorted()
            .map(environment.getElementUtils()::getTypeElement);
    return Stream.concat(Stream.of(annotation.element()), appClasses.filter(Objects::nonNull))
        .distinct()
        .toArray(Element[]::new);
  }

  private void write(GeneratedOutput.RenderedTemplate file) throws InvalidInputException {
    byte[] bytes = file.text().getBytes(UTF_8);
    Optional<Path> folder = ProcessorOption.TEMPLATE_OUTPUT.path(environment);
    if (folder.isEmpty()) {
      writeResource(
          StandardLocation.SOURCE_OUTPUT, annotation.packageName(), file.fileName(), bytes);
      return;
    }
    Path path = folder.get().resolve(file.fileName());
    if (!writtenPaths.add(path)) {
      throw new InvalidInputException(JavacProblems.DUPLICATE_OUTPUT.withoutPosition(path));
    }
    AtomicFileWriter.write(path, bytes);
    FileAccessLog.recordContent(path, bytes);
  }

  private void write(GeneratedOutput.ConvertedFiles converted) throws InvalidInputException {
    Optional<Path> outputFolder = ProcessorOption.TEMPLATE_OUTPUT.path(environment);
    if (outputFolder.isEmpty()) {
      writeToSourceOutput(converted);
      return;
    }
    Outcome<ConvertedFolderUpdate> plan =
        ConvertedFolderUpdate.plan(
            ProcessorOption.resolvePath(outputFolder.get(), converted.folder()), converted, false);
    if (plan.hasErrors()) {
      throw new InvalidInputException(plan.findings().get(0));
    }
    for (Path path : plan.value().files().keySet()) {
      if (!writtenPaths.add(path)) {
        throw new InvalidInputException(JavacProblems.DUPLICATE_OUTPUT.withoutPosition(path));
      }
    }
    plan.value().apply((verb, path) -> {});
    plan.value().files().forEach(FileAccessLog::recordContent);
  }

  /**
   * Writes converted files to the generated sources folder, where any file may be overwritten. It
   * also deletes obsolete files, which the compiler does not do.
   */
  private void writeToSourceOutput(GeneratedOutput.ConvertedFiles converted)
      throws InvalidInputException {
    if (!converted.folder().matches("[\\w+-][\\w.+-]*(/[\\w+-][\\w.+-]*)*")) {
      throw new InvalidInputException(
          JavacProblems.PATH_OUTSIDE_COMPILER_OUTPUT.withoutPosition(converted.folder()));
    }
    for (ConvertedFile file : converted.files()) {
      writeResource(
          StandardLocation.SOURCE_OUTPUT,
          annotation.packageName(),
          converted.folder() + "/" + file.path(),
          file.text().getBytes(UTF_8));
    }
    Optional<Path> root =
        CompilerOutputLocator.findOutputFolder(environment, StandardLocation.SOURCE_OUTPUT);
    if (root.isPresent()) {
      Path folder =
          root.get()
              .resolve(annotation.packageName().replace('.', '/'))
              .resolve(converted.folder());
      ConvertedFolderUpdate.plan(folder, converted, true)
          .value()
          .removeObsoleteFiles((verb, path) -> {});
    }
  }

  private void writeResource(
      StandardLocation location, String packageName, String name, byte[] bytes)
      throws InvalidInputException {
    try (OutputStream out =
        logOutput(
                environment
                    .getFiler()
                    .createResource(location, packageName, name, annotation.element()))
            .openOutputStream()) {
      out.write(bytes);
    } catch (FilerException e) {
      throw new InvalidInputException(JavacProblems.DUPLICATE_OUTPUT.withoutPosition(name));
    } catch (IllegalArgumentException invalidName) {
      throw new InvalidInputException(
          JavacProblems.PATH_OUTSIDE_COMPILER_OUTPUT.withoutPosition(name));
    } catch (IOException e) {
      throw createWriteException(name, e);
    }
  }

  private static FileObject logOutput(FileObject file) {
    URI uri = file.toUri();
    if ("file".equals(uri.getScheme())) {
      FileAccessLog.recordPath(FileAccessLog.PathState.OUTPUT, Path.of(uri));
    }
    return file;
  }

  private static InvalidInputException createWriteException(String name, IOException e) {
    return new InvalidInputException(
        AtomicFileWriter.UNWRITABLE.withoutPosition(name + ": " + InputFile.describeFailure(e)));
  }
}
