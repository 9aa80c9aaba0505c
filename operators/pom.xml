<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.carerota</groupId>
    <artifactId>carerota-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>carerota-operators</artifactId>
  <packaging>pom</packaging>
  <description>Everything that searches, in layers. No Spark, no files.</description>

  <modules>
    <module>core</module>
    <module>engines</module>
    <module>methods</module>
    <module>answers</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.carerota</groupId>
      <artifactId>carerota-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.carerota</groupId>
      <artifactId>carerota-model</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <!-- These tests search on one thread, so two can run side by side. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>"@${project.basedir}/../../submit/jvm.options"</argLine>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
