package dev.listsmith.spring;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.springframework.context.annotation.Configuration;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

/** Spring MVC with no server and no other auto-configuration, with Listsmith's or without. */
final class Mvc implements AutoCloseable {
  @Configuration(proxyBeanMethods = false)
  @EnableWebMvc
  static class Web {}

  private final AnnotationConfigWebApplicationContext context =
      new AnnotationConfigWebApplicationContext();
  private final MockMvc server;

  Mvc(boolean withListsmith, Class<?>... beans) {
    context.setServletContext(new MockServletContext());
    context.register(Web.class);
    context.register(beans);
    if (withListsmith) {
      context.register(ListsmithAutoConfiguration.class);
    }
    context.refresh();
    server = MockMvcBuilders.webAppContextSetup(context).build();
  }

  /** The answer, the status if that is not 200, or the class of what was thrown. */
  String post(String route, String fields) {
    var request = MockMvcRequestBuilders.post(route);
    try {
      MockHttpServletResponse response =
          server
              .perform(
                  context -> {
                    MockHttpServletRequest built = request.buildRequest(context);
                    for (String field : fields.split("&", -1)) {
                      built.addParameter(field.split("=", 2)[0], field.split("=", 2)[1]);
                    }
                    return built;
                  })
              .andReturn()
              .getResponse();
      return response.getStatus() == 200
          ? response.getContentAsString(StandardCharsets.UTF_8).strip()
          : String.valueOf(response.getStatus());
    } catch (Exception thrown) {
      return Objects.requireNonNullElse(thrown.getCause(), thrown).getClass().getSimpleName();
    }
  }

  @Override
  public void close() {
    context.close();
  }
}
