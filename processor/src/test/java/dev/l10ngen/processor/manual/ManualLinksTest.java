package dev.l10ngen.processor.manual;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.Test;

/** Tests that the manual's links lead somewhere, and that each of its pages can be reached. */
class ManualLinksTest {
  private static final Path ROOT = Prerequisites.projectRoot();

  /** The targets of a page's links, and the anchors that GitHub gives its headings. */
  private static final class Page extends AbstractVisitor {
    final List<String> links = new ArrayList<>();
    final Set<String> anchors = new HashSet<>();
    private final StringBuilder text = new StringBuilder();

    Page(Path file) {
      Parser.builder().build().parse(FileHelpers.readString(file)).accept(this);
    }

    @Override
    public void visit(Heading heading) {
      text.setLength(0);
      visitChildren(heading);
      String anchor =
          text.toString()
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N}_ -]", "")
              .replace(' ', '-');
      String unique = anchor;
      for (int i = 1; !anchors.add(unique); i++) {
        unique = anchor + "-" + i;
      }
    }

    @Override
    public void visit(Text node) {
      text.append(node.getLiteral());
    }

    @Override
    public void visit(Code node) {
      text.append(node.getLiteral());
    }

    @Override
    public void visit(Link link) {
      links.add(link.getDestination());
      visitChildren(link);
    }

    @Override
    public void visit(Image image) {
      links.add(image.getDestination());
    }
  }

  private static Map<Path, Page> readPages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of("README.md", "CONTRIBUTING.md").map(ROOT::resolve), docs)
          .filter(it -> it.toString().endsWith(".md"))
          .collect(Collectors.toMap(it -> it, Page::new));
    }
  }

  private static Path fileOf(String link, Path page) {
    return link.startsWith("#")
        ? page
        : page.resolveSibling(link.replaceFirst("#.*", "")).normalize();
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    Map<Path, Page> pages = readPages();
    List<String> broken = new ArrayList<>();
    pages.forEach(
        (file, page) -> {
          for (String link : page.links) {
            Path target = fileOf(link, file);
            boolean hasAnchor =
                !link.contains("#")
                    || (pages.containsKey(target)
                        && pages
                            .get(target)
                            .anchors
                            .contains(link.substring(link.indexOf('#') + 1)));
            if (!link.startsWith("https://") && !(Files.exists(target) && hasAnchor)) {
              broken.add(ROOT.relativize(file) + ": " + link);
            }
          }
        });
    assertThat(pages.get(ROOT.resolve("README.md")).links).isNotEmpty();
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeOrTheContributingPageLinksToEveryPage() throws IOException {
    Map<Path, Page> pages = readPages();
    Set<Path> linked = new HashSet<>(Set.of(ROOT.resolve("README.md")));
    for (Path index : List.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md"))) {
      pages.get(index).links.forEach(link -> linked.add(fileOf(link, index)));
    }
    assertThat(linked).containsAtLeastElementsIn(pages.keySet());
  }

  @Test
  void everyPageThatTheCodeNamesExists() throws IOException {
    Pattern pageName = Pattern.compile("docs/[\\w/-]+\\.md");
    List<String> named = new ArrayList<>();
    for (String module : List.of("annotations", "runtime", "core", "processor", "maven-plugin")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(module + "/src/main/java"))) {
        files
            .filter(Files::isRegularFile)
            .flatMap(it -> pageName.matcher(FileHelpers.readString(it)).results())
            .forEach(it -> named.add(it.group()));
      }
    }
    assertThat(named).isNotEmpty();
    assertThat(named.stream().filter(it -> !Files.exists(ROOT.resolve(it))).toList()).isEmpty();
  }
}
