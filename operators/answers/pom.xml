<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.carerota</groupId>
    <artifactId>carerota-operators</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>carerota-answers</artifactId>
  <description>Reasons, bounds, suggestions, hiring and punctuality.</description>

  <dependencies>
    <dependency>
      <groupId>org.carerota</groupId>
      <artifactId>carerota-engines</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.carerota</groupId>
      <artifactId>carerota-engines</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
