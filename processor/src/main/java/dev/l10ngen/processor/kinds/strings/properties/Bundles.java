package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.locale.LocaleNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sorts the {@code .properties} files of one folder into bundles, by their names. */
final class Bundles {
  static final String EXTENSION = "properties";

  /** The name of the bundle whose files are named for their locales alone. */
  private static final String UNNAMED = "messages";

  private static final Pattern LANGUAGE_FIRST = Pattern.compile("[a-z]{2,3}(?:[-_].+)?");

  private record Member(String bundle, Optional<Locale> locale) {}

  private final Map<Path, Bundle> byFile = new LinkedHashMap<>();
  private final Set<String> stems = new HashSet<>();
  private final Set<String> roots = new HashSet<>();
  private final boolean namedForLocales;

  private Bundles(List<Path> files) {
    files.forEach(file -> stems.add(Folders.stemOf(file)));
    namedForLocales =
        stems.stream()
            .flatMap(it -> known(it).stream())
            .anyMatch(it -> it.getLanguage().length() == 2);
    stems.forEach(stem -> besideRoot(stem).ifPresent(member -> roots.add(member.bundle())));
    Map<String, List<Path>> byName = new TreeMap<>();
    files.forEach(
        file -> byName.computeIfAbsent(member(file).bundle(), it -> new ArrayList<>()).add(file));
    byName.forEach(this::add);
  }

  static Bundles in(Path folder, Snapshot snapshot) throws Refusal {
    return snapshot.once(
        List.of(Bundles.class, folder),
        () ->
            new Bundles(
                snapshot.list(folder).stream()
                    .filter(it -> Folders.extensionOf(it).equals(EXTENSION) && snapshot.isFile(it))
                    .toList()));
  }

  /** A file that no folder lists, such as a hidden one, is a bundle of its own. */
  static Bundle around(Path file, Snapshot snapshot) throws Refusal {
    Bundle listed =
        in(Folders.parentOf(file), snapshot).byFile.get(file.toAbsolutePath().normalize());
    return listed != null ? listed : new Bundle(Folders.stemOf(file), Optional.of(file), Map.of());
  }

  Stream<Bundle> all() {
    return byFile.values().stream().distinct();
  }

  private void add(String name, List<Path> files) {
    Optional<Path> root = Optional.empty();
    Map<Locale, List<Path>> localized = new TreeMap<>(Comparator.comparing(Locale::toLanguageTag));
    for (Path file : files) {
      Optional<Locale> locale = member(file).locale();
      if (locale.isEmpty()) {
        root = Optional.of(file);
      } else {
        List<Path> same = localized.computeIfAbsent(locale.get(), it -> new ArrayList<>());
        // The JDK takes "_he" before "_iw".
        boolean current =
            Folders.stemOf(file).replace('_', '-').endsWith(locale.get().toLanguageTag());
        same.add(current ? same.size() : 0, file);
      }
    }
    Bundle bundle = new Bundle(name, root, localized);
    files.forEach(file -> byFile.put(file, bundle));
  }

  private Member member(Path file) {
    String stem = Folders.stemOf(file);
    Optional<Member> translation = besideRoot(stem);
    Optional<Locale> whole = known(stem).filter(it -> namedForLocales);
    if (translation.isEmpty() && !roots.contains(stem) && whole.isPresent()) {
      return new Member(UNNAMED, whole);
    }
    return translation
        .or(() -> roots.contains(stem) ? Optional.empty() : split(stem, it -> true, Bundles::known))
        .orElse(new Member(stem, Optional.empty()));
  }

  /** Beside its root file, even "_jp" is a locale, which a check then reports. */
  private Optional<Member> besideRoot(String stem) {
    return split(
        stem,
        stems::contains,
        suffix ->
            wellFormed(suffix)
                .filter(it -> LocaleNames.isKnown(it) || it.getLanguage().length() == 2));
  }

  private static Optional<Member> split(
      String stem, Predicate<String> isName, Function<String, Optional<Locale>> localeOf) {
    for (int at = stem.indexOf('_', 1); at >= 0; at = stem.indexOf('_', at + 1)) {
      String name = stem.substring(0, at);
      Optional<Locale> locale =
          isName.test(name) ? localeOf.apply(stem.substring(at + 1)) : Optional.empty();
      if (locale.isPresent()) {
        return Optional.of(new Member(name, locale));
      }
    }
    return Optional.empty();
  }

  /** With no root to go by, a region must be in capitals: "user_man_de" is in German. */
  private static Optional<Locale> known(String name) {
    return wellFormed(name)
        .filter(it -> LocaleNames.isKnown(it) && !name.matches("[a-z]+[-_][a-z]+(?:[-_].*)?"));
  }

  private static Optional<Locale> wellFormed(String name) {
    return LANGUAGE_FIRST.matcher(name).matches() ? LocaleNames.parse(name) : Optional.empty();
  }
}
