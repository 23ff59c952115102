package dev.listsmith.samples.frameworks;

import dev.listsmith.samples.docs.DocPage;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class IntegrationsPageTest {
  @TestFactory
  Stream<DynamicTest> everyJavaBlockCompilesAndRuns() {
    return DocPage.ABOUT_FRAMEWORKS.stream().map(DocPage::read).map(DocPage::asTest);
  }
}
