package dev.l10ngen.processor.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.emit.AtomicFile;
import dev.l10ngen.processor.emit.ConvertedFile;
import dev.l10ngen.processor.emit.ConvertedFolder;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.FileLog;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.InputProblems;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Hands one annotation's outputs to the compiler. */
final class FilerWriter {
  private final ProcessingEnvironment environment;
  private final Annotated annotated;
  private final Set<Path> rendered;

  /** {@code rendered} holds what this compilation has written outside the compiler's folders. */
  FilerWriter(ProcessingEnvironment environment, Annotated annotated, Set<Path> rendered) {
    this.environment = environment;
    this.annotated = annotated;
    this.rendered = rendered;
  }

  void write(List<Output> outputs) throws Refusal {
    // What an annotation made must go when the annotation does.
    SourceRoot.fileOf(annotated, environment).ifPresent(FileLog::content);
    for (Output output : outputs) {
      if (output instanceof Output.JavaSource source) {
        write(source);
      } else if (output instanceof Output.Resource resource) {
        write(StandardLocation.CLASS_OUTPUT, "", resource.path(), resource.bytes());
      } else if (output instanceof Output.Converted converted) {
        write(converted);
      } else {
        write((Output.Rendered) output);
      }
    }
  }

  private void write(Output.JavaSource source) throws Refusal {
    String name = source.qualifiedName();
    try (Writer writer =
        logged(environment.getFiler().createSourceFile(name, annotated.element())).openWriter()) {
      for (String piece : source.pieces()) {
        writer.write(piece);
      }
      ClassOutput.of(environment)
          .map(classes -> classes.resolve(name.replace('.', '/') + ".class"))
          .ifPresent(file -> FileLog.note(FileLog.Kind.OUTPUT, file));
    } catch (FilerException e) {
      throw new Refusal(JavacProblems.CLASS_EXISTS.with(name));
    } catch (IOException e) {
      throw unwritable(name, e);
    } catch (InvalidPathException e) {
      throw new Refusal(InputProblems.UNUSABLE_PATH.with(name));
    }
  }

  private void write(Output.Rendered file) throws Refusal {
    byte[] bytes = file.text().getBytes(UTF_8);
    Optional<Path> folder = Option.TEMPLATE_OUTPUT.path(environment);
    if (folder.isEmpty()) {
      write(StandardLocation.SOURCE_OUTPUT, annotated.packageName(), file.fileName(), bytes);
      return;
    }
    Path path = folder.get().resolve(file.fileName());
    if (!rendered.add(path)) {
      throw new Refusal(JavacProblems.SAME_OUTPUT.with(path));
    }
    AtomicFile.write(path, bytes);
    FileLog.content(path, bytes);
  }

  private void write(Output.Converted converted) throws Refusal {
    Optional<Path> stated = Option.TEMPLATE_OUTPUT.path(environment);
    if (stated.isEmpty()) {
      writeBesideSource(converted);
      return;
    }
    Outcome<ConvertedFolder> plan =
        ConvertedFolder.plan(Option.toPath(stated.get(), converted.folder()), converted, false);
    if (plan.failed()) {
      throw new Refusal(plan.findings().get(0));
    }
    for (Path path : plan.value().files().keySet()) {
      if (!rendered.add(path)) {
        throw new Refusal(JavacProblems.SAME_OUTPUT.with(path));
      }
    }
    plan.value().apply((verb, path) -> {});
    plan.value().files().forEach(FileLog::content);
  }

  /** The compiler's folder is ours to fill, but it does not remove what is no longer made. */
  private void writeBesideSource(Output.Converted converted) throws Refusal {
    if (!converted.folder().matches("[\\w+-][\\w.+-]*(/[\\w+-][\\w.+-]*)*")) {
      throw new Refusal(JavacProblems.FOLDER_OUTSIDE.with(converted.folder()));
    }
    for (ConvertedFile file : converted.files()) {
      write(
          StandardLocation.SOURCE_OUTPUT,
          annotated.packageName(),
          converted.folder() + "/" + file.path(),
          file.text().getBytes(UTF_8));
    }
    Optional<Path> root = ClassOutput.of(environment, StandardLocation.SOURCE_OUTPUT);
    if (root.isPresent()) {
      Path folder =
          root.get().resolve(annotated.packageName().replace('.', '/')).resolve(converted.folder());
      ConvertedFolder.plan(folder, converted, true).value().removeLeftOver((verb, path) -> {});
    }
  }

  private void write(StandardLocation location, String packageName, String name, byte[] bytes)
      throws Refusal {
    try (OutputStream out =
        logged(
                environment
                    .getFiler()
                    .createResource(location, packageName, name, annotated.element()))
            .openOutputStream()) {
      out.write(bytes);
    } catch (FilerException e) {
      throw new Refusal(JavacProblems.SAME_OUTPUT.with(name));
    } catch (IllegalArgumentException noUri) {
      throw new Refusal(JavacProblems.FOLDER_OUTSIDE.with(name));
    } catch (IOException e) {
      throw unwritable(name, e);
    }
  }

  private static FileObject logged(FileObject file) {
    URI uri = file.toUri();
    if ("file".equals(uri.getScheme())) {
      FileLog.note(FileLog.Kind.OUTPUT, Path.of(uri));
    }
    return file;
  }

  private static Refusal unwritable(String name, IOException e) {
    return new Refusal(AtomicFile.UNWRITABLE.with(name + ": " + InputFile.causeOf(e)));
  }
}
