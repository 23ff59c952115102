package dev.listsmith.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;

interface NodeRepository extends JpaRepository<Node, String> {
  @Nullable Node findByName(String name);
}
