package dev.listsmith.samples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A link within the project leads to a file, and its anchor to a heading. The web is not asked. */
class DocLinksTest {
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!\\w+:)([^)\\s]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  @Test
  void everyLinkResolves() throws IOException {
    Path root = DocPage.projectRoot();
    List<Path> pages;
    try (Stream<Path> files = Files.walk(root, 3)) {
      pages =
          files
              .filter(file -> file.toString().endsWith(".md"))
              .filter(file -> !file.getParent().endsWith("target"))
              .toList();
    }
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      brokenLinks(page).forEach(link -> broken.add(root.relativize(page) + ": " + link));
    }
    assertThat(pages).contains(root.resolve("README.md"), root.resolve("docs/queries.md"));
    assertThat(broken).isEmpty();
  }

  @Test
  void findsMissingFilesAndHeadings(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("other.md"), "## From `1.0` to look-ups\n");
    String page =
        """
        # Top
        [a](#top) [b](other.md#from-10-to-look-ups) [c](https://example.org/gone)
        [d](gone.md) [e](other.md#top) [f](#comment)
        ```sh
        # comment
        [g](code.md)
        ```
        """;
    assertThat(brokenLinks(Files.writeString(folder.resolve("page.md"), page)))
        .containsExactly("gone.md", "other.md#top", "#comment");
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : find(LOCAL_LINK, page)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      if (!Files.exists(target) || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
        broken.add(link);
      }
    }
    return broken;
  }

  /** GitHub makes an anchor from a heading by dropping its punctuation and joining its words. */
  private static List<String> anchors(Path page) throws IOException {
    return find(HEADING, page).stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", ""))
        .map(words -> words.replace(' ', '-'))
        .toList();
  }

  private static List<String> find(Pattern pattern, Path page) throws IOException {
    String prose = CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    return pattern.matcher(prose).results().map(match -> match.group(1)).toList();
  }
}
