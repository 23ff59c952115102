package dev.listsmith.spring;

import dev.listsmith.bridge.BrokenRule;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/**
 * Answers a broken rule with a {@link ProblemDetail}: 400 if the request broke it, and 409 if the
 * code behind the route did. It never prints an element, as the violation's message would.
 *
 * <p>An {@code @OnViolation} method may throw any class, so no {@code @ExceptionHandler} could name
 * them all without also catching what is not ours. This looks at each exception first, and hands
 * Spring's resolvers a {@link Problem} in its place. A handler of the application's that names the
 * exception comes first.
 */
record RuleProblems(ObjectProvider<HandlerExceptionResolver> usual)
    implements HandlerExceptionResolver, Ordered {
  @SuppressWarnings("serial") // as its superclass is
  static final class Problem extends ErrorResponseException {
    Problem(HttpStatus status, BrokenRule broken, Exception cause) {
      super(status, cause);
      setDetail("Broken rule: " + broken.rule());
      getBody().setProperty("rule", broken.rule());
      broken.position().ifPresent(position -> getBody().setProperty("position", position));
    }
  }

  @ControllerAdvice
  @Order(HIGHEST_PRECEDENCE)
  static final class Writer {
    @ExceptionHandler
    ProblemDetail write(Problem problem) {
      return problem.getBody();
    }
  }

  /** Just before Spring's own, which have 0. */
  @Override
  public int getOrder() {
    return -1;
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception thrown) {
    boolean isBadInput =
        thrown instanceof HttpMessageNotReadableException
            || thrown instanceof TypeMismatchException
            || thrown instanceof BindException;
    BrokenRule broken =
        thrown instanceof BindException form ? inErrorsOf(form) : BindingErrors.ruleBehind(thrown);
    if (broken == null || (!isBadInput && hasOwnStatus(thrown)) || hasOwnHandler(thrown, handler)) {
      return null;
    }
    HttpStatus status = isBadInput ? HttpStatus.BAD_REQUEST : HttpStatus.CONFLICT;
    return usual
        .getObject()
        .resolveException(request, response, null, new Problem(status, broken, thrown));
  }

  /** Neither one that catches everything nor Spring's base class for advice counts. */
  private boolean hasOwnHandler(Exception thrown, @Nullable Object handler) {
    Class<?> controller = handler instanceof HandlerMethod route ? route.getBeanType() : null;
    List<ExceptionHandlerMethodResolver> places = new ArrayList<>();
    if (controller != null) {
      places.add(new ExceptionHandlerMethodResolver(controller));
    }
    if (usual.getObject() instanceof HandlerExceptionResolverComposite all) {
      for (HandlerExceptionResolver each : all.getExceptionResolvers()) {
        if (each instanceof ExceptionHandlerExceptionResolver annotated) {
          annotated
              .getExceptionHandlerAdviceCache()
              .forEach(
                  (advice, methods) -> {
                    if (advice.isApplicableToBeanType(controller)) {
                      places.add(methods);
                    }
                  });
        }
      }
    }
    return places.stream()
        .anyMatch(
            place -> {
              Method method = place.resolveMethod(thrown);
              return method != null
                  && method.getDeclaringClass() != ResponseEntityExceptionHandler.class
                  && !method.equals(place.resolveMethodByExceptionType(RuntimeException.class));
            });
  }

  private static boolean hasOwnStatus(Exception thrown) {
    return thrown instanceof ErrorResponse
        || thrown instanceof HttpMessageConversionException
        || AnnotatedElementUtils.hasAnnotation(thrown.getClass(), ResponseStatus.class);
  }

  private static @Nullable BrokenRule inErrorsOf(BindException form) {
    return form.getAllErrors().stream()
        .filter(error -> error.contains(Throwable.class))
        .map(error -> BindingErrors.ruleBehind(error.unwrap(Throwable.class)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
