package dev.listsmith.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.ServletRequestDataBinder;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.DefaultDataBinderFactory;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidator;
import org.springframework.web.method.annotation.InitBinderDataBinderFactory;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletModelAttributeMethodProcessor;
import org.springframework.web.servlet.mvc.method.annotation.ServletRequestDataBinderFactory;

/**
 * Has Spring MVC bind each model attribute with a {@link FormBinder}.
 *
 * <p>The usual way to choose a binder is a subclass of the handler adapter, of which an application
 * can have only one. So the binder is swapped on its way into the argument resolver. An application
 * that has chosen its own binder keeps it.
 */
record Forms(FactoryBeans factories) implements BeanPostProcessor {
  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      List<HandlerMethodArgumentResolver> resolvers =
          new ArrayList<>(Objects.requireNonNull(adapter.getArgumentResolvers()));
      resolvers.replaceAll(
          each ->
              each instanceof ServletModelAttributeMethodProcessor
                  ? new Resolver(each, adapter, factories)
                  : each);
      adapter.setArgumentResolvers(resolvers);
    }
    return bean;
  }

  private record Resolver(
      HandlerMethodArgumentResolver usual,
      RequestMappingHandlerAdapter adapter,
      FactoryBeans factories)
      implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
      return usual.supportsParameter(parameter);
    }

    @Override
    public @Nullable Object resolveArgument(
        MethodParameter parameter,
        @Nullable ModelAndViewContainer model,
        NativeWebRequest request,
        @Nullable WebDataBinderFactory binders)
        throws Exception {
      boolean isSprings =
          binders != null && binders.getClass() == ServletRequestDataBinderFactory.class;
      return usual.resolveArgument(
          parameter,
          model,
          request,
          isSprings && binders instanceof InitBinderDataBinderFactory springs
              ? formBinders(springs, request)
              : binders);
    }

    /** Set up as the adapter sets up its own. */
    private WebDataBinderFactory formBinders(
        InitBinderDataBinderFactory springs, NativeWebRequest request) {
      DefaultDataBinderFactory binders =
          new ServletRequestDataBinderFactory(null, adapter.getWebBindingInitializer()) {
            @Override
            protected ServletRequestDataBinder createBinderInstance(
                @Nullable Object target, String name, NativeWebRequest current) {
              return new FormBinder(target, name, factories);
            }

            @Override
            public void initBinder(WebDataBinder binder, NativeWebRequest current)
                throws Exception {
              springs.initBinder(binder, current);
            }
          };
      Object handler =
          request.getAttribute(
              HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
      binders.setMethodValidationApplicable(
          handler instanceof HandlerMethod method
              && method.shouldValidateArguments()
              && validatesMethods());
      return binders;
    }

    /** Only then may the binder leave {@code @Valid} to the adapter, which asks this of itself. */
    private boolean validatesMethods() {
      return HandlerMethodValidator.from(
              adapter.getWebBindingInitializer(), null, any -> false, any -> false)
          != null;
    }
  }
}
