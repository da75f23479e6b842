<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example.enforced</groupId>
    <artifactId>enforce-dependencies</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>library</artifactId>
  <packaging>pom</packaging>

  <profiles>
    <profile>
      <id>released</id>
      <dependencies>
        <dependency>
          <groupId>com.example.enforced</groupId>
          <artifactId>outer</artifactId>
          <version>1.0</version>
          <type>pom</type>
        </dependency>
      </dependencies>
    </profile>
  </profiles>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.commonground</groupId>
        <artifactId>common-ground-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <dependencies>true</dependencies>
          <mergedPolicy>com.example.enforced:policy:1.0</mergedPolicy>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
