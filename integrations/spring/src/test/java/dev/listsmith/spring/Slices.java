package dev.listsmith.spring;

import java.io.File;
import java.lang.annotation.Annotation;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.annotation.AnnotationDescription;
import net.bytebuddy.dynamic.DynamicType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.TestContextManager;
import org.springframework.util.ClassUtils;

/**
 * Starts one of Boot's test slices, whose annotations have another package in each major version.
 */
final class Slices {
  private static final String BOOT = "org.springframework.boot.";

  private Slices() {}

  static ConfigurableApplicationContext json(Class<?> app) throws Exception {
    return start(app, "test.autoconfigure.json.JsonTest", "test.autoconfigure.json.JsonTest");
  }

  static ConfigurableApplicationContext webMvc(Class<?> app) throws Exception {
    return start(
        app, "webmvc.test.autoconfigure.WebMvcTest", "test.autoconfigure.web.servlet.WebMvcTest");
  }

  static ConfigurableApplicationContext dataJpa(Class<?> app) throws Exception {
    return start(
        app, "data.jpa.test.autoconfigure.DataJpaTest", "test.autoconfigure.orm.jpa.DataJpaTest");
  }

  private static ConfigurableApplicationContext start(Class<?> app, String inBoot4, String inBoot3)
      throws Exception {
    String name = BOOT + (ClassUtils.isPresent(BOOT + inBoot4, null) ? inBoot4 : inBoot3);
    DynamicType test =
        new ByteBuddy()
            .subclass(Object.class)
            .name(app.getName() + "InSlice")
            .annotateType(
                AnnotationDescription.Builder.ofType(
                        ClassUtils.resolveClassName(name, null).asSubclass(Annotation.class))
                    .build(),
                AnnotationDescription.Builder.ofType(ContextConfiguration.class)
                    .defineTypeArray("classes", app)
                    .build())
            .make();
    // Boot reads a test's class file, so it must be on the class path.
    test.saveIn(new File(app.getProtectionDomain().getCodeSource().getLocation().toURI()));
    return (ConfigurableApplicationContext)
        new TestContextManager(Class.forName(app.getName() + "InSlice"))
            .getTestContext()
            .getApplicationContext();
  }
}
