package dev.l10ngen.core.compile;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.format.TableOrigin;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.BundleInfo;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.Declaration;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.LocaleInheritance;
import dev.l10ngen.core.model.MessageSyntax;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import dev.l10ngen.core.model.Translation;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the content of {@code schema.bin}. The base texts come back with all that the checks ask of
 * them, but they cannot be compiled again.
 */
public final class SchemaReader {
  private static final Problem MALFORMED =
      new Problem(
          Rule.SETUP,
          "this table is damaged, or is from a newer release of L10nGen",
          "Build the app again, or use a release that is at least as new as its processor.");

  private static final MessageSyntax STORED_SYNTAX =
      new MessageSyntax() {
        @Override
        public String write(Text text) {
          return text.source().text();
        }

        @Override
        public String writeNumbered(Segment.Placeholder placeholder, int argument) {
          return placeholder.span().text();
        }

        @Override
        public String argumentLabel(Segment.ArgumentUse use, int argument) {
          return ((StoredStyle) use.style()).label();
        }
      };

  private record StoredStyle(ArgumentType type, String label, Optional<String> currency)
      implements ArgumentStyle {
    @Override
    public List<Integer> encode(int argument) {
      throw new IllegalStateException("A stored base text cannot be compiled");
    }
  }

  private final TableInputBuffer in;
  private final FormatRegistry formats;
  private final Position position;
  private int nextIndex;

  private SchemaReader(ByteBuffer content, Path path, FormatRegistry formats) {
    in = new TableInputBuffer(content);
    this.formats = formats;
    position = Position.of(path);
  }

  /** Reads a whole file, and verifies its header. */
  public static ClassSchema readFile(InputFile file, FormatRegistry formats)
      throws InvalidInputException {
    Optional<ByteBuffer> content = TableHeader.findContent(file.bytes());
    if (content.isEmpty()) {
      throw new InvalidInputException(MALFORMED.at(Position.of(file.path())));
    }
    return readContent(content.get(), file.path(), formats);
  }

  /** Reads what follows the header and the file's name. */
  public static ClassSchema readContent(ByteBuffer content, Path path, FormatRegistry formats)
      throws InvalidInputException {
    SchemaReader reader = new SchemaReader(content, path, formats);
    try {
      return new ClassSchema(
          reader.in.readString(), reader.in.readBoolean(), reader.in.readList(reader::readTable));
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | NoSuchElementException malformed) {
      throw new InvalidInputException(MALFORMED.at(Position.of(path)));
    }
  }

  private TableSchema readTable() {
    String name = in.readString();
    TableOrigin origin =
        new TableOrigin(
            formats.formatOf("." + in.readString()).orElseThrow(),
            in.readString(),
            in.readString(),
            readOptional().map(Charset::forName));
    Locale baseLocale = Locale.forLanguageTag(in.readString());
    Optional<BundleInfo> bundle = in.readBoolean() ? Optional.of(readBundle()) : Optional.empty();
    Map<String, IndexedKey> keys = new LinkedHashMap<>();
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    for (TableEntry entry : in.readList(this::readEntry)) {
      entries.put(entry.key(), entry);
      keys.put(entry.key(), new IndexedKey(nextIndex++, name, entry, entry.signature()));
    }
    Map<Locale, BitSet> ownKeys = new LinkedHashMap<>();
    for (int left = in.readVarInt(); left > 0; left--) {
      ownKeys.put(
          Locale.forLanguageTag(in.readString()), BitSet.valueOf(in.readBytes(in.readVarInt())));
    }
    List<Path> files = List.of(position.path());
    List<Translation> translations =
        ownKeys.keySet().stream()
            .filter(it -> !it.equals(Locale.ROOT) && !it.equals(baseLocale))
            .map(it -> new Translation(it, files, Map.of()))
            .toList();
    StringTable stored =
        new StringTable(
            name,
            StringTable.Layout.FILE_PER_LOCALE,
            true,
            new Translation(baseLocale, files, entries),
            translations,
            List.of(),
            LocaleInheritance.CLDR,
            bundle,
            List.of());
    return new TableSchema(
        origin.format().overrideReader().map(it -> it.restoreRules(stored)).orElse(stored),
        origin,
        keys,
        ownKeys);
  }

  private BundleInfo readBundle() {
    return new BundleInfo(
        BundleInfo.Formatter.valueOf(in.readString()),
        in.readBoolean(),
        in.readBoolean(),
        in.readBoolean(),
        readOptional().map(Locale::forLanguageTag),
        false,
        entry -> Optional.empty());
  }

  private TableEntry readEntry() {
    String key = in.readString();
    Comments comments =
        readOptional().map(it -> new Comments("l10ngen:params " + it, "")).orElse(Comments.NONE);
    Set<TableEntry.EntryFlag> flags =
        in.readBoolean() ? Set.of(TableEntry.EntryFlag.LIST) : Set.of();
    Signature signature = new Signature(in.readList(this::readParameter));
    return new TableEntry(key, position, readText(0), comments, flags).with(signature);
  }

  private Signature.Parameter readParameter() {
    ArgumentType type = ArgumentType.valueOf(in.readString());
    String name = in.readString();
    Optional<ArgumentStyle> style = Optional.of(new StoredStyle(type, name, readOptional()));
    Optional<Declaration> declaration =
        in.readBoolean()
            ? Optional.of(
                new Declaration(
                    in.readVarInt(), in.readString(), readOptional().flatMap(DeclaredType::parse)))
            : Optional.empty();
    return new Signature.Parameter(type, style, name, declaration);
  }

  private Text readText(int depth) {
    if (depth > InputLimit.NESTING.max()) {
      throw new IllegalArgumentException("The text is nested too deeply");
    }
    SourceText source = new SourceText(in.readString(), position);
    return in.readBoolean()
        ? Text.literal(source, STORED_SYNTAX)
        : new Text(source, in.readList(() -> readSegment(depth)), STORED_SYNTAX);
  }

  private Segment readSegment(int depth) {
    int kind = in.readVarInt();
    if (kind == 'T') {
      return new Segment.Literal(in.readString());
    }
    int argument = in.readVarInt();
    ArgumentStyle style =
        new StoredStyle(ArgumentType.valueOf(in.readString()), in.readString(), Optional.empty());
    String name = in.readString();
    String written = in.readString();
    TextSpan span = new TextSpan(new SourceText(written, position), 0, written.length());
    if (kind == 'A') {
      return new Segment.Placeholder(argument, style, name, true, span);
    }
    boolean matchesExactNumbers = in.readBoolean();
    List<Segment.Case> cases =
        in.readList(() -> new Segment.Case(in.readString(), readText(depth + 1)));
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    for (int left = in.readVarInt(); left > 0; left--) {
      variants.put(PluralCategory.valueOf(in.readString()), readText(depth + 1));
    }
    return new Segment.Plural(
        argument, style, name, true, span, matchesExactNumbers, cases, variants);
  }

  private Optional<String> readOptional() {
    return Optional.of(in.readString()).filter(it -> !it.isEmpty());
  }
}
