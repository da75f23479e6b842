<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>skip</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.commonground</groupId>
        <artifactId>common-ground-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <id>skipped-by-the-pom</id>
            <configuration>
              <skip>true</skip>
            </configuration>
            <goals>
              <goal>merge</goal>
            </goals>
          </execution>
          <execution>
            <id>skipped-by-the-property</id>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
