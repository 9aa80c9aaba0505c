<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.carerota</groupId>
    <artifactId>carerota-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>carerota-model</artifactId>
  <description>The problem, the plan, and the audit that prices one against the other.</description>

  <build>
    <resources>
      <resource>
        <directory>../conf</directory>
        <targetPath>org/carerota/conf</targetPath>
      </resource>
    </resources>
  </build>
</project>
