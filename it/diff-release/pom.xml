<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>diff-release</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <!-- Listed so that the invoker fills in their POMs. They are built one at a time. -->
  <modules>
    <module>first</module>
    <module>second</module>
  </modules>
</project>
