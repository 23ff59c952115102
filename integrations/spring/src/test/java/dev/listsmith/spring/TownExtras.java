package dev.listsmith.spring;

interface TownExtras {
  TownRepository.Towns imaginary();
}
