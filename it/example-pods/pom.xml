<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>example-pods</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.commonground</groupId>
        <artifactId>common-ground-maven-plugin</artifactId>
        <version>0.1.0</version>
        <configuration>
          <strict>true</strict>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>merge</goal>
            </goals>
          </execution>
          <execution>
            <id>pods</id>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <documents>src/main/pods</documents>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
