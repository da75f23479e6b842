<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example.published</groupId>
  <artifactId>company</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <repositories>
    <repository>
      <id>teams</id>
      <url>@baseurl@/target/it/bundles-from-repository/repository</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>com.example.published</groupId>
      <artifactId>security</artifactId>
      <version>1.0</version>
      <classifier>policies</classifier>
      <type>zip</type>
    </dependency>
    <dependency>
      <groupId>com.example.published</groupId>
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
