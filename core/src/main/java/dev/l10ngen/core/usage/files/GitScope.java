package dev.l10ngen.core.usage.files;

import dev.l10ngen.core.io.FileSnapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What Git knows about one folder: the index of its repository, and the {@code .gitignore} files
 * that apply to it, outermost first.
 *
 * @param isIgnored whether the folder itself is ignored, so that only its tracked files count
 */
record GitScope(Optional<GitIndex> index, List<GitIgnoreFile> ignoreFiles, boolean isIgnored) {
  private static final GitScope NONE = new GitScope(Optional.empty(), List.of(), false);

  /** Returns the scope that a walk has just before it enters {@code folder}. */
  static GitScope above(Path folder, FileSnapshot snapshot) {
    Deque<Path> ancestors = new ArrayDeque<>();
    for (Path ancestor = folder; ancestor != null; ancestor = ancestor.getParent()) {
      ancestors.addFirst(ancestor);
      if (Files.exists(ancestor.resolve(GitIndex.GIT_FOLDER))) {
        ancestors.removeLast();
        GitScope scope = NONE;
        for (Path outer : ancestors) {
          scope = scope.enter(outer, true, snapshot);
        }
        // A folder with no tracked file may be a project of its own, in an ignored scratch folder.
        return scope.tracks(folder) ? scope : NONE;
      }
    }
    return NONE;
  }

  /** Returns the scope of a subfolder, which may have its own patterns or be another repository. */
  GitScope enter(Path folder, boolean hasHiddenFiles, FileSnapshot snapshot) {
    Stream<GitIgnoreFile> own =
        !hasHiddenFiles
            ? Stream.empty()
            : snapshot
                .computeIfAbsent(
                    List.of(GitIgnoreFile.class, folder), () -> GitIgnoreFile.read(folder))
                .stream();
    if (hasHiddenFiles && Files.exists(folder.resolve(GitIndex.GIT_FOLDER))) {
      Optional<GitIndex> ownIndex =
          snapshot.computeIfAbsent(
              List.of(GitIndex.class, folder),
              () -> GitIndex.read(folder).filter(it -> it.tracks(folder)));
      return new GitScope(ownIndex, own.toList(), false);
    }
    return new GitScope(
        index,
        Stream.concat(ignoreFiles.stream(), own).toList(),
        index.isPresent() && ignores(folder, true));
  }

  boolean tracks(Path path) {
    return index.isPresent() && index.get().tracks(path);
  }

  boolean ignores(Path path, boolean isFolder) {
    if (isIgnored) {
      return true;
    }
    for (int i = ignoreFiles.size() - 1; i >= 0; i--) {
      Optional<Boolean> ignored = ignoreFiles.get(i).ignores(path, isFolder);
      if (ignored.isPresent()) {
        return ignored.get();
      }
    }
    return false;
  }
}
