package dev.listsmith.samples.frameworks;

import dev.listsmith.samples.docs.DocPage;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class IntegrationsPageTest {
  @TestFactory
  DynamicTest everyJavaBlockCompilesAndRuns() {
    return DocPage.read("docs/integrations.md").asTest();
  }
}
