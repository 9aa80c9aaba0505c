<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.carerota</groupId>
    <artifactId>carerota-operators</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>carerota-methods</artifactId>
  <description>The published methods, and the front.</description>

  <dependencies>
    <dependency>
      <groupId>org.carerota</groupId>
      <artifactId>carerota-engines</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Its dependencies serve automata, graphs, charts and memory reports, none of which is used here. -->
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <version>4.10.17</version>
      <exclusions>
        <exclusion>
          <groupId>dk.brics.automaton</groupId>
          <artifactId>automaton</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.jgrapht</groupId>
          <artifactId>jgrapht-core</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.knowm.xchart</groupId>
          <artifactId>xchart</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.ehcache</groupId>
          <artifactId>sizeof</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
