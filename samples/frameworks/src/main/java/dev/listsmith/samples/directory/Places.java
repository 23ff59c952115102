package dev.listsmith.samples.directory;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import dev.listsmith.query.Sort;
import java.util.stream.Stream;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;

@Unique("code")
interface Places extends DelegatingCollection<Place, Places> {
  @Invariant("a place has a name")
  static boolean hasName(Place place) {
    return !place.getName().isBlank();
  }

  Places findAllByNameContainingIgnoreCase(String part);

  /** Sorts by code last, so that places that tie do not move between pages. */
  default Page<Place> page(Pageable request) {
    Stream<Sort> asked =
        request.getSort().stream()
            .map(
                order ->
                    order.isAscending()
                        ? Sort.asc(order.getProperty())
                        : Sort.desc(order.getProperty()));
    Places sorted = orderBy(Stream.concat(asked, Stream.of(Sort.asc("code"))).toArray(Sort[]::new));
    int offset = (int) Math.min(request.getOffset(), size());
    return new PageImpl<>(sorted.skip(offset).limit(request.getPageSize()), request, size());
  }
}
