package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.Glob;
import dev.l10ngen.core.usage.files.TextFileReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Adds files to a {@link UsageIndex}, each with the scanner that suits it. A file of an unknown
 * kind is searched as plain text.
 */
final class FileScanner {
  private static final Set<String> INTERFACE_EXTENSIONS = Set.of("storyboard", "xib");
  private static final Pattern KEEP_ATTRIBUTE = Pattern.compile(":keep\\s*+=\\s*+[\"']([^\"']*+)");

  private final UsageIndex index;
  private final List<Pattern> usagePatterns;
  private final List<Finding> findings = new ArrayList<>();

  private final Definitions definitions;

  FileScanner(UsageIndex index, Definitions definitions, List<Pattern> usagePatterns) {
    this.definitions = definitions;
    this.index = index;
    this.usagePatterns = usagePatterns;
  }

  /** Scans the files. A finding means that some of the code could not be read. */
  Outcome<UsageIndex> scanAll(List<Path> files, Set<Path> hiddenFiles) {
    // Code in a hidden folder is not part of the app, so its lookups are not checked.
    files.forEach(file -> scan(file, hiddenFiles.contains(file)));
    return new Outcome<>(index, findings);
  }

  private void scan(Path path, boolean isHidden) {
    boolean isCode = CodeLanguage.of(path).isPresent() && !isHidden;
    try {
      if (isCode) {
        Optional<CodeFile> code = CodeFile.read(path);
        if (code.isPresent()) {
          scanCode(code.get());
        }
      } else {
        TextFileReader.read(path).ifPresent(file -> scanText(file, isHidden));
      }
    } catch (InvalidInputException e) {
      index.addUnreadFile(path);
      // The app is not at fault if a data file is too large, so only code gives a finding.
      if (isCode) {
        findings.add(e.finding());
      }
    }
  }

  private void scanCode(CodeFile code) throws InvalidInputException {
    CodeScanner.scan(code, definitions.hints(), index);
    if (definitions.hints().callLanguages().contains(code.language())) {
      new TextCallScanner(code, definitions.names(), index.textCalls()).scan();
    }
    if (code.isAmbiguous()) {
      TextScanner.scan(code.source().content(), index);
    }
    for (Pattern pattern : usagePatterns) {
      UsagePatternScanner.scan(code, pattern, index);
    }
  }

  private void scanText(SourceFile file, boolean isHidden) {
    if (GeneratedFiles.hasGeneratorMarker(file) || GeneratedFiles.isReport(file)) {
      return;
    }
    if (!isHidden) {
      definitions
          .hints()
          .templateScanners()
          .forEach(it -> it.scan(file).forEach(index.textCalls()::add));
    }
    String extension = Folders.extensionOf(file.path());
    if (AndroidResourceScanner.isResourceDefinitionFile(file)) {
      AndroidResourceScanner.scan(file.content(), index);
    } else {
      TextScanner.scan(file.content(), index);
    }
    if (INTERFACE_EXTENSIONS.contains(extension)) {
      InterfaceFileScanner.scan(file, index);
    } else if (extension.equals("xml") && file.content().contains(":keep")) {
      KEEP_ATTRIBUTE
          .matcher(file.content())
          .results()
          .flatMap(attribute -> Stream.of(attribute.group(1).split(",", -1)))
          .forEach(pattern -> index.addKeptResources(Glob.of(pattern.strip())));
    }
  }
}
