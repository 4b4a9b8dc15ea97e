package dev.l10ngen.core.engine;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.format.KeyRemover;
import dev.l10ngen.core.format.LocalizationFormat;
import dev.l10ngen.core.format.RawEntryReader;
import dev.l10ngen.core.io.FileEncoding;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.PropertyListReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Removes keys from a localization file, or formats it. The result is read again, and is refused
 * unless every remaining key has the same text.
 */
public record FileRewriter(FormatRegistry formats) {
  private static final Problem NOT_REWRITABLE =
      new Problem(
          Rule.OUTPUT,
          "cannot remove keys from this file without changing its other bytes",
          "Save it as a UTF-8 text file. It was not changed.");
  private static final Problem WOULD_CHANGE_TEXT =
      new Problem(
          Rule.OUTPUT,
          "rewriting this file would change how {0} is read",
          "Edit it by hand, or save it as UTF-8 first. It was not changed.");

  /** A verified change to a file. */
  public record Change(Path path, String before, String after, FileEncoding encoding) {
    public byte[] bytes() {
      return encoding.encode(after);
    }
  }

  /** Returns the change that removes these keys, or empty if the file has none of them. */
  public Optional<Change> removeKeys(InputFile input, Set<String> keys)
      throws InvalidInputException {
    Path path = input.path();
    LocalizationFormat format = formats.formatOf(path).orElseThrow();
    InputFile file = format.withPlatformEncoding(input);
    Optional<KeyRemover> remover = format.keyRemover(Folders.extensionOf(path));
    SourceFile source =
        remover.isEmpty() || PropertyListReader.isBinary(file) ? null : file.decode();
    if (source == null || !Arrays.equals(file.encoding().encode(source.content()), file.bytes())) {
      throw new InvalidInputException(NOT_REWRITABLE.at(Position.of(path)));
    }
    String withoutKeys = remover.orElseThrow().removeKeys(source, keys);
    if (withoutKeys.equals(source.content())) {
      return Optional.empty();
    }
    String after = remover.orElseThrow().adaptToEncoding(file, withoutKeys);
    Change change = new Change(path, source.content(), after, file.encoding());
    verify(format, file, change.bytes(), keys);
    return Optional.of(change);
  }

  /** Returns the formatted content of a file whose format has a formatter. */
  public Outcome<byte[]> format(InputFile input) throws InvalidInputException {
    LocalizationFormat format = formats.formatOf(input.path()).orElseThrow();
    Outcome<byte[]> formatted =
        format.formatter(Folders.extensionOf(input.path())).orElseThrow().format(input);
    if (!Arrays.equals(formatted.value(), input.bytes())) {
      verify(format, format.withPlatformEncoding(input), formatted.value(), Set.of());
    }
    return formatted;
  }

  private static void verify(
      LocalizationFormat format, InputFile original, byte[] result, Set<String> removedKeys)
      throws InvalidInputException {
    RawEntryReader reader = format.rawEntryReader().orElseThrow();
    Map<String, Object> expected = new TreeMap<>(reader.read(original));
    expected.keySet().removeIf(key -> reader.isNamedBy(key, removedKeys));
    Map<String, Object> actual;
    try {
      actual = reader.read(original.withBytes(result));
    } catch (InvalidInputException invalid) {
      throw new InvalidInputException(
          WOULD_CHANGE_TEXT.at(Position.of(original.path()), "all of it"));
    }
    Optional<String> changedKey =
        Stream.concat(expected.keySet().stream(), actual.keySet().stream())
            .filter(key -> !Objects.equals(expected.get(key), actual.get(key)))
            .findFirst();
    if (changedKey.isPresent()) {
      throw new InvalidInputException(
          WOULD_CHANGE_TEXT.at(Position.of(original.path()), '"' + changedKey.get() + '"'));
    }
  }
}
