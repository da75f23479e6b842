<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example.siblings</groupId>
  <artifactId>sibling-bundles</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>
  <modules>
    <module>team</module>
    <module>app</module>
  </modules>
</project>
