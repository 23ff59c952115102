package dev.listsmith.consumer;

import dev.listsmith.samples.docs.DocPage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;

/** What the docs tell a user to copy. */
final class Pages {
  private Pages() {}

  /** The first block of a page that is in a language and starts with some text. */
  static String block(String page, String language, String start) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\R(" + Pattern.quote(start) + ".*?)^```")
        .matcher(Files.readString(DocPage.projectRoot().resolve(page)))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
