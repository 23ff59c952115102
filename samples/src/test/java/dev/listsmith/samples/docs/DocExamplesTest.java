package dev.listsmith.samples.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class DocExamplesTest {
  @TestFactory
  List<DynamicTest> everyJavaBlockCompilesAndRuns() throws IOException {
    Path root = DocPage.projectRoot();
    try (Stream<Path> files = Files.walk(root, 2)) {
      return files
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .filter(name -> name.matches("README\\.md|docs/.*\\.md"))
          .filter(name -> !DocPage.ABOUT_FRAMEWORKS.contains(name))
          .filter(name -> !name.equals(GettingStartedTest.PAGE))
          .sorted()
          .map(DocPage::read)
          .filter(DocPage::hasJava)
          .map(DocPage::asTest)
          .toList();
    }
  }
}
