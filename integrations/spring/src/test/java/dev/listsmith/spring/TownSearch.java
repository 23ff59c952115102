package dev.listsmith.spring;

interface TownSearch {
  Iterable<Town> findByNameNot(String name);
}
