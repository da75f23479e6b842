<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example.reactor</groupId>
    <artifactId>bundles-in-reactor</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>company</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>com.example.reactor</groupId>
      <artifactId>security</artifactId>
      <version>1.0</version>
      <classifier>policies</classifier>
      <type>zip</type>
    </dependency>
    <dependency>
      <groupId>com.example.reactor</groupId>
      <artifactId>release</artifactId>
      <version>1.0</version>
      <classifier>policies</classifier>
      <type>zip</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.commonground</groupId>
        <artifactId>common-ground-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <goals>
              <goal>merge</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
