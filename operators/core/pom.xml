<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.carerota</groupId>
    <artifactId>carerota-operators</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>carerota-core</artifactId>
  <description>The state of a search, its rules, timing and moves, and the first plan.</description>
</project>
