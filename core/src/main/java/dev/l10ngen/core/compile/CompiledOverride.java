package dev.l10ngen.core.compile;

import dev.l10ngen.core.model.BundleInfo;
import dev.l10ngen.core.model.FallbackChain;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One overriding text in the runtime's binary form. It keeps nothing of the file that it came from.
 */
public final class CompiledOverride {
  private final IndexedKey key;
  private final byte[] text;

  // These are present only if a lookup by key gets another text than the accessor.
  private final @Nullable String writtenSource;
  private final byte @Nullable [] writtenPattern;
  private final int writtenArgumentCount;

  private CompiledOverride(
      IndexedKey key, Function<Text, byte[]> compiler, Text text, Optional<WrittenText> written) {
    this.key = key;
    this.text = compiler.apply(text);
    writtenSource = written.map(WrittenText::source).orElse(null);
    writtenPattern = written.flatMap(WrittenText::pattern).map(compiler).orElse(null);
    writtenArgumentCount = written.map(WrittenText::argumentCount).orElse(0);
  }

  /** Compiles an entry that its key accepts, and that is written in {@code language}. */
  public static CompiledOverride of(
      IndexedKey key,
      TableEntry entry,
      Locale language,
      Optional<BundleInfo> bundle,
      boolean bidiIsolates) {
    Function<Text, byte[]> compiler =
        text -> {
          TableOutputBuffer out = new TableOutputBuffer();
          new CompiledTextWriter(language, language)
              .write(bidiIsolates ? BidiIsolates.addTo(text) : text, out);
          return out.toByteArray();
        };
    Optional<WrittenText> written =
        bundle.flatMap(
            it ->
                WrittenText.findDifference(
                    key,
                    new FallbackChain.ResolvedEntry(entry, language),
                    entry,
                    it.patternParser()));
    return new CompiledOverride(key, compiler, entry.text(), written);
  }

  public IndexedKey key() {
    return key;
  }

  /**
   * Returns the overrides of different keys as the runtime reads them, or no bytes if there are
   * none.
   */
  public static byte[] join(List<CompiledOverride> overrides) {
    if (overrides.isEmpty()) {
      return new byte[0];
    }
    TableOutputBuffer out = new TableOutputBuffer().writeVarInt(overrides.size());
    TableOutputBuffer texts = new TableOutputBuffer();
    Map<String, List<CompiledOverride>> writtenByTable = new TreeMap<>();
    for (CompiledOverride override : overrides) {
      out.writeVarInt(override.key.index());
      texts.writeBytes(override.text);
      if (override.writtenSource != null) {
        writtenByTable
            .computeIfAbsent(override.key.tableName(), unused -> new ArrayList<>())
            .add(override);
      }
    }
    int textCount = overrides.size();
    TableOutputBuffer written = new TableOutputBuffer();
    for (Map.Entry<String, List<CompiledOverride>> table : writtenByTable.entrySet()) {
      written.writeString(table.getKey()).writeVarInt(table.getValue().size());
      for (CompiledOverride override : table.getValue()) {
        if (override.writtenPattern != null) {
          texts.writeBytes(override.writtenPattern);
        }
        written
            .writeString(override.key.name())
            .writeString(Objects.requireNonNull(override.writtenSource))
            .writeVarInt(override.writtenPattern == null ? 0 : ++textCount)
            .writeVarInt(override.writtenArgumentCount);
      }
    }
    return out.writeVarInt(textCount)
        .writeBytes(texts.toByteArray())
        .writeBytes(written.toByteArray())
        .toByteArray();
  }
}
