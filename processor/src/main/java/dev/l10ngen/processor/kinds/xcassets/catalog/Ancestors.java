package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Snapshot;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** The folders that a walk is inside, so that it stops at a link back to one of them. */
final class Ancestors {
  private static final int DEEPEST = 32;
  private static final int MOST = 200_000;
  private static final Problem PAST_LIMIT =
      new Problem(Rule.LIMIT, "this is past the limit of {0}", "Split the catalog.");

  private final Deque<Path> folders = new ArrayDeque<>();
  private final Snapshot snapshot;
  private int entered;

  Ancestors(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** False if the walk is in this folder already. */
  boolean enter(Path folder) throws Refusal {
    if (folders.size() > DEEPEST || ++entered > MOST) {
      String limit = entered > MOST ? "200,000 folders" : "32 levels of folders";
      throw new Refusal(PAST_LIMIT.at(Position.of(folder), limit));
    }
    Path real = snapshot.real(folder);
    if (folders.contains(real)) {
      return false;
    }
    folders.push(real);
    return true;
  }

  void leave() {
    folders.pop();
  }
}
