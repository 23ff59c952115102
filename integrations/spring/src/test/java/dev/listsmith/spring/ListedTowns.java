package dev.listsmith.spring;

interface ListedTowns extends ListQueries<Town, String>, TownSearch {}
