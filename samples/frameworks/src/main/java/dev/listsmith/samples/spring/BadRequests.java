package dev.listsmith.samples.spring;

import dev.listsmith.InvariantViolationException;
import dev.listsmith.query.QueryException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import tools.jackson.core.JacksonException;

/** Spring answers 400 to an unreadable body anyway. This adds which rule was broken, and where. */
@RestControllerAdvice
class BadRequests {
  @ExceptionHandler
  ProblemDetail unreadable(HttpMessageNotReadableException error) {
    ProblemDetail problem = badRequest("The body cannot be read.");
    if (error.getCause() instanceof JacksonException mapping) {
      problem.setProperty("pointer", pointerTo(mapping));
      if (mapping.getCause() instanceof InvariantViolationException violation) {
        // The rule, not the message, which prints elements.
        problem.setDetail("Broken rule: " + violation.rule());
      }
    }
    return problem;
  }

  @ExceptionHandler
  ProblemDetail badQuery(QueryException error) {
    return badRequest(String.valueOf(error.getMessage()));
  }

  private static ProblemDetail badRequest(String detail) {
    return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, detail);
  }

  private static String pointerTo(JacksonException mapping) {
    StringBuilder pointer = new StringBuilder();
    for (JacksonException.Reference step : mapping.getPath()) {
      pointer.append('/').append(step.getIndex() < 0 ? step.getPropertyName() : step.getIndex());
    }
    return pointer.toString();
  }
}
