<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.carerota</groupId>
    <artifactId>carerota-operators</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>carerota-engines</artifactId>
  <description>The tuned searches, teams and regions.</description>

  <dependencies>
    <dependency>
      <groupId>org.carerota</groupId>
      <artifactId>carerota-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Weeks of fixed starts for the bound's tests. Built even where tests are skipped, since they depend on it. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <includes>
                <include>**/FixedWeeks*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
