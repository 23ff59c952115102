package dev.listsmith.samples.directory;

import dev.listsmith.query.QueryException;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PagedModel;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PlaceRoutes {
  private final PlaceRepository repository;

  PlaceRoutes(PlaceRepository repository) {
    this.repository = repository;
  }

  /**
   * For example, {@code /places?level=CITY&name=port&sort=name,desc&size=10}. The database picks
   * the level, and the rest runs on the rows that it gives.
   */
  @GetMapping("/places")
  PagedModel<Place> search(
      @RequestParam Place.Level level,
      @RequestParam(defaultValue = "") String name,
      Pageable page) {
    return new PagedModel<>(
        repository.findByLevel(level).findAllByNameContainingIgnoreCase(name).page(page));
  }

  @ExceptionHandler
  ProblemDetail badSort(QueryException error) {
    return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, error.getMessage());
  }
}
