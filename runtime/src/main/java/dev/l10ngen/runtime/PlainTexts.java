package dev.l10ngen.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One locale's finished texts by the index of their key, with null where a text is a template.
 *
 * <p>The texts that all threads see are in one array. There can be thousands of tenants, so a
 * scope's texts are split into pages, and only the pages that it changes are its own.
 */
final class PlainTexts {
  // Larger pages copy more per override, and smaller ones need a longer list of pages per locale.
  private static final int PAGE_SIZE = 16;
  private static final String[] NONE = {};

  /** The texts, or an empty array if they are a scope's. */
  final @Nullable String[] array;

  // The pages are created on first use, because an app without scopes needs none.
  private volatile @Nullable String @Nullable [][] pages;

  PlainTexts(@Nullable String[] array) {
    this.array = array;
  }

  private PlainTexts(@Nullable String[][] pages) {
    array = NONE;
    this.pages = pages;
  }

  /** Returns the text at an index of some {@link #pages}, or null if there is none. */
  static @Nullable String find(@Nullable String[][] pages, int index) {
    int page = index / PAGE_SIZE;
    return page < pages.length ? pages[page][index % PAGE_SIZE] : null;
  }

  @Nullable String[][] pages() {
    @Nullable String[][] cached = pages;
    if (cached == null) {
      cached = new String[(array.length + PAGE_SIZE - 1) / PAGE_SIZE][];
      for (int page = 0; page < cached.length; page++) {
        cached[page] = Arrays.copyOfRange(array, page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
      }
      pages = cached;
    }
    return cached;
  }

  PlainTexts withOverrides(KeyPositions positions, PlainTexts overrides) {
    @Nullable String[] merged = array.clone();
    for (int index = 0; index < merged.length; index++) {
      int position = positions.find(index);
      if (position >= 0) {
        merged[index] = overrides.array[position];
      }
    }
    return new PlainTexts(merged);
  }

  /** Returns these texts as pages only, reusing each page of {@code lower} that is equal. */
  PlainTexts sharingPagesWith(PlainTexts lower) {
    @Nullable String[][] shared = lower.pages();
    @Nullable String[][] merged = pages().clone();
    for (int page = 0; page < merged.length; page++) {
      if (Arrays.equals(merged[page], shared[page])) {
        merged[page] = shared[page];
      }
    }
    return new PlainTexts(merged);
  }
}
