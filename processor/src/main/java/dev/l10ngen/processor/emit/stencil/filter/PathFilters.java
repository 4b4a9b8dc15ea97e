package dev.l10ngen.processor.emit.stencil.filter;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Implements the Stencil filters {@code basename} and {@code dirname}. They treat a path as a
 * string with forward slashes on every operating system.
 */
final class PathFilters {
  private PathFilters() {}

  static String basename(String path) {
    String[] names = path.split("/", 0);
    return names.length == 0 ? "/" : names[names.length - 1];
  }

  static String dirname(String path) {
    Deque<String> names = new ArrayDeque<>();
    for (String name : path.split("/", -1)) {
      if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    boolean absolute = path.startsWith("/");
    if (!names.isEmpty() && !names.getLast().equals("..")) {
      names.removeLast();
    } else if (!absolute) {
      names.add("..");
    }
    String parent = String.join("/", names);
    return absolute ? "/" + parent : parent.isEmpty() ? "." : parent;
  }
}
