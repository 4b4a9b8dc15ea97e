package dev.l10ngen.processor.kinds.strings.apple;

import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.uses.KeyUse;
import dev.l10ngen.processor.kinds.strings.uses.Lookups;
import dev.l10ngen.processor.usage.CodeFile;
import dev.l10ngen.processor.usage.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the keys that a file of code passes to Foundation or SwiftUI. */
final class FoundationLookups {
  private static final String USUAL_TABLE = "Localizable";
  private static final Set<String> READ_BY_THE_SYSTEM =
      Set.of("InfoPlist", "AppShortcuts", "ServicesMenu");
  private static final Pattern STORYBOARD_KEY =
      Pattern.compile(
          "(\\w{3}-\\w{2}-\\w{3}|\\d+)\\.(ibShadowed\\w+|headerCell\\.title|\\w*[tT]itle|text|placeholder\\w*|\\w*[lL]abel).*");

  static final Lookups ALL =
      new Lookups() {
        @Override
        public String usualTable() {
          return USUAL_TABLE;
        }

        @Override
        public List<KeyUse> in(CodeFile file) {
          return FoundationLookups.in(file);
        }

        @Override
        public boolean isReadBySystem(Key key) {
          return READ_BY_THE_SYSTEM.contains(key.table())
              || STORYBOARD_KEY.matcher(key.name()).matches();
        }
      };
  private static final Pattern FOUNDATION =
      Pattern.compile(
          "\\b(?:NSLocalizedString(?<ordered>FromTable(?:InBundle)?|WithDefaultValue)?\\s*\\("
              + "|(?:Attributed)?String(?:\\.init)?\\s*\\(\\s*(?<interpolates>localized)\\s*:"
              + "|(?<typed>LocalizedString(?:Resource|Key))\\s*\\("
              + "|localizedString\\s*\\(\\s*forKey\\s*:|localizedStringForKey\\s*:)");
  private static final Pattern POSSIBLE =
      Pattern.compile(
          "\\b(?:Text|Button|Label|LabeledContent|Toggle|TextField|SecureField|Picker|DatePicker"
              + "|Section|Link|NavigationLink|Menu|CommandMenu|Stepper|Tab|TableColumn|GroupBox"
              + "|ProgressView|ContentUnavailableView|navigationTitle|alert|confirmationDialog|help"
              + "|accessibility(?:Label|Hint|Value))\\s*\\("
              + "|\\bLocalizedString(?:Resource|Key)\\??\\s*=");
  private static final Pattern LOCALIZED =
      Pattern.compile(
          "\\s*\\.localized(?!Capitalized|Lowercase|Uppercase|Compare|Standard|CaseInsensitive)");
  private static final Pattern TABLE_LABEL = Pattern.compile("\\btable(?:Name)?\\s*:");
  private static final Pattern NO_TABLE = Pattern.compile("\\s*(?:nil|NULL)\\b");

  private static final int LONGEST_CALL = 4_000;

  private final CodeFile file;
  private final String code;
  private final List<KeyUse> uses = new ArrayList<>();

  private FoundationLookups(CodeFile file) {
    this.file = file;
    this.code = file.skeleton();
  }

  private static List<KeyUse> in(CodeFile file) {
    FoundationLookups found = new FoundationLookups(file);
    for (Matcher call = FOUNDATION.matcher(file.skeleton()); call.find(); ) {
      found.foundation(call);
    }
    file.literalsAfter(POSSIBLE)
        .forEach(key -> found.add(key, Optional.empty(), KeyUse.Kind.POSSIBLE));
    for (Literal key : file.literals().values()) {
      if (found.follows(LOCALIZED, key.end())) {
        found.localized(key);
      }
    }

    return found.uses;
  }

  private void foundation(Matcher call) {
    Optional<Literal> found = file.literalAt(call.end());
    if (found.isEmpty()) {
      computed(call.end());
      return;
    }
    Literal key = found.get();
    int tableAt =
        call.group("ordered") != null ? code.indexOf(',', key.end()) + 1 : labelledTable(key.end());
    boolean named = tableAt > 0 && !follows(NO_TABLE, tableAt);
    Optional<String> table =
        named
            ? file.literalAt(tableAt).filter(Literal::isConstant).map(Literal::text)
            : Optional.empty();
    // These make "Hi %@" of "Hi \(name)"; the others take whatever the text turns out to be.
    boolean known =
        key.isConstant() || call.group("interpolates") != null || call.group("typed") != null;
    add(
        key,
        table,
        known && named == table.isPresent() ? KeyUse.Kind.PLATFORM : KeyUse.Kind.POSSIBLE);
  }

  /** Any literal in a key such as {@code isOn ? "on" : "off"} may be the one. */
  private void computed(int from) {
    int end = file.walk(from, from + LONGEST_CALL, i -> code.charAt(i) == ',');
    for (Literal literal : file.literals().subMap(from, end).values()) {
      if (!literal.text().isEmpty()) {
        add(literal, Optional.empty(), KeyUse.Kind.POSSIBLE);
      }
    }
  }

  private void localized(Literal key) {
    int open = code.indexOf('.', key.end()) + ".localized".length();
    int tableAt = code.startsWith("(", open) ? labelledTable(open + 1) : -1;
    Optional<String> table =
        tableAt < 0 ? Optional.empty() : file.literalAt(tableAt).map(Literal::text);
    add(key, table, key.isConstant() ? KeyUse.Kind.CUSTOM : KeyUse.Kind.POSSIBLE);
  }

  /** Where the value of a {@code table:} argument starts in the rest of a call, or -1. */
  private int labelledTable(int from) {
    Matcher label = TABLE_LABEL.matcher(code).useTransparentBounds(true);
    IntPredicate starts =
        i -> code.startsWith("t", i) && label.region(i, code.length()).lookingAt();
    return starts.test(file.walk(from, from + LONGEST_CALL, starts)) ? label.end() : -1;
  }

  private void add(Literal key, Optional<String> table, KeyUse.Kind kind) {
    List<String> parts = file.pieces(key);
    if (parts.size() > key.parts().size()) {
      uses.add(new KeyUse(key.position(), parts, table, KeyUse.Kind.POSSIBLE));
    } else {
      Optional<String> read =
          kind == KeyUse.Kind.PLATFORM ? table.or(() -> Optional.of(USUAL_TABLE)) : table;
      uses.add(new KeyUse(key.position(), key.parts(), read, kind));
    }
  }

  private boolean follows(Pattern pattern, int offset) {
    return pattern.matcher(code).region(offset, code.length()).lookingAt();
  }
}
